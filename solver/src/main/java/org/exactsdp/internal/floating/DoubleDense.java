package org.exactsdp.internal.floating;

import java.math.BigInteger;

/** A matrix of doubles. */
final class DoubleDense extends Dense {
  final double[] values;

  DoubleDense(Precision precision, int rows, int columns) {
    super(precision, rows, columns);
    values = new double[arrayLength((long) rows * columns)];
  }

  /** Does what {@link Math#scalb} does, by one product where the power of two is a double. */
  static double scale(double value, int exponent) {
    return Double.MIN_EXPONENT <= exponent && exponent <= Double.MAX_EXPONENT
        ? value * Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52)
        : Math.scalb(value, exponent);
  }

  @Override
  public double scaled(int k, int exponent) {
    return scale(values[k], exponent);
  }

  @Override
  public int exponent(int k) {
    return Math.getExponent(values[k]) + 1;
  }

  @Override
  public int exponent() {
    double greatest = 0;
    for (double value : values) {
      double size = Math.abs(value);
      greatest = size > greatest && size < Double.POSITIVE_INFINITY ? size : greatest;
    }
    return greatest == 0 ? Integer.MIN_VALUE / 4 : Math.getExponent(greatest) + 1;
  }

  @Override
  void copyTo(Dense twin) {
    System.arraycopy(values, 0, ((DoubleDense) twin).values, 0, values.length);
  }

  @Override
  public int signum(int k) {
    double value = values[k];
    return value == 0 || !Double.isFinite(value) ? 0 : value > 0 ? 1 : -1;
  }

  @Override
  public BigInteger rounded(int k, int exponent) {
    int excess = signum(k) == 0 ? 0 : Math.max(0, exponent(k) + exponent - 60);
    return BigInteger.valueOf(Math.round(scaled(k, exponent - excess))).shiftLeft(excess);
  }

  @Override
  public void set(int k, double value, int exponent) {
    values[k] = scale(value, exponent);
  }

  @Override
  public void set(int k, Dense source, int i, int exponent) {
    values[k] = source.scaled(i, exponent);
  }

  @Override
  public void set(int k, BigInteger numerator, BigInteger denominator, int exponent) {
    int top = Math.max(0, numerator.bitLength() - 62);
    int bottom = Math.max(0, denominator.bitLength() - 62);
    double quotient =
        (double) numerator.shiftRight(top).longValue() / denominator.shiftRight(bottom).longValue();
    values[k] = Math.scalb(quotient, exponent + top - bottom);
  }

  @Override
  public void setInverseRoot(int k, Dense source, int i) {
    values[k] = 1 / Math.sqrt(source.scaled(i, 0));
  }
}
