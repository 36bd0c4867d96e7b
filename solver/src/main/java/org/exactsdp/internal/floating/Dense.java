package org.exactsdp.internal.floating;

import java.math.BigInteger;
import org.exactsdp.LimitException;
import org.exactsdp.Rational;

/**
 * A matrix of floating-point numbers. Methods that return a matrix make a new one, of this one's
 * precision. Single entries are named by their {@link #place}, which in a column is the row.
 */
public abstract sealed class Dense permits DoubleDense, MultiprecisionDense {
  private final Precision precision;
  private final int rows;
  private final int columns;

  Dense(Precision precision, int rows, int columns) {
    this.precision = precision;
    this.rows = rows;
    this.columns = columns;
  }

  static int arrayLength(long words) {
    if (words > Integer.MAX_VALUE - 8) {
      throw new LimitException("a matrix of the interior-point method would pass 16 GiB");
    }
    return (int) words;
  }

  public final Precision precision() {
    return precision;
  }

  public final int rows() {
    return rows;
  }

  public final int columns() {
    return columns;
  }

  public final int count() {
    return rows * columns;
  }

  public final int place(int row, int column) {
    return row * columns + column;
  }

  /** Returns entry k times 2^exponent, rounded to a double. */
  public abstract double scaled(int k, int exponent);

  /** Returns an e such that entry k, unless it is 0, is between 2^(e - 4) and 2^e in size. */
  public abstract int exponent(int k);

  /** Returns the sign of entry k; 0 also if it is no finite number. */
  public abstract int signum(int k);

  /** Returns the integer nearest to entry k times 2^exponent. */
  public abstract BigInteger rounded(int k, int exponent);

  /** Sets entry k to value times 2^exponent. */
  public abstract void set(int k, double value, int exponent);

  /** Sets entry k to entry i of a matrix of any precision, times 2^exponent. */
  public abstract void set(int k, Dense source, int i, int exponent);

  /** Sets entry k to a fraction with a positive denominator, times 2^exponent. */
  public abstract void set(int k, BigInteger numerator, BigInteger denominator, int exponent);

  /** Sets entry k to 1 over the square root of the positive entry i of a matrix. */
  public abstract void setInverseRoot(int k, Dense source, int i);

  /** Copies all entries to a matrix of the same shape and precision. */
  abstract void copyTo(Dense twin);

  /** Returns the binary logarithm of the size of entry k. */
  public final double log2(int k) {
    int exponent = signum(k) == 0 ? 0 : exponent(k);
    return exponent + StrictMath.log(Math.abs(scaled(k, -exponent))) / 0.6931471805599453;
  }

  /** Returns the greatest {@link #exponent} of an entry; very negative if all are 0. */
  public abstract int exponent();

  /** Returns the nearest multiple of 2^-bits to entry k, times 2^exponent. */
  public final Rational rational(int k, int bits, int exponent) {
    BigInteger top = rounded(k, bits);
    if (top.signum() == 0) {
      return Rational.ZERO;
    }
    int shift = Math.max(exponent - bits, -top.getLowestSetBit());
    return new Rational(top.shiftLeft(shift), BigInteger.ONE.shiftLeft(shift - exponent + bits));
  }

  /** Returns entry k times 2^exponent. */
  public final Rational rational(int k, int exponent) {
    return signum(k) == 0
        ? Rational.ZERO
        : rational(k, precision.bits() + 4 - exponent(k), exponent);
  }

  /** Returns this matrix times 2^exponent, in another precision. */
  public final Dense at(Precision other, int exponent) {
    Dense copy = other.zero(rows, columns);
    if (exponent == 0 && other.limbs() == precision.limbs()) {
      copyTo(copy);
      return copy;
    }
    other.spreadEntries(
        count(),
        (from, to) -> {
          for (int k = from; k < to; k++) {
            copy.set(k, this, k, exponent);
          }
        });
    return copy;
  }

  public final Dense at(Precision other) {
    return at(other, 0);
  }

  public final Dense select(int[] rowPlaces, int[] columnPlaces) {
    Dense part = precision.zero(rowPlaces.length, columnPlaces.length);
    for (int i = 0; i < rowPlaces.length; i++) {
      for (int j = 0; j < columnPlaces.length; j++) {
        part.set(part.place(i, j), this, place(rowPlaces[i], columnPlaces[j]), 0);
      }
    }
    return part;
  }

  public final Dense transpose() {
    Dense result = precision.zero(columns, rows);
    precision.spreadEntries(
        count(),
        (from, to) -> {
          for (int k = from; k < to; k++) {
            result.set(k, this, place(k % rows, k / rows), 0);
          }
        });
    return result;
  }

  /** Returns {@code this + factor * other}, for a factor with one entry. */
  public final Dense plus(Dense factor, Dense other) {
    Dense result = precision.zero(rows, columns);
    precision.spreadEntries(
        count(),
        (from, to) -> {
          Accumulator sum = precision.accumulator();
          for (int k = from; k < to; k++) {
            sum.add(this, k);
            sum.addProduct(factor, 0, other, k);
            sum.moveTo(result, k);
          }
        });
    return result;
  }

  public final Dense plus(double factor, Dense other) {
    return plus(precision.number(factor, 0), other);
  }

  /** Returns the sum of the products of corresponding entries, as a matrix with one entry. */
  public final Dense dot(Dense other) {
    Dense result = precision.zero(1, 1);
    Accumulator sum = precision.accumulator();
    sum.addDot(this, 0, 1, other, 0, 1, count());
    sum.moveTo(result, 0);
    return result;
  }

  /** Returns the products of corresponding entries. */
  public final Dense entrywise(Dense other) {
    Dense result = precision.zero(rows, columns);
    precision.spreadEntries(
        count(),
        (from, to) -> {
          Accumulator sum = precision.accumulator();
          for (int k = from; k < to; k++) {
            sum.addProduct(this, k, other, k);
            sum.moveTo(result, k);
          }
        });
    return result;
  }

  public final Dense times(Dense other) {
    Dense result = precision.zero(rows, other.columns);
    result.view().addProduct(view(), other.view());
    return result;
  }

  /** Copies the lower triangle onto the upper one. */
  public final void mirror() {
    precision.spread(
        rows,
        count(),
        j -> {
          for (int i = j + 1; i < rows; i++) {
            set(place(j, i), this, place(i, j), 0);
          }
        });
  }

  public final Submatrix view() {
    return new Submatrix(this, 0, rows, columns, columns, 1);
  }
}
