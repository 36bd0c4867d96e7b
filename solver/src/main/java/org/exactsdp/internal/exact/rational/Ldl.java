package org.exactsdp.internal.exact.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;

/**
 * A positive semidefinite matrix over Q as the sum of weight times v v^T.
 *
 * @param weights positive, as many as the rank
 * @param vectors the v; each is 1 in its pivot's place and 0 before it
 */
public record Ldl(List<Rational> weights, List<List<Rational>> vectors) {
  /** Factors a matrix; empty exactly if it is not positive semidefinite. */
  public static Optional<Ldl> of(SymmetricMatrix matrix) {
    BigInteger scale = Vectors.commonDenominator(matrix.lowerTriangle());
    BigInteger[] a = Vectors.cleared(matrix.lowerTriangle(), scale);
    if (!eliminate(matrix.size(), a)) {
      return Optional.empty();
    }
    List<Rational> weights = new ArrayList<>();
    List<List<Rational>> vectors = new ArrayList<>();
    BigInteger previous = BigInteger.ONE;
    for (int k = 0; k < matrix.size(); k++) {
      BigInteger pivot = a[SymmetricMatrix.index(k, k)];
      if (pivot.signum() > 0) {
        List<Rational> vector = new ArrayList<>(Vectors.zero(k));
        for (int i = k; i < matrix.size(); i++) {
          vector.add(new Rational(a[SymmetricMatrix.index(i, k)], pivot));
        }
        weights.add(new Rational(pivot, previous.multiply(scale)));
        vectors.add(vector);
        previous = pivot;
      }
    }
    return Optional.of(new Ldl(weights, vectors));
  }

  /** Returns the rank of a matrix; empty exactly if it is not positive semidefinite. */
  public static OptionalInt semidefiniteRank(SymmetricMatrix matrix) {
    BigInteger[] a = Vectors.primitive(matrix.lowerTriangle());
    if (!eliminate(matrix.size(), a)) {
      return OptionalInt.empty();
    }
    int rank = 0;
    for (int k = 0; k < matrix.size(); k++) {
      rank += a[SymmetricMatrix.index(k, k)].signum();
    }
    return OptionalInt.of(rank);
  }

  public static boolean isSemidefinite(SymmetricMatrix matrix) {
    return semidefiniteRank(matrix).isPresent();
  }

  public static boolean isDefinite(SymmetricMatrix matrix) {
    return semidefiniteRank(matrix).orElse(-1) == matrix.size();
  }

  public int rank() {
    return weights.size();
  }

  /**
   * Bareiss elimination of a lower triangle, in place. Column k ends as that of the Schur
   * complement times the last positive pivot, a minor, so the divisions are exact and keep signs.
   * Returns false at a negative pivot, or a zero one whose column is not zero.
   */
  private static boolean eliminate(int size, BigInteger[] a) {
    BigInteger previous = BigInteger.ONE;
    for (int k = 0; k < size; k++) {
      BigInteger pivot = a[SymmetricMatrix.index(k, k)];
      if (pivot.signum() <= 0) {
        for (int i = k; i < size; i++) {
          if (a[SymmetricMatrix.index(i, k)].signum() != 0) {
            return false;
          }
        }
        continue;
      }
      for (int i = k + 1; i < size; i++) {
        for (int j = k + 1; j <= i; j++) {
          int place = SymmetricMatrix.index(i, j);
          BigInteger cross =
              a[SymmetricMatrix.index(i, k)].multiply(a[SymmetricMatrix.index(j, k)]);
          a[place] = a[place].multiply(pivot).subtract(cross).divide(previous);
        }
      }
      previous = pivot;
    }
    return true;
  }
}
