package org.exactsdp.internal.exact;

import java.util.Arrays;
import java.util.OptionalInt;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.linear.Ldl;
import org.exactsdp.internal.run.Run;

/** Exact tests on symmetric matrices. */
public final class Definiteness {
  private Definiteness() {}

  public static boolean isDefinite(Matrix matrix, Run run) {
    return semidefiniteRank(matrix, run).orElse(-1) == matrix.rows();
  }

  /** Returns the rank; empty exactly if the matrix is not positive semidefinite. */
  public static OptionalInt semidefiniteRank(Matrix matrix, Run run) {
    int size = matrix.rows();
    if (Fields.fieldOf(matrix.entries()).isRationals()) {
      return Ldl.semidefiniteRank(SymmetricMatrix.of(size, (i, j) -> matrix.get(i, j).rational()));
    }
    Scalar[][] a = new Scalar[size][];
    Arrays.setAll(a, i -> matrix.row(i).toArray(new Scalar[0]));
    int rank = 0;
    for (int k = 0; k < size; k++) {
      run.checkAlive();
      int sign = a[k][k].signum();
      if (sign < 0) {
        return OptionalInt.empty();
      }
      Scalar inverse = sign == 0 || k == size - 1 ? Scalar.ZERO : a[k][k].inverse();
      for (int i = k + 1; i < size; i++) {
        if (sign == 0 && !a[i][k].isZero()) {
          return OptionalInt.empty();
        }
        Scalar factor = a[i][k].multiply(inverse);
        for (int j = k + 1; j <= i; j++) {
          a[i][j] = a[i][j].subtract(factor.multiply(a[j][k]));
        }
      }
      rank += sign;
    }
    return OptionalInt.of(rank);
  }
}
