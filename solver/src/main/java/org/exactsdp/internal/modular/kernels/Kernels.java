package org.exactsdp.internal.modular.kernels;

import java.util.Optional;
import org.exactsdp.internal.modular.PrimeField;

/**
 * The inner loops of modular arithmetic. Every sum is exact, so every implementation gives the same
 * numbers.
 */
public interface Kernels {
  /** The number of doubles in a panel row. */
  int PANEL = 16;

  /** The most target rows that {@link #addProducts} sums in registers at once. */
  int DEPTH = 12;

  /** 500 products of 2^44, and a few residues, are below 2^53 and so add up exactly. */
  int EXACT_TERMS = 500;

  /** Returns the kernels to use for this many multiply-adds. */
  static Kernels forWork(long multiplyAdds) {
    return KernelChoice.MODULAR.forWork((double) multiplyAdds);
  }

  /** Announces work to come, so that lanes which will pay are compiled from the start. */
  static void expect(long multiplyAdds) {
    KernelChoice.MODULAR.expect((double) multiplyAdds);
  }

  static Kernels scalar() {
    return KernelChoice.MODULAR.scalar();
  }

  /** Returns the Vector API kernels, if this JVM and processor have them. */
  static Optional<Kernels> lanes() {
    return KernelChoice.MODULAR.lanes();
  }

  /**
   * A matrix product with gathered and scattered rows, not reduced: the caller keeps each entry to
   * {@link #EXACT_TERMS} products. For s in [from, to), the row at {@code target[targetOffset +
   * targetRows[s]]} gains the sum over j of {@code coefficients[coefficientRows[j] + s]} times the
   * row at {@code source[sourceOffset + sourceRows[j]]}.
   *
   * <p>A row has {@code lanes} entries, at most {@link #PANEL}, and room up to the next multiple of
   * half a panel, which may be treated alike. The coefficients are read up to {@link #DEPTH} places
   * past {@code to}.
   */
  void addProducts(
      double[] target,
      int targetOffset,
      int[] targetRows,
      int from,
      int to,
      double[] source,
      int sourceOffset,
      int[] sourceRows,
      double[] coefficients,
      int[] coefficientRows,
      int lanes);

  /** Reduces the exact sums in some rows, whose length is a multiple of half a panel. */
  void reduceRows(PrimeField field, double[] values, int[] rows, int length);

  /**
   * For i below length, {@code target[targetStart + i]} gains the sum over j below count of {@code
   * coefficients[coefficientStart + j] * source[sourceStart + j * stride + i]}. That is a matrix
   * times a vector, or with stride -1 a polynomial product. What is written must not be read.
   */
  void addCombination(
      PrimeField field,
      double[] target,
      int targetStart,
      int length,
      double[] coefficients,
      int coefficientStart,
      int count,
      double[] source,
      int sourceStart,
      int stride);

  /**
   * For i below length, {@code target[targetStart + i]} gains {@code factor * source[sourceStart +
   * i]}.
   */
  void addMultiple(
      PrimeField field,
      double[] target,
      int targetStart,
      int length,
      double factor,
      double[] source,
      int sourceStart);

  /**
   * Sets the first entries of the target, which may be one of the others, to x y + z. The length is
   * a multiple of half a panel.
   */
  void multiplyAdd(
      PrimeField field, double[] target, double[] x, double[] y, double[] z, int length);

  /** Multiplies by a number below 2^28 a row whose entries each have a prime of their own. */
  void scaleAcross(double[] row, double factor, double[] primes, double[] reciprocals);

  double dot(
      PrimeField field, double[] left, int leftStart, double[] right, int rightStart, int length);
}
