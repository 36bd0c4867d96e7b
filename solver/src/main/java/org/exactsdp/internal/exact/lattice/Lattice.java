package org.exactsdp.internal.exact.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.run.Run;

/** LLL reduction of Z^n under a positive definite form, in integers alone. */
public final class Lattice {
  private final BigInteger[][] basis;

  /** minors[k] is the Gram determinant of the first k basis vectors. */
  private final BigInteger[] minors;

  /** lambda[k][j] is the Gram-Schmidt coefficient of vector k on vector j, times minors[j + 1]. */
  private final BigInteger[][] lambda;

  private Lattice(int size) {
    basis = new BigInteger[size][];
    minors = new BigInteger[size + 1];
    lambda = new BigInteger[size][size];
    minors[0] = BigInteger.ONE;
    for (int i = 0; i < size; i++) {
      basis[i] = new BigInteger[size];
      Arrays.fill(basis[i], BigInteger.ZERO);
      basis[i][i] = BigInteger.ONE;
    }
  }

  /**
   * Returns the combinations of independent integer rows that make a short basis of the integer
   * vectors in their span.
   */
  public static Matrix shortSpan(Matrix rows, Run run) {
    Matrix saturation = Saturation.combinations(rows);
    Matrix basis = saturation.times(rows);
    return reduce(basis.times(basis.transpose()), run).orElseThrow().times(saturation);
  }

  /**
   * Returns as rows a basis that is short under an integer form; empty if that is not positive
   * definite.
   */
  public static Optional<Matrix> reduce(Matrix form, Run run) {
    int size = form.rows();
    Lattice lattice = new Lattice(size);
    if (!lattice.orthogonalise(form)) {
      return Optional.empty();
    }
    int k = 1;
    while (k < size) {
      lattice.shorten(k, k - 1);
      if (lattice.swapIfShorter(k)) {
        k = Math.max(1, k - 1);
      } else {
        run.checkAlive();
        for (int j = k - 2; j >= 0; j--) {
          lattice.shorten(k, j);
        }
        k++;
      }
    }
    return Optional.of(Matrix.of(size, size, (i, j) -> Scalar.of(lattice.basis[i][j])));
  }

  private boolean orthogonalise(Matrix gram) {
    for (int k = 0; k < basis.length; k++) {
      for (int j = 0; j <= k; j++) {
        BigInteger value = gram.get(k, j).rational().numerator();
        for (int i = 0; i < j; i++) {
          BigInteger cross = lambda[k][i].multiply(lambda[j][i]);
          value = value.multiply(minors[i + 1]).subtract(cross).divide(minors[i]);
        }
        lambda[k][j] = value;
      }
      minors[k + 1] = lambda[k][k];
      if (minors[k + 1].signum() <= 0) {
        return false;
      }
    }
    return true;
  }

  private void shorten(int k, int j) {
    if (lambda[k][j].abs().shiftLeft(1).compareTo(minors[j + 1]) <= 0) {
      return;
    }
    BigInteger times = Dyadics.nearestInteger(lambda[k][j], minors[j + 1]);
    for (int i = 0; i < basis.length; i++) {
      basis[k][i] = basis[k][i].subtract(times.multiply(basis[j][i]));
    }
    lambda[k][j] = lambda[k][j].subtract(times.multiply(minors[j + 1]));
    for (int i = 0; i < j; i++) {
      lambda[k][i] = lambda[k][i].subtract(times.multiply(lambda[j][i]));
    }
  }

  /** Exchanges vectors k - 1 and k if that shrinks minors[k] by an eighth or more. */
  private boolean swapIfShorter(int k) {
    BigInteger pair = lambda[k][k - 1];
    BigInteger swapped = minors[k - 1].multiply(minors[k + 1]).add(pair.pow(2)).divide(minors[k]);
    if (swapped.shiftLeft(3).compareTo(minors[k].multiply(BigInteger.valueOf(7))) > 0) {
      return false;
    }
    Collections.swap(Arrays.asList(basis), k, k - 1);
    Collections.swap(Arrays.asList(lambda), k, k - 1);
    lambda[k][k - 1] = pair;
    for (int i = k + 1; i < basis.length; i++) {
      BigInteger old = lambda[i][k];
      lambda[i][k] =
          minors[k + 1].multiply(lambda[i][k - 1]).subtract(pair.multiply(old)).divide(minors[k]);
      lambda[i][k - 1] =
          swapped.multiply(old).add(pair.multiply(lambda[i][k])).divide(minors[k + 1]);
    }
    minors[k] = swapped;
    return true;
  }
}
