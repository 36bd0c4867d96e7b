package org.exactsdp.generators;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.generators.Instance.Verdict;

/** Gram pencils: all symmetric G with f = v'Gv, where v is a vector of monomials. */
final class SumsOfSquares {
  private static final int MAX_SQUARES = 1000;

  private SumsOfSquares() {}

  /** With m squares or more, G is positive definite, and f inside the cone. */
  static Instance random(Parameters parameters, RandomEntries draws) {
    MonomialBasis basis = MonomialBasis.ofShape(parameters.m(), parameters.n());
    return sumOf(squares(parameters, basis.size(), draws), basis, draws);
  }

  /** The squares share a real zero, so no Gram matrix is positive definite. */
  static Instance boundary(Parameters parameters, RandomEntries draws) {
    ShapeException.requireAtLeast("m", parameters.m(), 2);
    MonomialBasis basis = MonomialBasis.ofShape(parameters.m(), parameters.n());
    List<List<Rational>> squares = squares(parameters, basis.size() - 1, draws);
    // The zero is (1, ..., 1), where every monomial is 1.
    for (List<Rational> square : squares) {
      square.set(0, square.stream().skip(1).reduce(Rational.ZERO, Rational::add).negate());
    }
    return sumOf(squares, basis, draws);
  }

  /**
   * Asks whether a form is a sum of squares, on all the monomials of half its degree.
   *
   * @param terms each is a coefficient, a colon, and one digit for each exponent
   */
  static Instance named(String terms, Verdict verdict) {
    Map<List<Integer>, Rational> form = new LinkedHashMap<>();
    int variables = 0;
    int degree = 0;
    for (String term : terms.split(" ", -1)) {
      int colon = term.indexOf(':');
      List<Integer> exponents = term.substring(colon + 1).chars().mapToObj(c -> c - '0').toList();
      variables = exponents.size() - 1;
      degree = exponents.stream().mapToInt(e -> e).sum();
      form.put(exponents.subList(0, variables), Rational.parse(term.substring(0, colon)));
    }
    MonomialBasis basis = MonomialBasis.dense(variables, degree / 2);
    SymmetricMatrix gram = SymmetricMatrix.zero(basis.size());
    for (Map.Entry<List<Integer>, List<SymmetricMatrix>> product : basis.products().entrySet()) {
      gram =
          gram.plus(form.getOrDefault(product.getKey(), Rational.ZERO), product.getValue().get(0));
    }
    List<SymmetricMatrix> matrices = pencil(gram, basis);
    Program program =
        Constructions.program(matrices, Collections.nCopies(matrices.size(), Rational.ZERO));
    return verdict == Verdict.OPTIMAL
        ? Instance.of(program, verdict, AlgebraicNumber.of(Rational.ZERO))
        : Instance.of(program, verdict);
  }

  /**
   * Draws polynomials in echelon form, as any sum of squares can be: the first m are independent.
   */
  private static List<List<Rational>> squares(
      Parameters parameters, int byDefault, RandomEntries draws) {
    int count =
        ShapeException.requireRange(
            "the number of squares", parameters.k().orElse(byDefault), 1, MAX_SQUARES);
    int m = parameters.m();
    // A Gram matrix multiplies coefficients, so they get half the bits.
    RandomEntries halves = new RandomEntries(draws.seed(), (parameters.bits() + 1) / 2);
    List<List<Rational>> squares = new ArrayList<>();
    for (int j = 0; j < count; j++) {
      List<Rational> square = new ArrayList<>(halves.entries(m));
      if (j < m) {
        Collections.fill(square.subList(m - j, m), Rational.ZERO);
        square.set(m - 1 - j, halves.positive());
      }
      squares.add(square);
    }
    return squares;
  }

  /** A Gram spectrahedron is compact, so every objective has a minimum. */
  private static Instance sumOf(
      List<List<Rational>> squares, MonomialBasis basis, RandomEntries draws) {
    SymmetricMatrix gram = SymmetricMatrix.zero(basis.size());
    for (List<Rational> q : squares) {
      gram =
          Constructions.sum(
              gram, SymmetricMatrix.of(q.size(), (i, j) -> q.get(i).multiply(q.get(j))));
    }
    List<SymmetricMatrix> matrices = pencil(gram, basis);
    List<Rational> objective =
        Constructions.objective(Rational.ZERO, matrices, draws.symmetric(basis.size()));
    return Instance.of(Constructions.program(matrices, objective), Verdict.OPTIMAL);
  }

  private static List<SymmetricMatrix> pencil(SymmetricMatrix gram, MonomialBasis basis) {
    return Stream.concat(Stream.of(gram), basis.relations().stream()).toList();
  }
}
