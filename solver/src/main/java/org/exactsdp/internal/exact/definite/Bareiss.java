package org.exactsdp.internal.exact.definite;

import org.exactsdp.internal.exact.integer.Fractions;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.field.Scalar;
import java.math.BigInteger;
import java.util.OptionalInt;
import org.exactsdp.SymmetricMatrix;

/** Semidefiniteness of a small rational matrix, by the pivots of L D L^T. */
public final class Bareiss {
  private Bareiss() {}

  /** Returns the rank of a matrix; empty exactly if it is not positive semidefinite. */
  public static OptionalInt semidefiniteRank(Matrix matrix) {
    BigInteger[] a = Fractions.primitive(matrix.lowerTriangle().stream().map(Scalar::rational).toList());
    if (!eliminate(matrix.rows(), a)) {
      return OptionalInt.empty();
    }
    int rank = 0;
    for (int k = 0; k < matrix.rows(); k++) {
      rank += a[SymmetricMatrix.index(k, k)].signum();
    }
    return OptionalInt.of(rank);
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
