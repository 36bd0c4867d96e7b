package org.exactsdp.internal.floating.fourier;

import org.exactsdp.internal.modular.kernels.KernelChoice;

/** The complex kernels in plain loops. */
final class ComplexScalarKernels implements ComplexKernels {
  static final KernelChoice<ComplexKernels> CHOICE =
      new KernelChoice<>(
          ComplexKernels.class,
          new ComplexScalarKernels(),
          "ComplexVectorKernels",
          1e9,
          lanes -> true);

  @Override
  public void sumAndDifference(double[] values, int start, int half) {
    for (int i = start; i < start + half; i++) {
      double other = values[i + half];
      values[i + half] = values[i] - other;
      values[i] += other;
    }
  }

  @Override
  public void evaluate(
      double[] values, int start, int blocks, int quarter, double[] roots, int firstRoot) {
    for (int block = 0; block < blocks; block++) {
      int at = start + 4 * quarter * block;
      rotateQuarters(values, at, quarter, roots, ROOTS * (firstRoot + block), 1);
      sumAndDifference(values, at, 2 * quarter);
      rotate(values, at + 3 * quarter, quarter, 0, 1);
      sumAndDifference(values, at, quarter);
      sumAndDifference(values, at + 2 * quarter, quarter);
    }
  }

  @Override
  public void interpolate(
      double[] values, int start, int blocks, int quarter, double[] roots, int firstRoot) {
    for (int block = 0; block < blocks; block++) {
      int at = start + 4 * quarter * block;
      sumAndDifference(values, at, quarter);
      sumAndDifference(values, at + 2 * quarter, quarter);
      rotate(values, at + 3 * quarter, quarter, 0, -1);
      sumAndDifference(values, at, 2 * quarter);
      rotateQuarters(values, at, quarter, roots, ROOTS * (firstRoot + block), -1);
    }
  }

  private static void rotateQuarters(
      double[] values, int at, int quarter, double[] roots, int root, int sign) {
    for (int k = 1; k < 4; k++, root += 2) {
      rotate(values, at + k * quarter, quarter, roots[root], sign * roots[root + 1]);
    }
  }

  private static void rotate(double[] values, int start, int length, double cos, double sin) {
    for (int cell = start; cell < start + length; cell += CELL) {
      for (int i = cell; i < cell + LANES; i++) {
        multiplyOne(values, i, cos, sin);
      }
    }
  }

  private static void multiplyOne(double[] values, int i, double real, double imaginary) {
    double x = values[i];
    double y = values[i + LANES];
    values[i] = x * real - y * imaginary;
    values[i + LANES] = x * imaginary + y * real;
  }

  @Override
  public void multiply(double[] values, double[] factors) {
    for (int cell = 0; cell < factors.length; cell += CELL) {
      for (int i = cell; i < cell + LANES; i++) {
        multiplyOne(values, i, factors[i], factors[i + LANES]);
      }
    }
  }

  @Override
  public void addProducts(
      ProductSums sums, double[] target, int at, double[] a, int aStart, double[] b, int bStart) {
    int term = 0;
    for (int end : sums.ends) {
      for (; term < end; term++) {
        int x = aStart + sums.left[term];
        int y = bStart + sums.right[term];
        for (int i = at; i < at + LANES; i++, x++, y++) {
          target[i] += a[x] * b[y] - a[x + LANES] * b[y + LANES];
          target[i + LANES] += a[x] * b[y + LANES] + a[x + LANES] * b[y];
        }
      }
      at += CELL;
    }
  }
}
