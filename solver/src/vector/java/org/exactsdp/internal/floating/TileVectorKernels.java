package org.exactsdp.internal.floating;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels in Vector API lanes. No vector crosses a method boundary, where it might be boxed.
 */
final class TileVectorKernels implements TileKernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** Doubles within 2^97 of this one are the multiples of 2^46. */
  private static final double OFFSET = 0x1.8p98;

  @Override
  public void multiply(double[] a, int i, double[] b, int j, int length, double[] tile) {
    if (LANES == COLUMNS) {
      multiplyOneVector(a, i, b, j, length, tile);
      return;
    }
    for (int lane = 0; lane < COLUMNS; lane += 2 * LANES) {
      multiplyTwoVectors(a, i, b, j + lane, length, tile, lane);
    }
  }

  /** Eight sums hide the latency of an addition, which four do not. */
  private static void multiplyTwoVectors(
      double[] a, int i, double[] b, int j, int length, double[] tile, int at) {
    DoubleVector left0 = DoubleVector.zero(SPECIES);
    DoubleVector left1 = left0;
    DoubleVector left2 = left0;
    DoubleVector left3 = left0;
    DoubleVector right0 = left0;
    DoubleVector right1 = left0;
    DoubleVector right2 = left0;
    DoubleVector right3 = left0;
    for (int k = 0; k < length; k++) {
      DoubleVector left = DoubleVector.fromArray(SPECIES, b, j + COLUMNS * k);
      DoubleVector right = DoubleVector.fromArray(SPECIES, b, j + COLUMNS * k + LANES);
      DoubleVector x = DoubleVector.broadcast(SPECIES, a[i + ROWS * k]);
      left0 = left0.add(left.mul(x));
      right0 = right0.add(right.mul(x));
      x = DoubleVector.broadcast(SPECIES, a[i + ROWS * k + 1]);
      left1 = left1.add(left.mul(x));
      right1 = right1.add(right.mul(x));
      x = DoubleVector.broadcast(SPECIES, a[i + ROWS * k + 2]);
      left2 = left2.add(left.mul(x));
      right2 = right2.add(right.mul(x));
      x = DoubleVector.broadcast(SPECIES, a[i + ROWS * k + 3]);
      left3 = left3.add(left.mul(x));
      right3 = right3.add(right.mul(x));
    }
    left0.intoArray(tile, at);
    right0.intoArray(tile, at + LANES);
    left1.intoArray(tile, at + COLUMNS);
    right1.intoArray(tile, at + COLUMNS + LANES);
    left2.intoArray(tile, at + 2 * COLUMNS);
    right2.intoArray(tile, at + 2 * COLUMNS + LANES);
    left3.intoArray(tile, at + 3 * COLUMNS);
    right3.intoArray(tile, at + 3 * COLUMNS + LANES);
  }

  private static void multiplyOneVector(
      double[] a, int i, double[] b, int j, int length, double[] tile) {
    DoubleVector sum0 = DoubleVector.zero(SPECIES);
    DoubleVector sum1 = sum0;
    DoubleVector sum2 = sum0;
    DoubleVector sum3 = sum0;
    for (int k = 0; k < length; k++) {
      DoubleVector y = DoubleVector.fromArray(SPECIES, b, j + COLUMNS * k);
      sum0 = sum0.add(y.mul(DoubleVector.broadcast(SPECIES, a[i + ROWS * k])));
      sum1 = sum1.add(y.mul(DoubleVector.broadcast(SPECIES, a[i + ROWS * k + 1])));
      sum2 = sum2.add(y.mul(DoubleVector.broadcast(SPECIES, a[i + ROWS * k + 2])));
      sum3 = sum3.add(y.mul(DoubleVector.broadcast(SPECIES, a[i + ROWS * k + 3])));
    }
    sum0.intoArray(tile, 0);
    sum1.intoArray(tile, COLUMNS);
    sum2.intoArray(tile, 2 * COLUMNS);
    sum3.intoArray(tile, 3 * COLUMNS);
  }

  @Override
  public void addLimbProducts(
      double[] a, int i, double[] b, int j, int length, long[] tiles, int at, double[] parts) {
    for (int lane = 0; lane < COLUMNS; lane += LANES) {
      sumLimbProducts(a, i, b, j + lane, length, parts, lane);
    }
    for (int k = 0; k < TILE; k++) {
      tiles[at + k] += (long) ((parts[k] - OFFSET) * 0x1p-46);
      tiles[at + TILE + k] += (long) parts[TILE + k];
    }
  }

  /**
   * The high sum rounds each product to a multiple of 2^46. The difference of two high sums is
   * exact, so a second fused multiply-add gives exactly what was lost, which is at most 2^45.
   */
  private static void sumLimbProducts(
      double[] a, int i, double[] b, int j, int length, double[] parts, int at) {
    DoubleVector high0 = DoubleVector.broadcast(SPECIES, OFFSET);
    DoubleVector high1 = high0;
    DoubleVector high2 = high0;
    DoubleVector high3 = high0;
    DoubleVector low0 = DoubleVector.zero(SPECIES);
    DoubleVector low1 = low0;
    DoubleVector low2 = low0;
    DoubleVector low3 = low0;
    for (int k = 0; k < length; k++) {
      DoubleVector y = DoubleVector.fromArray(SPECIES, b, j + COLUMNS * k);
      DoubleVector x = DoubleVector.broadcast(SPECIES, a[i + ROWS * k]);
      DoubleVector next = x.fma(y, high0);
      low0 = low0.add(x.fma(y, high0.sub(next)));
      high0 = next;
      x = DoubleVector.broadcast(SPECIES, a[i + ROWS * k + 1]);
      next = x.fma(y, high1);
      low1 = low1.add(x.fma(y, high1.sub(next)));
      high1 = next;
      x = DoubleVector.broadcast(SPECIES, a[i + ROWS * k + 2]);
      next = x.fma(y, high2);
      low2 = low2.add(x.fma(y, high2.sub(next)));
      high2 = next;
      x = DoubleVector.broadcast(SPECIES, a[i + ROWS * k + 3]);
      next = x.fma(y, high3);
      low3 = low3.add(x.fma(y, high3.sub(next)));
      high3 = next;
    }
    high0.intoArray(parts, at);
    high1.intoArray(parts, at + COLUMNS);
    high2.intoArray(parts, at + 2 * COLUMNS);
    high3.intoArray(parts, at + 3 * COLUMNS);
    low0.intoArray(parts, at + TILE);
    low1.intoArray(parts, at + TILE + COLUMNS);
    low2.intoArray(parts, at + TILE + 2 * COLUMNS);
    low3.intoArray(parts, at + TILE + 3 * COLUMNS);
  }
}
