package org.exactsdp.internal.modular.kernels;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Target rows of {@link Kernels#addProducts}, summed in registers. The outermost coefficients are
 * read first, which spares the others their bounds checks. In the tiles of {@link Kernels#DEPTH}
 * rows, those past the last are that row again; they are stored first, so its own sum is what
 * stays.
 */
final class VectorTiles {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  private VectorTiles() {}

  /** Two vectors of each row, for the 32 registers of AVX-512. */
  static void twoWide(
      double[] target,
      int targetOffset,
      int[] targetRows,
      int s,
      int last,
      double[] source,
      int sourceOffset,
      int[] sourceRows,
      double[] coefficients,
      int[] coefficientRows) {
    int r0 = targetOffset + targetRows[s];
    int r1 = targetOffset + targetRows[Math.min(s + 1, last)];
    int r2 = targetOffset + targetRows[Math.min(s + 2, last)];
    int r3 = targetOffset + targetRows[Math.min(s + 3, last)];
    int r4 = targetOffset + targetRows[Math.min(s + 4, last)];
    int r5 = targetOffset + targetRows[Math.min(s + 5, last)];
    int r6 = targetOffset + targetRows[Math.min(s + 6, last)];
    int r7 = targetOffset + targetRows[Math.min(s + 7, last)];
    int r8 = targetOffset + targetRows[Math.min(s + 8, last)];
    int r9 = targetOffset + targetRows[Math.min(s + 9, last)];
    int r10 = targetOffset + targetRows[Math.min(s + 10, last)];
    int r11 = targetOffset + targetRows[Math.min(s + 11, last)];
    DoubleVector a0 = DoubleVector.fromArray(SPECIES, target, r0);
    DoubleVector b0 = DoubleVector.fromArray(SPECIES, target, r0 + LANES);
    DoubleVector a1 = DoubleVector.fromArray(SPECIES, target, r1);
    DoubleVector b1 = DoubleVector.fromArray(SPECIES, target, r1 + LANES);
    DoubleVector a2 = DoubleVector.fromArray(SPECIES, target, r2);
    DoubleVector b2 = DoubleVector.fromArray(SPECIES, target, r2 + LANES);
    DoubleVector a3 = DoubleVector.fromArray(SPECIES, target, r3);
    DoubleVector b3 = DoubleVector.fromArray(SPECIES, target, r3 + LANES);
    DoubleVector a4 = DoubleVector.fromArray(SPECIES, target, r4);
    DoubleVector b4 = DoubleVector.fromArray(SPECIES, target, r4 + LANES);
    DoubleVector a5 = DoubleVector.fromArray(SPECIES, target, r5);
    DoubleVector b5 = DoubleVector.fromArray(SPECIES, target, r5 + LANES);
    DoubleVector a6 = DoubleVector.fromArray(SPECIES, target, r6);
    DoubleVector b6 = DoubleVector.fromArray(SPECIES, target, r6 + LANES);
    DoubleVector a7 = DoubleVector.fromArray(SPECIES, target, r7);
    DoubleVector b7 = DoubleVector.fromArray(SPECIES, target, r7 + LANES);
    DoubleVector a8 = DoubleVector.fromArray(SPECIES, target, r8);
    DoubleVector b8 = DoubleVector.fromArray(SPECIES, target, r8 + LANES);
    DoubleVector a9 = DoubleVector.fromArray(SPECIES, target, r9);
    DoubleVector b9 = DoubleVector.fromArray(SPECIES, target, r9 + LANES);
    DoubleVector a10 = DoubleVector.fromArray(SPECIES, target, r10);
    DoubleVector b10 = DoubleVector.fromArray(SPECIES, target, r10 + LANES);
    DoubleVector a11 = DoubleVector.fromArray(SPECIES, target, r11);
    DoubleVector b11 = DoubleVector.fromArray(SPECIES, target, r11 + LANES);
    for (int j = 0; j < sourceRows.length; j++) {
      int at = coefficientRows[j] + s;
      DoubleVector a = DoubleVector.fromArray(SPECIES, source, sourceOffset + sourceRows[j]);
      DoubleVector b =
          DoubleVector.fromArray(SPECIES, source, sourceOffset + sourceRows[j] + LANES);
      DoubleVector c = DoubleVector.broadcast(SPECIES, coefficients[at]);
      a0 = a.fma(c, a0);
      b0 = b.fma(c, b0);
      c = DoubleVector.broadcast(SPECIES, coefficients[at + 11]);
      a11 = a.fma(c, a11);
      b11 = b.fma(c, b11);
      c = DoubleVector.broadcast(SPECIES, coefficients[at + 1]);
      a1 = a.fma(c, a1);
      b1 = b.fma(c, b1);
      c = DoubleVector.broadcast(SPECIES, coefficients[at + 2]);
      a2 = a.fma(c, a2);
      b2 = b.fma(c, b2);
      c = DoubleVector.broadcast(SPECIES, coefficients[at + 3]);
      a3 = a.fma(c, a3);
      b3 = b.fma(c, b3);
      c = DoubleVector.broadcast(SPECIES, coefficients[at + 4]);
      a4 = a.fma(c, a4);
      b4 = b.fma(c, b4);
      c = DoubleVector.broadcast(SPECIES, coefficients[at + 5]);
      a5 = a.fma(c, a5);
      b5 = b.fma(c, b5);
      c = DoubleVector.broadcast(SPECIES, coefficients[at + 6]);
      a6 = a.fma(c, a6);
      b6 = b.fma(c, b6);
      c = DoubleVector.broadcast(SPECIES, coefficients[at + 7]);
      a7 = a.fma(c, a7);
      b7 = b.fma(c, b7);
      c = DoubleVector.broadcast(SPECIES, coefficients[at + 8]);
      a8 = a.fma(c, a8);
      b8 = b.fma(c, b8);
      c = DoubleVector.broadcast(SPECIES, coefficients[at + 9]);
      a9 = a.fma(c, a9);
      b9 = b.fma(c, b9);
      c = DoubleVector.broadcast(SPECIES, coefficients[at + 10]);
      a10 = a.fma(c, a10);
      b10 = b.fma(c, b10);
    }
    a11.intoArray(target, r11);
    b11.intoArray(target, r11 + LANES);
    a10.intoArray(target, r10);
    b10.intoArray(target, r10 + LANES);
    a9.intoArray(target, r9);
    b9.intoArray(target, r9 + LANES);
    a8.intoArray(target, r8);
    b8.intoArray(target, r8 + LANES);
    a7.intoArray(target, r7);
    b7.intoArray(target, r7 + LANES);
    a6.intoArray(target, r6);
    b6.intoArray(target, r6 + LANES);
    a5.intoArray(target, r5);
    b5.intoArray(target, r5 + LANES);
    a4.intoArray(target, r4);
    b4.intoArray(target, r4 + LANES);
    a3.intoArray(target, r3);
    b3.intoArray(target, r3 + LANES);
    a2.intoArray(target, r2);
    b2.intoArray(target, r2 + LANES);
    a1.intoArray(target, r1);
    b1.intoArray(target, r1 + LANES);
    a0.intoArray(target, r0);
    b0.intoArray(target, r0 + LANES);
  }

  /** One vector of each row, for half a panel or less. */
  static void oneWide(
      double[] target,
      int targetOffset,
      int[] targetRows,
      int s,
      int last,
      double[] source,
      int sourceOffset,
      int[] sourceRows,
      double[] coefficients,
      int[] coefficientRows) {
    int r0 = targetOffset + targetRows[s];
    int r1 = targetOffset + targetRows[Math.min(s + 1, last)];
    int r2 = targetOffset + targetRows[Math.min(s + 2, last)];
    int r3 = targetOffset + targetRows[Math.min(s + 3, last)];
    int r4 = targetOffset + targetRows[Math.min(s + 4, last)];
    int r5 = targetOffset + targetRows[Math.min(s + 5, last)];
    int r6 = targetOffset + targetRows[Math.min(s + 6, last)];
    int r7 = targetOffset + targetRows[Math.min(s + 7, last)];
    int r8 = targetOffset + targetRows[Math.min(s + 8, last)];
    int r9 = targetOffset + targetRows[Math.min(s + 9, last)];
    int r10 = targetOffset + targetRows[Math.min(s + 10, last)];
    int r11 = targetOffset + targetRows[Math.min(s + 11, last)];
    DoubleVector a0 = DoubleVector.fromArray(SPECIES, target, r0);
    DoubleVector a1 = DoubleVector.fromArray(SPECIES, target, r1);
    DoubleVector a2 = DoubleVector.fromArray(SPECIES, target, r2);
    DoubleVector a3 = DoubleVector.fromArray(SPECIES, target, r3);
    DoubleVector a4 = DoubleVector.fromArray(SPECIES, target, r4);
    DoubleVector a5 = DoubleVector.fromArray(SPECIES, target, r5);
    DoubleVector a6 = DoubleVector.fromArray(SPECIES, target, r6);
    DoubleVector a7 = DoubleVector.fromArray(SPECIES, target, r7);
    DoubleVector a8 = DoubleVector.fromArray(SPECIES, target, r8);
    DoubleVector a9 = DoubleVector.fromArray(SPECIES, target, r9);
    DoubleVector a10 = DoubleVector.fromArray(SPECIES, target, r10);
    DoubleVector a11 = DoubleVector.fromArray(SPECIES, target, r11);
    for (int j = 0; j < sourceRows.length; j++) {
      int at = coefficientRows[j] + s;
      DoubleVector a = DoubleVector.fromArray(SPECIES, source, sourceOffset + sourceRows[j]);
      a0 = a.fma(DoubleVector.broadcast(SPECIES, coefficients[at]), a0);
      a11 = a.fma(DoubleVector.broadcast(SPECIES, coefficients[at + 11]), a11);
      a1 = a.fma(DoubleVector.broadcast(SPECIES, coefficients[at + 1]), a1);
      a2 = a.fma(DoubleVector.broadcast(SPECIES, coefficients[at + 2]), a2);
      a3 = a.fma(DoubleVector.broadcast(SPECIES, coefficients[at + 3]), a3);
      a4 = a.fma(DoubleVector.broadcast(SPECIES, coefficients[at + 4]), a4);
      a5 = a.fma(DoubleVector.broadcast(SPECIES, coefficients[at + 5]), a5);
      a6 = a.fma(DoubleVector.broadcast(SPECIES, coefficients[at + 6]), a6);
      a7 = a.fma(DoubleVector.broadcast(SPECIES, coefficients[at + 7]), a7);
      a8 = a.fma(DoubleVector.broadcast(SPECIES, coefficients[at + 8]), a8);
      a9 = a.fma(DoubleVector.broadcast(SPECIES, coefficients[at + 9]), a9);
      a10 = a.fma(DoubleVector.broadcast(SPECIES, coefficients[at + 10]), a10);
    }
    a11.intoArray(target, r11);
    a10.intoArray(target, r10);
    a9.intoArray(target, r9);
    a8.intoArray(target, r8);
    a7.intoArray(target, r7);
    a6.intoArray(target, r6);
    a5.intoArray(target, r5);
    a4.intoArray(target, r4);
    a3.intoArray(target, r3);
    a2.intoArray(target, r2);
    a1.intoArray(target, r1);
    a0.intoArray(target, r0);
  }

  /**
   * Up to three rows, four vectors of each: with three coefficients and one loaded vector, the
   * sixteen registers of AVX2. Finding the targets only after the sums leaves the integer registers
   * to the loop, and with the loop over the rows in here the compiler would spill sums.
   */
  static void fourWide(
      double[] target,
      int targetOffset,
      int[] targetRows,
      int s,
      int to,
      double[] source,
      int sourceOffset,
      int[] sourceRows,
      int first,
      int end,
      double[] coefficients,
      int[] coefficientRows) {
    DoubleVector a0 = DoubleVector.zero(SPECIES);
    DoubleVector a1 = a0;
    DoubleVector a2 = a0;
    DoubleVector a3 = a0;
    DoubleVector b0 = a0;
    DoubleVector b1 = a0;
    DoubleVector b2 = a0;
    DoubleVector b3 = a0;
    DoubleVector c0 = a0;
    DoubleVector c1 = a0;
    DoubleVector c2 = a0;
    DoubleVector c3 = a0;
    for (int j = first; j < end; j++) {
      int at = coefficientRows[j] + s;
      int row = sourceOffset + sourceRows[j];
      DoubleVector a = DoubleVector.broadcast(SPECIES, coefficients[at]);
      DoubleVector c = DoubleVector.broadcast(SPECIES, coefficients[at + 2]);
      DoubleVector b = DoubleVector.broadcast(SPECIES, coefficients[at + 1]);
      DoubleVector x = DoubleVector.fromArray(SPECIES, source, row);
      a0 = x.fma(a, a0);
      b0 = x.fma(b, b0);
      c0 = x.fma(c, c0);
      x = DoubleVector.fromArray(SPECIES, source, row + LANES);
      a1 = x.fma(a, a1);
      b1 = x.fma(b, b1);
      c1 = x.fma(c, c1);
      x = DoubleVector.fromArray(SPECIES, source, row + 2 * LANES);
      a2 = x.fma(a, a2);
      b2 = x.fma(b, b2);
      c2 = x.fma(c, c2);
      x = DoubleVector.fromArray(SPECIES, source, row + 3 * LANES);
      a3 = x.fma(a, a3);
      b3 = x.fma(b, b3);
      c3 = x.fma(c, c3);
    }
    int at = targetOffset + targetRows[s];
    a0.add(DoubleVector.fromArray(SPECIES, target, at)).intoArray(target, at);
    a1.add(DoubleVector.fromArray(SPECIES, target, at + LANES)).intoArray(target, at + LANES);
    a2.add(DoubleVector.fromArray(SPECIES, target, at + 2 * LANES))
        .intoArray(target, at + 2 * LANES);
    a3.add(DoubleVector.fromArray(SPECIES, target, at + 3 * LANES))
        .intoArray(target, at + 3 * LANES);
    if (s + 1 == to) {
      return;
    }
    at = targetOffset + targetRows[s + 1];
    b0.add(DoubleVector.fromArray(SPECIES, target, at)).intoArray(target, at);
    b1.add(DoubleVector.fromArray(SPECIES, target, at + LANES)).intoArray(target, at + LANES);
    b2.add(DoubleVector.fromArray(SPECIES, target, at + 2 * LANES))
        .intoArray(target, at + 2 * LANES);
    b3.add(DoubleVector.fromArray(SPECIES, target, at + 3 * LANES))
        .intoArray(target, at + 3 * LANES);
    if (s + 2 == to) {
      return;
    }
    at = targetOffset + targetRows[s + 2];
    c0.add(DoubleVector.fromArray(SPECIES, target, at)).intoArray(target, at);
    c1.add(DoubleVector.fromArray(SPECIES, target, at + LANES)).intoArray(target, at + LANES);
    c2.add(DoubleVector.fromArray(SPECIES, target, at + 2 * LANES))
        .intoArray(target, at + 2 * LANES);
    c3.add(DoubleVector.fromArray(SPECIES, target, at + 3 * LANES))
        .intoArray(target, at + 3 * LANES);
  }
}
