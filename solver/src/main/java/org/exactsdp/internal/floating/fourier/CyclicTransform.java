package org.exactsdp.internal.floating.fourier;

/**
 * The Fourier transform, of a length that is a power of two, of each column of a complex matrix. It
 * reduces modulo the factors of s^n - 1, four at a time, so the values come in bit-reversed order.
 * Thread-safe.
 */
public final class CyclicTransform {
  /** So many doubles stay in the first cache for all their passes. */
  private static final int CACHED = 2048;

  private final int rows;
  private final double[] roots;

  public CyclicTransform(int rows) {
    this.rows = rows;
    roots = new double[ComplexKernels.ROOTS * (rows / 4)];
    for (int i = 0; i < roots.length; i += 2) {
      // Block k is modulo s^4h - u^4, where u is a quarter turn times k's bits in reverse.
      double reversed = Integer.toUnsignedLong(Integer.reverse(i / ComplexKernels.ROOTS)) * 0x1p-32;
      double turns = reversed / 4 * (1 + i % ComplexKernels.ROOTS / 2.0);
      roots[i] = StrictMath.cos(2 * Math.PI * turns);
      roots[i + 1] = StrictMath.sin(2 * Math.PI * turns);
    }
  }

  public int rows() {
    return rows;
  }

  /** Transforms in place the matrix at the start of the array, whose rows have so many doubles. */
  public void forward(double[] matrix, int width) {
    ComplexKernels kernels = kernels(width);
    int length = rows * width / halves();
    if (halves() == 2) {
      kernels.sumAndDifference(matrix, 0, length);
    }
    for (int block = 0; block < halves(); block++) {
      forward(kernels, matrix, length, width, block);
    }
  }

  /** Undoes {@link #forward}, but for a factor of the number of rows. */
  public void backward(double[] matrix, int width) {
    ComplexKernels kernels = kernels(width);
    int length = rows * width / halves();
    for (int block = 0; block < halves(); block++) {
      backward(kernels, matrix, length, width, block);
    }
    if (halves() == 2) {
      kernels.sumAndDifference(matrix, 0, length);
    }
  }

  /** An odd power of two takes one step of radix 2. */
  private int halves() {
    return 1 + Integer.numberOfTrailingZeros(rows) % 2;
  }

  private ComplexKernels kernels(int width) {
    return ComplexKernels.forWork((double) rows * width * Integer.numberOfTrailingZeros(rows));
  }

  private void forward(ComplexKernels kernels, double[] matrix, int length, int width, int block) {
    if (length > Math.max(CACHED, width)) {
      kernels.evaluate(matrix, block * length, 1, length / 4, roots, block);
      for (int k = 0; k < 4; k++) {
        forward(kernels, matrix, length / 4, width, 4 * block + k);
      }
      return;
    }
    for (int blocks = 1; blocks * width < length; blocks *= 4) {
      kernels.evaluate(matrix, block * length, blocks, length / blocks / 4, roots, block * blocks);
    }
  }

  private void backward(ComplexKernels kernels, double[] matrix, int length, int width, int block) {
    if (length > Math.max(CACHED, width)) {
      for (int k = 0; k < 4; k++) {
        backward(kernels, matrix, length / 4, width, 4 * block + k);
      }
      kernels.interpolate(matrix, block * length, 1, length / 4, roots, block);
      return;
    }
    for (int blocks = length / width / 4; blocks > 0; blocks /= 4) {
      kernels.interpolate(
          matrix, block * length, blocks, length / blocks / 4, roots, block * blocks);
    }
  }
}
