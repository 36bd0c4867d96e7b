package org.exactsdp.internal.exact.lattice;

import java.util.Arrays;

/**
 * LLL reduction in doubles, for a basis that is a few dozen bits from reduced. It works on the
 * triangular factor alone, and gives the change of basis. Rounding errors can leave that change
 * less useful, but it is always unimodular.
 */
final class FloatingLll {
  private static final double LOVASZ = 0.9;

  /** Below this, the integers of the change are exact in doubles. */
  private static final double LARGEST_CHANGE = 0x1p50;

  private final int size;
  private final double[][] triangle;
  private final double[][] change;
  private final double[][] dualChange;

  /** Reduces the rows, which are no more than their length, and overwrites them. */
  FloatingLll(double[][] rows) {
    size = rows.length;
    triangle = rows;
    change = identity(size);
    dualChange = identity(size);
    triangularise();
    int k = 1;
    for (long steps = 2000L * size * size; k < size && steps > 0 && shorten(k, k - 1); steps--) {
      double before = triangle[k - 1][k - 1];
      double along = triangle[k][k - 1];
      double across = triangle[k][k];
      if (along * along + across * across < LOVASZ * before * before) {
        exchange(k);
        k = Math.max(1, k - 1);
      } else {
        for (int j = k - 2; j >= 0; j--) {
          if (!shorten(k, j)) {
            return;
          }
        }
        k++;
      }
    }
  }

  /** Returns the integer matrix that takes the old basis to the new one. */
  double[][] change() {
    return change;
  }

  /** Returns the transpose of that matrix's inverse. */
  double[][] dualChange() {
    return dualChange;
  }

  private static double[][] identity(int size) {
    double[][] identity = new double[size][size];
    for (int i = 0; i < size; i++) {
      identity[i][i] = 1;
    }
    return identity;
  }

  /** Householder's reflections, from the right. */
  private void triangularise() {
    for (int k = 0; k < size; k++) {
      double[] mirror = triangle[k];
      double length = Math.copySign(Math.sqrt(dot(mirror, mirror, k)), mirror[k]);
      mirror[k] += length;
      for (int i = k + 1; i < size && length != 0; i++) {
        double times = dot(triangle[i], mirror, k) / (length * mirror[k]);
        subtract(triangle[i], times, mirror, k, mirror.length);
      }
      mirror[k] = -length;
      Arrays.fill(mirror, k + 1, mirror.length, 0);
    }
  }

  /** Subtracts from row k the nearest multiple of row j; false if the change has no room for it. */
  private boolean shorten(int k, int j) {
    if (Math.abs(triangle[k][j]) <= 0.51 * Math.abs(triangle[j][j])) {
      return true;
    }
    double times = Math.rint(triangle[k][j] / triangle[j][j]);
    double[] target = change[k];
    double[] source = change[j];
    double[] dualTarget = dualChange[j];
    double[] dualSource = dualChange[k];
    double total = 0;
    for (int i = 0; i < size; i++) {
      total +=
          Math.abs(target[i] - times * source[i]) + Math.abs(dualTarget[i] + times * dualSource[i]);
    }
    if (total < LARGEST_CHANGE) {
      subtract(triangle[k], times, triangle[j], 0, j + 1);
      subtract(target, times, source, 0, size);
      subtract(dualTarget, -times, dualSource, 0, size);
      return true;
    }
    return false;
  }

  /** Exchanges rows k - 1 and k, and restores the triangle by a rotation. */
  private void exchange(int k) {
    swap(triangle, k);
    swap(change, k);
    swap(dualChange, k);
    double along = triangle[k - 1][k - 1];
    double across = triangle[k - 1][k];
    double length = Math.sqrt(along * along + across * across);
    double cosine = along / length;
    double sine = across / length;
    for (int i = k - 1; i < size; i++) {
      double[] row = triangle[i];
      double left = row[k - 1];
      row[k - 1] = cosine * left + sine * row[k];
      row[k] = cosine * row[k] - sine * left;
    }
    triangle[k - 1][k] = 0;
  }

  private static void swap(double[][] rows, int k) {
    double[] row = rows[k];
    rows[k] = rows[k - 1];
    rows[k - 1] = row;
  }

  private static double dot(double[] a, double[] b, int from) {
    double sum = 0;
    for (int i = from; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static void subtract(double[] target, double times, double[] source, int from, int to) {
    for (int i = from; i < to; i++) {
      target[i] -= times * source[i];
    }
  }
}
