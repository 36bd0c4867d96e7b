package org.exactsdp.internal.floating.fourier;

/**
 * The inner loops on complex numbers. These come in cells: eight real parts, and then the eight
 * imaginary parts. Places and lengths count doubles, and are multiples of a cell. The twins round
 * differently, and agree once a convolution is rounded to integers.
 */
public interface ComplexKernels {
  /** The complex numbers in a cell. */
  int LANES = 8;

  /** The doubles in a cell. */
  int CELL = 2 * LANES;

  /** The doubles that a block of a transform has in the table of roots: u, u² and u³. */
  int ROOTS = 6;

  /** Returns the kernels to use for this many multiply-adds. */
  static ComplexKernels forWork(double multiplyAdds) {
    return ComplexScalarKernels.CHOICE.forWork(multiplyAdds);
  }

  /** Announces work to come, so that lanes which will pay are compiled from the start. */
  static void expect(double multiplyAdds) {
    ComplexScalarKernels.CHOICE.expect(multiplyAdds);
  }

  /** Replaces two adjacent halves by their sum and their difference. */
  void sumAndDifference(double[] values, int start, int half);

  /**
   * Replaces each of some adjacent blocks, whose quarters are the coefficients of a cubic, by that
   * cubic at u, -u, iu and -iu. The first block's u is that of {@code firstRoot} in the table.
   */
  void evaluate(double[] values, int start, int blocks, int quarter, double[] roots, int firstRoot);

  /** Undoes {@link #evaluate}, but for a factor of 4. */
  void interpolate(
      double[] values, int start, int blocks, int quarter, double[] roots, int firstRoot);

  /** Multiplies the first values by the factors, one by one. */
  void multiply(double[] values, double[] factors);

  /** Adds sums of products of cells of a and b to adjacent cells of the target. */
  void addProducts(
      ProductSums sums, double[] target, int at, double[] a, int aStart, double[] b, int bStart);
}
