package org.exactsdp.cli.export;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.run.Run;

/** A semidefinite matrix as a sum of weight · u uᵀ, by symmetric elimination. */
record RankOneSum(List<Part> parts) {
  /** A positive weight, and a vector of integers up to its last entry, which is positive. */
  record Part(Rational weight, List<Rational> u) {
    String vector() {
      return LeanText.list(u, c -> (c.signum() < 0 ? "neg (num " + c.abs() + ")" : "num " + c));
    }
  }

  /** Returns the sum, unless the matrix is not semidefinite. */
  static Optional<RankOneSum> of(SymmetricMatrix matrix, Run run) {
    List<Rational> rest = new ArrayList<>(matrix.lowerTriangle());
    List<Part> parts = new ArrayList<>();
    for (int k = matrix.size() - 1; k >= 0; k--) {
      run.checkAlive();
      List<Rational> row =
          List.copyOf(rest.subList(SymmetricMatrix.index(k, 0), SymmetricMatrix.index(k + 1, 0)));
      Rational pivot = row.get(k);
      if (row.stream().allMatch(Rational::isZero)) {
        continue;
      }
      if (pivot.signum() <= 0) {
        return Optional.empty();
      }
      List<Rational> u = row.stream().map(c -> c.divide(pivot)).toList();
      for (int i = 0, place = 0; i < k; i++) {
        for (int j = 0; j <= i; j++, place++) {
          rest.set(place, rest.get(place).subtract(u.get(i).multiply(row.get(j))));
        }
      }
      Rational scale =
          Rational.of(
              u.stream()
                  .map(Rational::denominator)
                  .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(a.gcd(b)))));
      parts.add(
          new Part(pivot.divide(scale).divide(scale), u.stream().map(scale::multiply).toList()));
    }
    return Optional.of(new RankOneSum(parts));
  }

  /** Returns a positive number that is at most the least eigenvalue of a definite matrix. */
  static Rational margin(SymmetricMatrix matrix, Run run) {
    if (of(matrix, run).filter(sum -> sum.parts.size() == matrix.size()).isEmpty()) {
      throw LeanProof.misfit();
    }
    Rational margin = Rational.of(1, 2);
    while (of(matrix.plus(margin.negate(), SymmetricMatrix.identity(matrix.size())), run)
        .isEmpty()) {
      margin = margin.multiply(margin);
    }
    return margin;
  }

  /** Returns a list of the Lean type Squares. */
  String lean() {
    return LeanText.list(
        parts,
        part ->
            "\n      (%s, %s, %s)"
                .formatted(part.weight().numerator(), part.weight().denominator(), part.vector()));
  }
}
