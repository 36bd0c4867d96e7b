package org.exactsdp.internal.modular.kernels;

import org.exactsdp.internal.modular.PrimeField;

/** The kernels in plain Java. Sums are exact integers, so they need no fused multiply-add. */
final class ScalarKernels implements Kernels {
  @Override
  public void addProducts(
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
      int lanes) {
    for (int s = from; s < to; s++) {
      for (int lane = 0; lane < lanes; lane += 8) {
        addEight(
            target,
            targetOffset + targetRows[s] + lane,
            source,
            sourceOffset + lane,
            sourceRows,
            coefficients,
            coefficientRows,
            s);
      }
    }
  }

  private static void addEight(
      double[] target,
      int to,
      double[] source,
      int offset,
      int[] sourceRows,
      double[] coefficients,
      int[] coefficientRows,
      int s) {
    double a0 = 0;
    double a1 = 0;
    double a2 = 0;
    double a3 = 0;
    double a4 = 0;
    double a5 = 0;
    double a6 = 0;
    double a7 = 0;
    for (int j = 0; j < sourceRows.length; j++) {
      double coefficient = coefficients[coefficientRows[j] + s];
      int at = offset + sourceRows[j];
      a0 += coefficient * source[at];
      a1 += coefficient * source[at + 1];
      a2 += coefficient * source[at + 2];
      a3 += coefficient * source[at + 3];
      a4 += coefficient * source[at + 4];
      a5 += coefficient * source[at + 5];
      a6 += coefficient * source[at + 6];
      a7 += coefficient * source[at + 7];
    }
    target[to] += a0;
    target[to + 1] += a1;
    target[to + 2] += a2;
    target[to + 3] += a3;
    target[to + 4] += a4;
    target[to + 5] += a5;
    target[to + 6] += a6;
    target[to + 7] += a7;
  }

  /** At this size the first quotient may be off by one, hence the second. */
  @Override
  public void reduceRows(PrimeField field, double[] values, int[] rows, int length) {
    for (int row : rows) {
      for (int i = row; i < row + length; i++) {
        values[i] = field.reduce(field.reduce(values[i]));
      }
    }
  }

  private static void addFour(
      PrimeField field, double[] target, int at, double a, double b, double c, double d) {
    target[at] = field.reduce(target[at] + a);
    target[at + 1] = field.reduce(target[at + 1] + b);
    target[at + 2] = field.reduce(target[at + 2] + c);
    target[at + 3] = field.reduce(target[at + 3] + d);
  }

  @Override
  public void addCombination(
      PrimeField field,
      double[] target,
      int targetStart,
      int length,
      double[] coefficients,
      int coefficientStart,
      int count,
      double[] source,
      int sourceStart,
      int stride) {
    for (int first = 0; first < count; first += PrimeField.MAX_TERMS) {
      int last = Math.min(count, first + PrimeField.MAX_TERMS);
      int i = 0;
      for (; i + 4 <= length; i += 4) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int j = first; j < last; j++) {
          double coefficient = coefficients[coefficientStart + j];
          int at = sourceStart + j * stride + i;
          a += coefficient * source[at];
          b += coefficient * source[at + 1];
          c += coefficient * source[at + 2];
          d += coefficient * source[at + 3];
        }
        addFour(field, target, targetStart + i, a, b, c, d);
      }
      for (; i < length; i++) {
        double sum = target[targetStart + i];
        for (int j = first; j < last; j++) {
          sum += coefficients[coefficientStart + j] * source[sourceStart + j * stride + i];
        }
        target[targetStart + i] = field.reduce(sum);
      }
    }
  }

  @Override
  public void addMultiple(
      PrimeField field,
      double[] target,
      int targetStart,
      int length,
      double factor,
      double[] source,
      int sourceStart) {
    for (int i = 0; i < length; i++) {
      target[targetStart + i] =
          field.reduce(target[targetStart + i] + factor * source[sourceStart + i]);
    }
  }

  @Override
  public void multiplyAdd(
      PrimeField field, double[] target, double[] x, double[] y, double[] z, int length) {
    for (int i = 0; i < length; i++) {
      target[i] = field.reduce(x[i] * y[i] + z[i]);
    }
  }

  @Override
  public void scaleAcross(double[] row, double factor, double[] primes, double[] reciprocals) {
    scaleFrom(0, row, factor, primes, reciprocals);
  }

  static void scaleFrom(
      int first, double[] row, double factor, double[] primes, double[] reciprocals) {
    for (int i = first; i < row.length; i++) {
      double x = row[i] * factor;
      row[i] = x - primes[i] * ((x * reciprocals[i] + PrimeField.ROUNDER) - PrimeField.ROUNDER);
    }
  }

  @Override
  public double dot(
      PrimeField field, double[] left, int leftStart, double[] right, int rightStart, int length) {
    double sum = 0;
    for (int first = 0; first < length; first += PrimeField.MAX_TERMS) {
      int last = Math.min(length, first + PrimeField.MAX_TERMS);
      for (int i = first; i < last; i++) {
        sum += left[leftStart + i] * right[rightStart + i];
      }
      sum = field.reduce(sum);
    }
    return sum;
  }
}
