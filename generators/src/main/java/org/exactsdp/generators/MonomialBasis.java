package org.exactsdp.generators;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;

/**
 * The monomials that the squares of a sum of squares may use.
 *
 * @param exponents one vector for each monomial, the constant first
 */
record MonomialBasis(List<List<Integer>> exponents) {
  private static final int MAX_VARIABLES = 4;
  private static final int MAX_WEIGHT = 5;

  /** Returns every monomial of at most this degree. */
  static MonomialBasis dense(int variables, int degree) {
    return weighted(Collections.nCopies(variables, 1), degree);
  }

  /**
   * Returns m monomials whose Gram pencil has n variables. They are all the lattice points of a
   * simplex, so the pencil misses no Gram matrix. Dense polynomials are preferred.
   */
  static MonomialBasis ofShape(int m, int n) {
    Set<Integer> possible = new TreeSet<>();
    for (List<Integer> weights : weightVectors()) {
      MonomialBasis basis = weighted(weights, 0);
      for (int degree = 1; basis.size() < m; degree++) {
        basis = weighted(weights, degree);
      }
      if (basis.size() == m) {
        int relations = basis.relations().size();
        if (relations == n) {
          return basis;
        }
        possible.add(relations);
      }
    }
    throw new ShapeException(
        "a Gram pencil with m = " + m + " has n among " + possible + ", not " + n);
  }

  int size() {
    return exponents.size();
  }

  /** Returns, for each product of two monomials, the matrices that stand for it alone. */
  Map<List<Integer>, List<SymmetricMatrix>> products() {
    Map<List<Integer>, List<SymmetricMatrix>> products = new LinkedHashMap<>();
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j <= i; j++) {
        List<Integer> left = exponents.get(i);
        List<Integer> right = exponents.get(j);
        products
            .computeIfAbsent(
                IntStream.range(0, left.size()).mapToObj(v -> left.get(v) + right.get(v)).toList(),
                product -> new ArrayList<>())
            .add(Constructions.unit(size(), i, j, Rational.of(1, i == j ? 1 : 2)));
      }
    }
    return products;
  }

  /** Returns an integer basis of the Gram matrices of the zero polynomial. */
  List<SymmetricMatrix> relations() {
    List<SymmetricMatrix> relations = new ArrayList<>();
    for (List<SymmetricMatrix> ways : products().values()) {
      for (SymmetricMatrix other : ways.subList(1, ways.size())) {
        SymmetricMatrix difference = ways.get(0).plus(Rational.of(-1), other);
        relations.add(Constructions.sum(difference, difference));
      }
    }
    return relations;
  }

  private static MonomialBasis weighted(List<Integer> weights, int degree) {
    if (weights.isEmpty()) {
      return new MonomialBasis(List.of(List.of()));
    }
    List<List<Integer>> exponents = new ArrayList<>();
    for (int power = 0; power * weights.get(0) <= degree; power++) {
      int left = degree - power * weights.get(0);
      for (List<Integer> rest : weighted(weights.subList(1, weights.size()), left).exponents()) {
        exponents.add(Stream.concat(Stream.of(power), rest.stream()).toList());
      }
    }
    return new MonomialBasis(exponents);
  }

  /** Returns the ascending vectors of weights, those with the lightest last weight first. */
  private static List<List<Integer>> weightVectors() {
    List<List<Integer>> vectors = new ArrayList<>(List.of(List.of()));
    for (int weight = 1; weight <= MAX_WEIGHT; weight++) {
      // The list grows under the loop, so that a weight may repeat.
      for (int i = 0; i < vectors.size(); i++) {
        if (vectors.get(i).size() < MAX_VARIABLES) {
          vectors.add(Stream.concat(vectors.get(i).stream(), Stream.of(weight)).toList());
        }
      }
    }
    return vectors.subList(1, vectors.size());
  }
}
