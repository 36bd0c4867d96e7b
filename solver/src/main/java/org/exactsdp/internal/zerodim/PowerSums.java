package org.exactsdp.internal.zerodim;

import java.util.Arrays;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.polynomials.QuotientRing;

/**
 * The sums over a finite set of T^k and of x T^k, for an affine function T and each coordinate x.
 */
final class PowerSums {
  private final PrimeField field;
  private final int degree;
  private final double[][] sums;

  PowerSums(Parametrization points, double[] affine, boolean withCoordinates) {
    field = points.field();
    degree = points.degree();
    QuotientRing ring = new QuotientRing(field, points.q());
    double[] inverse = ring.inverse(points.q0());
    sums = new double[1 + (withCoordinates ? points.numerators().length : 0)][degree + 1];
    // Row i is t^i T, then the sums of t^i and of x t^i: one product advances and measures a power.
    int width = degree + sums.length;
    double[] matrix =
        multiplicationMatrix(ring.multiply(points.numeratorOf(affine), inverse), points.q(), width);
    for (int j = 0; j < sums.length; j++) {
      double[] traces =
          ring.traces(
              j == 0 ? new double[] {1} : ring.multiply(points.numerators()[j - 1], inverse),
              degree);
      for (int i = 0; i < degree; i++) {
        matrix[i * width + degree + j] = traces[i];
      }
    }
    Kernels kernels = Kernels.forWork((long) degree * degree * width);
    double[] power = new double[width];
    double[] next = new double[width];
    power[0] = 1;
    for (int k = 0; k <= degree; k++) {
      Arrays.fill(next, 0);
      kernels.addCombination(field, next, 0, width, power, 0, degree, matrix, 0, width);
      for (int j = 0; j < sums.length; j++) {
        sums[j][k] = next[degree + j];
      }
      System.arraycopy(next, 0, power, 0, degree);
    }
  }

  private double[] multiplicationMatrix(double[] element, double[] q, int width) {
    double[] matrix = Arrays.copyOf(element, degree * width);
    Kernels kernels = Kernels.forWork((long) degree * degree);
    for (int row = width; row < matrix.length; row += width) {
      System.arraycopy(matrix, row - width, matrix, row + 1, degree - 1);
      kernels.addMultiple(field, matrix, row, degree, -matrix[row - width + degree - 1], q, 0);
    }
    return matrix;
  }

  double[] weightedBy(int coordinate) {
    return sums[coordinate + 1];
  }

  /** Returns the product of (t - T) over the points, by Newton's identities. */
  double[] characteristicPolynomial() {
    double[] product = new double[degree + 1];
    product[degree] = 1;
    Kernels kernels = Kernels.forWork((long) degree * degree);
    for (int k = 1; k <= degree; k++) {
      product[degree - k] =
          field.divide(-kernels.dot(field, product, degree - k + 1, sums[0], 1, k), k);
    }
    return product;
  }
}
