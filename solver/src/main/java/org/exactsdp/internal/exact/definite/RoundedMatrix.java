package org.exactsdp.internal.exact.definite;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.floating.Cholesky;
import org.exactsdp.internal.floating.Dense;
import org.exactsdp.internal.floating.Precision;
import org.exactsdp.internal.run.Run;

/**
 * A symmetric matrix M with a positive diagonal, scaled by powers of two to a diagonal between 1/4
 * and 4, and held as integers T within 3 of 4^bits M.
 */
public final class RoundedMatrix {
  private static final BigInteger ERROR = BigInteger.valueOf(3);

  private final Precision precision;
  private final int bits;
  private final int size;
  private final BigInteger[][] entries;

  private RoundedMatrix(Matrix matrix, Precision precision) {
    this.precision = precision;
    bits = precision.bits() - 3;
    size = matrix.rows();
    int[] exponents = new int[size];
    Arrays.setAll(exponents, i -> -Dyadics.log2(matrix.get(i, i).approximateRelative(8)) / 2);
    entries = new BigInteger[size][size];
    // A field caches its digits, and their last bits must not depend on which thread asks first.
    boolean rational = matrix.lowerTriangle().stream().allMatch(Scalar::isRational);
    byRows(
        rational ? 8 : 0,
        i -> {
          for (int j = 0; j <= i; j++) {
            entries[i][j] = matrix.get(i, j).fixed(2 * bits + exponents[i] + exponents[j]);
            entries[j][i] = entries[i][j];
          }
        });
  }

  /**
   * Tells whether the matrix is positive definite, if numbers of this length can prove either
   * answer. Long enough ones always can, unless the matrix is singular and semidefinite.
   */
  public static Optional<Boolean> isDefinite(Matrix matrix, int precision, Run run) {
    if (IntStream.range(0, matrix.rows()).anyMatch(i -> matrix.get(i, i).signum() <= 0)) {
      return Optional.of(false);
    }
    RoundedMatrix rounded = new RoundedMatrix(matrix, Precision.of(precision, run));
    if (rounded.hasHugeEntry()) {
      return Optional.of(false);
    }
    if (rounded.hasDominantResidual()) {
      return Optional.of(true);
    }
    return rounded.hasNegativeDirection() ? Optional.of(false) : Optional.empty();
  }

  /** In a definite matrix the largest entry is on the diagonal. */
  private boolean hasHugeEntry() {
    int longest = IntStream.range(0, size).map(i -> entries[i][i].bitLength()).max().orElse(0);
    return IntStream.range(0, size)
        .anyMatch(i -> Arrays.stream(entries[i], 0, i).anyMatch(e -> e.bitLength() > longest + 1));
  }

  /** With L the rounded factor of M - δI, M is L L^T plus a matrix whose diagonal dominates. */
  private boolean hasDominantResidual() {
    int roundingErrors = 3 * (Integer.SIZE - Integer.numberOfLeadingZeros(size)) / 2 + 3;
    Optional<Cholesky> cholesky = Cholesky.overwriting(shifted(size, -1, bits + roundingErrors));
    if (cholesky.isEmpty()) {
      return false;
    }
    Dense factor = cholesky.get().factor();
    BigInteger[][] triangle = new BigInteger[size][];
    byRows(
        8,
        i -> {
          triangle[i] = new BigInteger[i + 1];
          Arrays.setAll(triangle[i], j -> factor.rounded(factor.place(i, j), bits));
        });
    IntegerRows rows = new IntegerRows(triangle);
    BigInteger[][] residuals = new BigInteger[size][];
    byRows(
        size / 3.0,
        i -> {
          residuals[i] = new BigInteger[i + 1];
          Arrays.setAll(residuals[i], j -> entries[i][j].subtract(rows.dot(i, j)));
        });
    BigInteger[] margins = new BigInteger[size];
    for (int i = 0; i < size; i++) {
      margins[i] = residuals[i][i].subtract(ERROR.multiply(BigInteger.valueOf(size)));
      for (int j = 0; j < i; j++) {
        BigInteger off = residuals[i][j].abs();
        margins[i] = margins[i].subtract(off);
        margins[j] = margins[j].subtract(off);
      }
    }
    return Arrays.stream(margins).allMatch(margin -> margin.signum() > 0);
  }

  /** Does each row of a triangle, the longest first, at so many products for an entry. */
  private void byRows(double products, Precision.Task task) {
    precision.spread(
        size,
        products * size * size / 2,
        k -> {
          precision.run().checkAlive();
          task.run(size - 1 - k);
        });
  }

  /** The first pivot of M + δI that is not positive gives a v with v^T M v below -δ v^T v. */
  private boolean hasNegativeDirection() {
    int shift = bits + bits / 2;
    int good = Cholesky.definiteRows(shifted(size, 1, shift));
    Optional<Cholesky> leading =
        good == size ? Optional.empty() : Cholesky.overwriting(shifted(good, 1, shift));
    if (leading.isEmpty()) {
      return false;
    }
    Dense column = precision.zero(good, 1);
    for (int i = 0; i < good; i++) {
      column.set(i, entries[good][i].negate(), BigInteger.ONE, -2 * bits);
    }
    Dense solution = leading.get().solve(column);
    BigInteger[] v = new BigInteger[good + 1];
    Arrays.setAll(
        v, i -> i < solution.rows() ? solution.rounded(i, bits) : BigInteger.ONE.shiftLeft(bits));
    BigInteger value = BigInteger.ZERO;
    BigInteger norm = BigInteger.ZERO;
    for (int i = 0; i < v.length; i++) {
      norm = norm.add(v[i].abs());
      for (int j = 0; j < v.length; j++) {
        value = value.add(entries[i][j].multiply(v[i]).multiply(v[j]));
      }
    }
    return value.add(ERROR.multiply(norm.pow(2))).signum() < 0;
  }

  /**
   * Returns the lower triangle of the first rows of M, with 2^exponent added to or taken from T's
   * diagonal.
   */
  private Dense shifted(int rows, int sign, int exponent) {
    BigInteger shift = BigInteger.valueOf(sign).shiftLeft(exponent);
    Dense matrix = precision.zero(rows, rows);
    precision.spread(
        rows,
        (double) rows * rows,
        i -> {
          for (int j = 0; j <= i; j++) {
            BigInteger entry = i == j ? entries[i][j].add(shift) : entries[i][j];
            matrix.set(matrix.place(i, j), entry, BigInteger.ONE, -2 * bits);
          }
        });
    return matrix;
  }
}
