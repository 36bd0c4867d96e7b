package org.exactsdp.internal.floating;

/** A sum of doubles. */
final class DoubleAccumulator extends Accumulator {
  private double sum;

  @Override
  public void add(Dense a, int i) {
    sum += ((DoubleDense) a).values[i];
  }

  @Override
  public void addProduct(Dense a, int i, Dense b, int j) {
    sum += ((DoubleDense) a).values[i] * ((DoubleDense) b).values[j];
  }

  @Override
  public void addDot(Dense a, int i, int stepA, Dense b, int j, int stepB, int count) {
    double[] left = ((DoubleDense) a).values;
    double[] right = ((DoubleDense) b).values;
    double total = sum;
    for (int k = 0; k < count; k++) {
      total += left[i + k * stepA] * right[j + k * stepB];
    }
    sum = total;
  }

  @Override
  public void negate() {
    sum = -sum;
  }

  @Override
  public void shift(int exponent) {
    sum = exponent == -1 ? sum / 2 : Math.scalb(sum, exponent);
  }

  @Override
  public void moveTo(Dense target, int k) {
    ((DoubleDense) target).values[k] = sum;
    sum = 0;
  }
}
