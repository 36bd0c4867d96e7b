package org.exactsdp.internal.modular;

import java.util.Optional;

/**
 * The inner loops, and the one seam behind which the Vector API hides. Inputs and outputs are
 * reduced residues, so every implementation gives the same numbers.
 */
public interface Kernels {
  /** The number of doubles in a panel row. */
  int PANEL = 16;

  /** The number of panel rows summed in registers at once. */
  int TILE = 6;

  /** Returns the kernels to use for this many multiply-adds. */
  static Kernels forWork(long multiplyAdds) {
    return KernelChoice.forWork(multiplyAdds);
  }

  static Kernels scalar() {
    return KernelChoice.SCALAR;
  }

  /** Returns the Vector API kernels, if this JVM and processor have them. */
  static Optional<Kernels> lanes() {
    return KernelChoice.lanes();
  }

  /**
   * A matrix product with gathered and scattered rows of {@link #PANEL} entries. For s in [from,
   * to), the row at {@code target[targetRows[s]]} gains the sum over j of {@code
   * coefficients[coefficientRows[j] + s]} times the row at {@code source[sourceRows[j]]}.
   *
   * <p>There are at most {@link PrimeField#MAX_TERMS} source rows. The coefficients are read up to
   * {@link #TILE} places past {@code to}, and {@code scratch} has room for that many rows.
   */
  void addPanelProduct(
      PrimeField field,
      double[] target,
      int[] targetRows,
      int from,
      int to,
      double[] source,
      int[] sourceRows,
      double[] coefficients,
      int[] coefficientRows,
      double[] scratch);

  /**
   * One tile of a product that is not reduced: the caller keeps its sums below 2^53. For s below
   * {@link #TILE}, row s of {@code sums} becomes the sum over j of {@code
   * coefficients[coefficientRows[j] + s]} times the row at {@code source[sourceRows[j]]}.
   */
  void sumTile(
      double[] source,
      int[] sourceRows,
      double[] coefficients,
      int[] coefficientRows,
      double[] sums);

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
   * Adds to {@link #PANEL} entries of the target the sum, over j in [from, to), of {@code
   * coefficients[j]} times row j of a strip of a {@link PackedMatrix}. It does not reduce, so there
   * are at most {@link PrimeField#MAX_TERMS} rows, an even number.
   */
  void addPackedRows(
      double[] target,
      int targetStart,
      double[] coefficients,
      int from,
      int to,
      double[] packed,
      int stripStart);

  double dot(
      PrimeField field, double[] left, int leftStart, double[] right, int rightStart, int length);
}
