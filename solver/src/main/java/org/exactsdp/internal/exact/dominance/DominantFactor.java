package org.exactsdp.internal.exact.dominance;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.exactsdp.internal.exact.Matrix;
import org.exactsdp.internal.floating.Cholesky;
import org.exactsdp.internal.floating.Dense;
import org.exactsdp.internal.floating.Precision;
import org.exactsdp.internal.linear.Dyadics;
import org.exactsdp.internal.run.Run;

/**
 * Proves M positive definite by an integer matrix L for which M - L L^T, suitably scaled, is
 * strictly diagonally dominant with a positive diagonal. Floating point proposes L, as the Cholesky
 * factor of M less a little of the identity; the check is in integers and holds for any L.
 */
public final class DominantFactor {
  /** No entry of {@link Scalar#fixed} is off by more. */
  private static final int FIXED_ERROR = 4;

  private final Matrix matrix;
  private final int size;
  private final Run run;

  /** The exponents of a diagonal congruence that brings the diagonal between 1/4 and 4. */
  private final int[] scales;

  DominantFactor(Matrix matrix, Run run) {
    this.matrix = matrix;
    this.run = run;
    size = matrix.rows();
    scales = new int[size];
    for (int i = 0; i < size; i++) {
      scales[i] = -Dyadics.log2(matrix.get(i, i).approximateRelative(4)) / 2;
    }
  }

  /**
   * Returns true only if the symmetric matrix is positive definite. False means that it is not, or
   * that its least eigenvalue is far smaller than its entries are long.
   */
  public static boolean proves(Matrix matrix, Run run) {
    int height = 0;
    for (int i = 0; i < matrix.rows(); i++) {
      if (matrix.get(i, i).signum() <= 0) {
        return false;
      }
      for (int j = 0; j <= i; j++) {
        height = Math.max(height, matrix.get(i, j).height());
      }
    }
    DominantFactor proof = new DominantFactor(matrix, run);
    for (int bits = Precision.DOUBLE_BITS; bits <= 4 * height + 180; bits = 3 * bits / 2 + 64) {
      Precision precision = Precision.of(bits, run);
      bits = precision.bits();
      BigInteger[][] fixed = proof.fixed(bits);
      Optional<Cholesky> factor = proof.shiftedFactor(fixed, precision, -1);
      if (factor.isPresent() && proof.dominates(fixed, rounded(factor.get().factor()), bits)) {
        return true;
      }
      if (factor.isEmpty() && proof.shiftedFactor(fixed, precision, 1).isEmpty()) {
        return false;
      }
    }
    return false;
  }

  /** Returns the lower triangle of the scaled matrix, times 2^bits. */
  BigInteger[][] fixed(int bits) {
    BigInteger[][] fixed = new BigInteger[size][];
    for (int i = 0; i < size; i++) {
      run.checkAlive();
      fixed[i] = new BigInteger[i + 1];
      for (int j = 0; j <= i; j++) {
        fixed[i][j] = matrix.get(i, j).fixed(bits + scales[i] + scales[j]);
      }
    }
    return fixed;
  }

  /** Factors the matrix after moving its diagonal by more than all rounding errors of a row. */
  private Optional<Cholesky> shiftedFactor(BigInteger[][] fixed, Precision precision, int sign) {
    BigInteger shift = BigInteger.valueOf(sign * 64L * size * (size + 16));
    Dense near = precision.zero(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        BigInteger entry = i == j ? fixed[i][j].add(shift) : fixed[i][j];
        near.set(near.place(i, j), entry, BigInteger.ONE, -precision.bits());
      }
    }
    return Cholesky.overwriting(near);
  }

  private static BigInteger[][] rounded(Dense factor) {
    BigInteger[][] rows = new BigInteger[factor.rows()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new BigInteger[i + 1];
      for (int j = 0; j <= i; j++) {
        rows[i][j] = factor.rounded(factor.place(i, j), factor.precision().bits());
      }
    }
    return rows;
  }

  /** The exact check, for a matrix and a factor that are both in units of 2^-bits. */
  boolean dominates(BigInteger[][] fixed, BigInteger[][] factor, int bits) {
    IntegerRows rows = new IntegerRows(factor);
    List<BigInteger[]> differences =
        run.parallel(
            size,
            i -> {
              BigInteger[] row = new BigInteger[i + 1];
              for (int j = 0; j <= i; j++) {
                row[j] = fixed[i][j].shiftLeft(bits).subtract(rows.dot(i, j));
              }
              return row;
            });
    BigInteger unknown = BigInteger.valueOf((long) FIXED_ERROR * size).shiftLeft(bits);
    for (int i = 0; i < size; i++) {
      BigInteger excess = differences.get(i)[i].subtract(unknown);
      for (int j = 0; j < size; j++) {
        if (j != i) {
          excess = excess.subtract(differences.get(Math.max(i, j))[Math.min(i, j)].abs());
        }
      }
      if (excess.signum() <= 0) {
        return false;
      }
    }
    return true;
  }
}
