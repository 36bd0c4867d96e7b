package org.exactsdp.internal.sos;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;

/** A linear space of polynomials, in echelon form: one monic row for each leading monomial. */
final class PolynomialSpace {
  private final Map<Monomial, Polynomial> rows = new TreeMap<>();
  private final Run run;

  PolynomialSpace(Run run) {
    this.run = run;
  }

  void add(Polynomial polynomial) {
    Polynomial rest = reduce(polynomial);
    if (!rest.isZero()) {
      rows.put(rest.leading(), rest.map(rest.coefficient(rest.leading()).inverse()::multiply));
    }
  }

  /** Returns the polynomial that differs by a member and has no monomial that leads a row. */
  Polynomial reduce(Polynomial polynomial) {
    TreeMap<Monomial, Scalar> pending = new TreeMap<>(polynomial.terms());
    Map<Monomial, Scalar> rest = new HashMap<>();
    while (!pending.isEmpty()) {
      run.checkAlive();
      Monomial first = pending.firstKey();
      Scalar factor = pending.firstEntry().getValue();
      Polynomial row = rows.get(first);
      if (row == null || factor.isZero()) {
        rest.put(first, factor);
      } else {
        row.terms().forEach((u, c) -> pending.merge(u, c.multiply(factor).negate(), Scalar::add));
      }
      pending.remove(first);
    }
    return new Polynomial(rest);
  }

  boolean leads(Monomial monomial) {
    return rows.containsKey(monomial);
  }

  List<Polynomial> rows() {
    return List.copyOf(rows.values());
  }
}
