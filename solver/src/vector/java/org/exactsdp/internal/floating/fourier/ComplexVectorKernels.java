package org.exactsdp.internal.floating.fourier;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The complex kernels in Vector API lanes. As in the modular ones, no vector crosses a method
 * boundary. The k-th real part is at k + (k &amp; -LANES).
 */
final class ComplexVectorKernels implements ComplexKernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int STEP = SPECIES.length();

  @Override
  public void sumAndDifference(double[] values, int start, int half) {
    for (int i = start; i < start + half; i += STEP) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, values, i);
      DoubleVector y = DoubleVector.fromArray(SPECIES, values, i + half);
      x.add(y).intoArray(values, i);
      x.sub(y).intoArray(values, i + half);
    }
  }

  @Override
  public void evaluate(
      double[] values, int start, int blocks, int quarter, double[] roots, int firstRoot) {
    for (int block = 0; block < blocks; block++) {
      evaluateBlock(
          values, start + 4 * quarter * block, quarter, roots, ROOTS * (firstRoot + block));
    }
  }

  private static void evaluateBlock(
      double[] values, int start, int quarter, double[] roots, int root) {
    DoubleVector cos1 = DoubleVector.broadcast(SPECIES, roots[root]);
    DoubleVector sin1 = DoubleVector.broadcast(SPECIES, roots[root + 1]);
    DoubleVector cos2 = DoubleVector.broadcast(SPECIES, roots[root + 2]);
    DoubleVector sin2 = DoubleVector.broadcast(SPECIES, roots[root + 3]);
    DoubleVector cos3 = DoubleVector.broadcast(SPECIES, roots[root + 4]);
    DoubleVector sin3 = DoubleVector.broadcast(SPECIES, roots[root + 5]);
    for (int k = 0; k < quarter / 2; k += STEP) {
      int a = start + k + (k & -LANES);
      int b = a + quarter;
      int c = b + quarter;
      int d = c + quarter;
      DoubleVector x = DoubleVector.fromArray(SPECIES, values, b);
      DoubleVector y = DoubleVector.fromArray(SPECIES, values, b + LANES);
      DoubleVector bx = x.mul(cos1).sub(y.mul(sin1));
      DoubleVector by = x.fma(sin1, y.mul(cos1));
      x = DoubleVector.fromArray(SPECIES, values, d);
      y = DoubleVector.fromArray(SPECIES, values, d + LANES);
      DoubleVector dx = x.mul(cos3).sub(y.mul(sin3));
      DoubleVector dy = x.fma(sin3, y.mul(cos3));
      x = DoubleVector.fromArray(SPECIES, values, c);
      y = DoubleVector.fromArray(SPECIES, values, c + LANES);
      DoubleVector cx = x.mul(cos2).sub(y.mul(sin2));
      DoubleVector cy = x.fma(sin2, y.mul(cos2));
      x = DoubleVector.fromArray(SPECIES, values, a);
      y = DoubleVector.fromArray(SPECIES, values, a + LANES);
      DoubleVector even = x.add(cx);
      DoubleVector odd = bx.add(dx);
      even.add(odd).intoArray(values, a);
      even.sub(odd).intoArray(values, b);
      even = y.add(cy);
      odd = by.add(dy);
      even.add(odd).intoArray(values, a + LANES);
      even.sub(odd).intoArray(values, b + LANES);
      even = x.sub(cx);
      odd = dy.sub(by);
      even.add(odd).intoArray(values, c);
      even.sub(odd).intoArray(values, d);
      even = y.sub(cy);
      odd = bx.sub(dx);
      even.add(odd).intoArray(values, c + LANES);
      even.sub(odd).intoArray(values, d + LANES);
    }
  }

  @Override
  public void interpolate(
      double[] values, int start, int blocks, int quarter, double[] roots, int firstRoot) {
    for (int block = 0; block < blocks; block++) {
      interpolateBlock(
          values, start + 4 * quarter * block, quarter, roots, ROOTS * (firstRoot + block));
    }
  }

  private static void interpolateBlock(
      double[] values, int start, int quarter, double[] roots, int root) {
    DoubleVector cos1 = DoubleVector.broadcast(SPECIES, roots[root]);
    DoubleVector sin1 = DoubleVector.broadcast(SPECIES, roots[root + 1]);
    DoubleVector cos2 = DoubleVector.broadcast(SPECIES, roots[root + 2]);
    DoubleVector sin2 = DoubleVector.broadcast(SPECIES, roots[root + 3]);
    DoubleVector cos3 = DoubleVector.broadcast(SPECIES, roots[root + 4]);
    DoubleVector sin3 = DoubleVector.broadcast(SPECIES, roots[root + 5]);
    for (int k = 0; k < quarter / 2; k += STEP) {
      int a = start + k + (k & -LANES);
      int b = a + quarter;
      int c = b + quarter;
      int d = c + quarter;
      DoubleVector x = DoubleVector.fromArray(SPECIES, values, a);
      DoubleVector y = DoubleVector.fromArray(SPECIES, values, b);
      DoubleVector evenX = x.add(y);
      DoubleVector oddX = x.sub(y);
      x = DoubleVector.fromArray(SPECIES, values, c);
      y = DoubleVector.fromArray(SPECIES, values, d);
      DoubleVector sum = x.add(y);
      DoubleVector turnedY = y.sub(x);
      evenX.add(sum).intoArray(values, a);
      evenX = evenX.sub(sum);
      x = DoubleVector.fromArray(SPECIES, values, a + LANES);
      y = DoubleVector.fromArray(SPECIES, values, b + LANES);
      DoubleVector evenY = x.add(y);
      DoubleVector oddY = x.sub(y);
      x = DoubleVector.fromArray(SPECIES, values, c + LANES);
      y = DoubleVector.fromArray(SPECIES, values, d + LANES);
      sum = x.add(y);
      DoubleVector turnedX = x.sub(y);
      evenY.add(sum).intoArray(values, a + LANES);
      evenY = evenY.sub(sum);
      evenX.fma(cos2, evenY.mul(sin2)).intoArray(values, c);
      evenY.mul(cos2).sub(evenX.mul(sin2)).intoArray(values, c + LANES);
      x = oddX.add(turnedX);
      y = oddY.add(turnedY);
      x.fma(cos1, y.mul(sin1)).intoArray(values, b);
      y.mul(cos1).sub(x.mul(sin1)).intoArray(values, b + LANES);
      x = oddX.sub(turnedX);
      y = oddY.sub(turnedY);
      x.fma(cos3, y.mul(sin3)).intoArray(values, d);
      y.mul(cos3).sub(x.mul(sin3)).intoArray(values, d + LANES);
    }
  }

  @Override
  public void multiply(double[] values, double[] factors) {
    for (int k = 0; k < factors.length / 2; k += STEP) {
      int i = k + (k & -LANES);
      DoubleVector x = DoubleVector.fromArray(SPECIES, values, i);
      DoubleVector y = DoubleVector.fromArray(SPECIES, values, i + LANES);
      DoubleVector real = DoubleVector.fromArray(SPECIES, factors, i);
      DoubleVector imaginary = DoubleVector.fromArray(SPECIES, factors, i + LANES);
      x.mul(real).sub(y.mul(imaginary)).intoArray(values, i);
      x.fma(imaginary, y.mul(real)).intoArray(values, i + LANES);
    }
  }

  @Override
  public void addProducts(
      ProductSums sums, double[] target, int at, double[] a, int aStart, double[] b, int bStart) {
    int from = 0;
    for (int to : sums.ends) {
      for (int lane = 0; lane < LANES; lane += 2 * STEP) {
        addSum(sums, from, to, target, at + lane, a, aStart + lane, b, bStart + lane);
      }
      from = to;
      at += CELL;
    }
  }

  /** Two vectors of a cell, if it has two, so that no multiply-add waits for the one before. */
  private static void addSum(
      ProductSums sums,
      int from,
      int to,
      double[] target,
      int at,
      double[] a,
      int aStart,
      double[] b,
      int bStart) {
    int[] left = sums.left;
    int[] right = sums.right;
    DoubleVector xx = DoubleVector.zero(SPECIES);
    DoubleVector xy = xx;
    DoubleVector yx = xx;
    DoubleVector yy = xx;
    DoubleVector nextXx = xx;
    DoubleVector nextXy = xx;
    DoubleVector nextYx = xx;
    DoubleVector nextYy = xx;
    for (int term = from; term < to; term++) {
      int i = aStart + left[term];
      int j = bStart + right[term];
      DoubleVector ax = DoubleVector.fromArray(SPECIES, a, i);
      DoubleVector ay = DoubleVector.fromArray(SPECIES, a, i + LANES);
      DoubleVector bx = DoubleVector.fromArray(SPECIES, b, j);
      DoubleVector by = DoubleVector.fromArray(SPECIES, b, j + LANES);
      xx = ax.fma(bx, xx);
      xy = ax.fma(by, xy);
      yx = ay.fma(bx, yx);
      yy = ay.fma(by, yy);
      if (STEP < LANES) {
        ax = DoubleVector.fromArray(SPECIES, a, i + STEP);
        ay = DoubleVector.fromArray(SPECIES, a, i + STEP + LANES);
        bx = DoubleVector.fromArray(SPECIES, b, j + STEP);
        by = DoubleVector.fromArray(SPECIES, b, j + STEP + LANES);
        nextXx = ax.fma(bx, nextXx);
        nextXy = ax.fma(by, nextXy);
        nextYx = ay.fma(bx, nextYx);
        nextYy = ay.fma(by, nextYy);
      }
    }
    xx.sub(yy).add(DoubleVector.fromArray(SPECIES, target, at)).intoArray(target, at);
    xy.add(yx)
        .add(DoubleVector.fromArray(SPECIES, target, at + LANES))
        .intoArray(target, at + LANES);
    if (STEP < LANES) {
      at += STEP;
      nextXx.sub(nextYy).add(DoubleVector.fromArray(SPECIES, target, at)).intoArray(target, at);
      nextXy
          .add(nextYx)
          .add(DoubleVector.fromArray(SPECIES, target, at + LANES))
          .intoArray(target, at + LANES);
    }
  }
}
