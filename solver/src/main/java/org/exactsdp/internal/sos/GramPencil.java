package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.exactsdp.LimitException;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.internal.linear.Pencils;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.run.Run;

/**
 * The Gram matrices of a polynomial: for every x, it is the sum over the blocks of u' A(x) u, with
 * u the block's monomials. Changes of sign that fix the polynomial split the matrix into blocks,
 * and averaging over them keeps a Gram matrix semidefinite, or definite.
 *
 * @param monomials those of each block
 * @param sdp the blocks, with independent Ai; the objective is 0, or -t for a lower bound
 */
public record GramPencil(List<List<Monomial>> monomials, Sdp sdp) {
  private static final int MOST_MONOMIALS = 150;
  private static final int MOST_UNKNOWNS = 1500;

  private record Place(int block, int row, int column) {
    Rational multiplicity() {
      return Rational.of(row == column ? 1 : 2);
    }
  }

  /** Returns the pencil of f; empty if f has a term that no sum of squares with its terms has. */
  public static Optional<GramPencil> of(Polynomial f, Run run) {
    return build(f, false, run);
  }

  /** Returns the pencil of f - t in the same way, with t as its last variable. */
  public static Optional<GramPencil> withLowerBound(Polynomial f, Run run) {
    return build(f, true, run);
  }

  private static Optional<GramPencil> build(Polynomial f, boolean bound, Run run) {
    Monomial one = Monomial.one(f.variables().size());
    Set<Monomial> support = new HashSet<>(f.terms().keySet());
    if (bound) {
      support.add(one);
    }
    if (f.degree() % 2 == 1) {
      return Optional.empty();
    }
    List<Monomial> basis = HalfNewtonPolytope.monomials(support, f.variables().size(), run);
    requireAtMost(MOST_MONOMIALS, basis.size(), "rows", run);
    List<List<Monomial>> classes = parityClasses(basis, support);
    Map<Monomial, List<Place>> products = products(classes);
    if (!products.keySet().containsAll(support)) {
      return Optional.empty();
    }
    int n = bound ? 1 : 0;
    for (List<Place> places : products.values()) {
      n += places.size() - 1;
    }
    requireAtMost(MOST_UNKNOWNS, n, "unknowns", run);

    // The first place of each product takes up what the others, the unknowns, leave of its term.
    Map<Place, List<Rational>> entries = new HashMap<>();
    int unknown = 0;
    for (Map.Entry<Monomial, List<Place>> product : products.entrySet()) {
      List<Place> places = product.getValue();
      List<Rational> rest = new ArrayList<>(Vectors.zero(n + 1));
      rest.set(0, f.coefficient(product.getKey()));
      if (bound && product.getKey().equals(one)) {
        rest.set(n, Rational.of(-1));
      }
      for (Place place : places.subList(1, places.size())) {
        entries.put(place, Vectors.unit(n + 1, ++unknown));
        rest.set(unknown, place.multiplicity().negate());
      }
      Place first = places.get(0);
      entries.put(first, Vectors.scale(Rational.ONE.divide(first.multiplicity()), rest));
    }
    List<Pencil> blocks = new ArrayList<>();
    for (int b = 0; b < classes.size(); b++) {
      List<List<Rational>> triangle = new ArrayList<>();
      for (Place place : places(b, classes.get(b).size())) {
        triangle.add(Objects.requireNonNull(entries.get(place)));
      }
      blocks.add(Pencils.ofEntries(classes.get(b).size(), n, triangle));
    }
    List<Rational> objective = Vectors.scale(Rational.of(bound ? -1 : 0), Vectors.unit(n + 1, n));
    return Optional.of(new GramPencil(classes, new Sdp(blocks, objective)));
  }

  /** Returns the places of each product of two monomials, a diagonal one first. */
  private static Map<Monomial, List<Place>> products(List<List<Monomial>> classes) {
    Map<Monomial, List<Place>> products = new TreeMap<>();
    for (int b = 0; b < classes.size(); b++) {
      List<Monomial> u = classes.get(b);
      for (Place place : places(b, u.size())) {
        Monomial product = u.get(place.row()).times(u.get(place.column()));
        List<Place> places = products.computeIfAbsent(product, key -> new ArrayList<>());
        places.add(place.row() == place.column() ? 0 : places.size(), place);
      }
    }
    return products;
  }

  private static List<Place> places(int block, int size) {
    List<Place> places = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      for (int column = 0; column <= row; column++) {
        places.add(new Place(block, row, column));
      }
    }
    return places;
  }

  /** Groups monomials whose exponents agree modulo 2 and the terms' exponents. */
  private static List<List<Monomial>> parityClasses(List<Monomial> basis, Set<Monomial> support) {
    List<BitSet> span = new ArrayList<>();
    for (Monomial term : support) {
      BitSet rest = reducedParity(term, span);
      if (!rest.isEmpty()) {
        span.add(rest);
      }
    }
    Map<BitSet, List<Monomial>> classes = new LinkedHashMap<>();
    for (Monomial u : basis) {
      classes.computeIfAbsent(reducedParity(u, span), key -> new ArrayList<>()).add(u);
    }
    return List.copyOf(classes.values());
  }

  private static BitSet reducedParity(Monomial monomial, List<BitSet> span) {
    BitSet parity = new BitSet();
    for (int i = 0; i < monomial.exponents().size(); i++) {
      parity.set(i, monomial.get(i) % 2 == 1);
    }
    for (BitSet row : span) {
      if (parity.get(row.nextSetBit(0))) {
        parity.xor(row);
      }
    }
    return parity;
  }

  private static void requireAtMost(int limit, int count, String what, Run run) {
    if (count > limit && !run.options().force()) {
      throw new LimitException(
          "the Gram matrix has "
              + count
              + " "
              + what
              + ", past the limit of "
              + limit
              + "; --force tries anyway");
    }
  }
}
