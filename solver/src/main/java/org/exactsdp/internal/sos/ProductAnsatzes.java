package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.exactsdp.LimitException;
import org.exactsdp.internal.run.Run;

/**
 * The identities 0 = sum of squares times products of -f and the g, plus multiples of the
 * equations, from the smallest to the largest. The squares beside -f are a denominator of f.
 */
final class ProductAnsatzes {
  /** Whether constraints may be multiplied together, and -f by more than a constant. */
  private record Kind(boolean products, boolean denominator) {}

  private record Waiting(Kind kind, int degree, Ansatz ansatz) {}

  private static final int SMALL_UNKNOWNS = 3000;

  private final Counterexamples set;
  private final int variables;
  private final int mostDegree;
  private final int mostSmallDegree;
  private final boolean homogeneous;
  private final MonomialBases bases;
  private final SignSymmetries parities;
  private final Run run;
  private final Set<Ansatz> seen = new HashSet<>();
  private final Queue<Waiting> waiting =
      new PriorityQueue<>(
          Comparator.<Waiting>comparingLong(next -> next.ansatz.unknownCount())
              .thenComparing(next -> next.kind.denominator)
              .thenComparing(next -> next.kind.products));
  private Optional<LimitException> tooLarge = Optional.empty();

  /** Between the two degrees it offers only small ones. */
  ProductAnsatzes(Counterexamples set, int mostDegree, int mostSmallDegree, Run run) {
    this.mostSmallDegree = mostSmallDegree;
    this.set = set;
    this.mostDegree = mostDegree;
    this.run = run;
    variables = set.question().variables().size();
    homogeneous = set.isHomogeneous();
    bases = new MonomialBases(variables, set.equations(), homogeneous, run);
    parities =
        new SignSymmetries(set.negation().terms().keySet(), set.inequalities(), set.equations());
    // Identities without f are needed only to show that a strict constraint is 0.
    int least = homogeneous && !set.question().strict().isEmpty() ? 0 : set.negation().degree();
    for (boolean denominator : List.of(false, true)) {
      for (boolean products : List.of(false, true)) {
        offer(new Kind(products, denominator), least);
      }
    }
  }

  /** Returns the smallest that is left, unless it has more than so many unknowns. */
  Optional<Ansatz> next(long mostUnknowns) {
    while (!waiting.isEmpty() && waiting.element().ansatz.unknownCount() <= mostUnknowns) {
      Waiting next = waiting.remove();
      offer(next.kind, next.degree + 1);
      if (!next.ansatz.squares().isEmpty() && seen.add(next.ansatz)) {
        return Optional.of(next.ansatz);
      }
    }
    return Optional.empty();
  }

  /** Returns the first limit of size that an ansatz was past. */
  Optional<LimitException> tooLarge() {
    return tooLarge;
  }

  private void offer(Kind kind, int degree) {
    boolean graded = homogeneous || isEverywhere();
    if (degree > (graded && !kind.denominator ? set.negation().degree() : mostSmallDegree)) {
      return;
    }
    try {
      Ansatz ansatz = ansatz(kind, degree);
      if (degree <= mostDegree || ansatz.unknownCount() <= SMALL_UNKNOWNS) {
        waiting.add(new Waiting(kind, degree, ansatz));
      }
    } catch (LimitException limit) {
      run.checkAlive();
      if (tooLarge.isEmpty() && degree <= mostDegree) {
        tooLarge = Optional.of(limit);
      }
    }
  }

  private boolean isEverywhere() {
    return set.inequalities().isEmpty() && set.equations().isEmpty();
  }

  private Ansatz ansatz(Kind kind, int degree) {
    List<Ansatz.Part> squares = new ArrayList<>();
    List<List<Polynomial>> products = products(kind, degree);
    int room = degree - set.negation().degree();
    for (List<Polynomial> factors : kind.denominator ? products : products.subList(0, 1)) {
      List<Polynomial> withNegation =
          Stream.concat(Stream.of(set.negation()), factors.stream()).toList();
      add(
          squares,
          withNegation,
          basis(kind.denominator ? room - degree(factors) : Math.min(0, room)));
    }
    if (isEverywhere()) {
      add(squares, List.of(), HalfNewtonPolytope.monomials(support(squares), variables, run));
    } else {
      products.forEach(factors -> add(squares, factors, basis(degree - degree(factors))));
    }
    List<Ansatz.Part> multipliers = new ArrayList<>();
    for (Polynomial h : set.equations()) {
      List<Monomial> basis = parities.multiplying(h, bases.forMultiplier(degree - h.degree()));
      multipliers.add(Ansatz.Part.ofMonomials(List.of(h), basis));
    }
    return new Ansatz(squares, multipliers).requireRoom(run);
  }

  /** Keeps 1 even if the equations reduce it to 0, since that is how such a proof ends. */
  private List<Monomial> basis(int degree) {
    List<Monomial> basis = bases.forSquares(degree);
    Monomial one = Monomial.one(variables);
    return homogeneous || degree < 0 || basis.contains(one)
        ? basis
        : Stream.concat(basis.stream(), Stream.of(one)).toList();
  }

  private void add(List<Ansatz.Part> squares, List<Polynomial> factors, List<Monomial> basis) {
    parities.classes(basis).forEach(block -> squares.add(Ansatz.Part.ofMonomials(factors, block)));
  }

  /** Returns the monomials that may occur in a denominator times f. */
  private Set<Monomial> support(List<Ansatz.Part> denominator) {
    new Ansatz(denominator, List.of()).requireRoom(run);
    Set<Monomial> own = new HashSet<>();
    for (Ansatz.Part part : denominator) {
      part.basis().forEach(u -> part.basis().forEach(v -> own.add(u.leading().times(v.leading()))));
    }
    Set<Monomial> support = new HashSet<>();
    own.forEach(u -> set.negation().terms().keySet().forEach(v -> support.add(u.times(v))));
    return support;
  }

  /** Returns the sets of constraints that fit a degree, the empty one first. */
  private List<List<Polynomial>> products(Kind kind, int degree) {
    List<List<Polynomial>> products = new ArrayList<>(List.of(List.of()));
    for (Polynomial g : set.inequalities()) {
      for (List<Polynomial> factors :
          List.copyOf(kind.products ? products : products.subList(0, 1))) {
        if (degree(factors) + g.degree() <= degree) {
          products.add(Stream.concat(factors.stream(), Stream.of(g)).toList());
        }
      }
      MonomialBases.requireRoom(products.size(), "products of constraints", run);
    }
    return products;
  }

  private static int degree(List<Polynomial> factors) {
    return factors.stream().mapToInt(Polynomial::degree).sum();
  }
}
