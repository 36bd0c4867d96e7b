package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The changes of the variables' signs that fix f and each g, and each h up to its sign. They are
 * held as the exponents, modulo 2, of the monomials that they all fix.
 */
final class SignSymmetries {
  private final List<BitSet> even = new ArrayList<>();

  SignSymmetries(
      Collection<Monomial> support, List<Polynomial> inequalities, List<Polynomial> equations) {
    support.forEach(this::fix);
    inequalities.forEach(g -> g.terms().keySet().forEach(this::fix));
    equations.forEach(h -> h.terms().keySet().forEach(u -> fix(u.times(h.leading()))));
  }

  private void fix(Monomial monomial) {
    BitSet rest = parity(monomial);
    if (!rest.isEmpty()) {
      even.add(rest);
    }
  }

  /** Returns the monomials whose products with an equation's h are fixed. */
  List<Monomial> multiplying(Polynomial h, List<Monomial> monomials) {
    return monomials.stream()
        .filter(u -> !h.isZero() && parity(u.times(h.leading())).isEmpty())
        .toList();
  }

  /** Groups the monomials whose products are even, in the order of their first members. */
  List<List<Monomial>> classes(List<Monomial> monomials) {
    Map<BitSet, List<Monomial>> classes = new LinkedHashMap<>();
    for (Monomial u : monomials) {
      classes.computeIfAbsent(parity(u), key -> new ArrayList<>()).add(u);
    }
    return List.copyOf(classes.values());
  }

  private BitSet parity(Monomial monomial) {
    BitSet parity = new BitSet();
    for (int i = 0; i < monomial.exponents().size(); i++) {
      parity.set(i, monomial.get(i) % 2 == 1);
    }
    for (BitSet row : even) {
      if (parity.get(row.nextSetBit(0))) {
        parity.xor(row);
      }
    }
    return parity;
  }
}
