package org.exactsdp.internal.rounding.faces;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.integer.Dyadics;

/** The first steps of a factorization L D L^T of a nearly singular matrix, in fixed point. */
final class PivotedLdl {
  private final BlockDigits matrix;
  private final int bits;

  /** The matrix times 2^exponent has entries of at most so many bits. */
  private final int exponent;

  private final BigInteger[] diagonal;
  private final List<Integer> pivots = new ArrayList<>();
  private final List<Integer> others = new ArrayList<>();
  private final List<Integer> pivotSizes = new ArrayList<>();

  /** The columns of L D, and those of L. */
  private final List<BigInteger[]> scaledColumns = new ArrayList<>();

  private final List<BigInteger[]> columns = new ArrayList<>();

  /** Prefers the first rows as pivots, or the last. */
  PivotedLdl(BlockDigits matrix, int bits, boolean fromFirst) {
    this.matrix = matrix;
    this.bits = bits;
    int size = matrix.size();
    Rational largest = Rational.ZERO;
    for (int i = 0; i < size; i++) {
      largest = Collections.max(List.of(largest, matrix.get(i, i)));
    }
    exponent = largest.isZero() ? bits : bits - Dyadics.log2(largest);
    diagonal = new BigInteger[size];
    for (int i = 0; i < size; i++) {
      diagonal[i] = BlockDigits.fixed(matrix.get(i, i), exponent);
      others.add(fromFirst ? i : size - 1 - i);
    }
  }

  /** Takes the first pivot within so many bits of the largest; false if none is positive. */
  boolean step(int slack) {
    BigInteger least = largest().shiftRight(slack).max(BigInteger.ONE);
    int next = 0;
    while (next < others.size() && diagonal[others.get(next)].compareTo(least) < 0) {
      next++;
    }
    if (next == others.size()) {
      return false;
    }
    int pivot = others.remove(next);
    BigInteger[] scaled = new BigInteger[diagonal.length];
    BigInteger[] column = new BigInteger[diagonal.length];
    for (int i : others) {
      BigInteger known = BigInteger.ZERO;
      for (int k = 0; k < columns.size(); k++) {
        known = known.add(columns.get(k)[i].multiply(scaledColumns.get(k)[pivot]));
      }
      scaled[i] =
          BlockDigits.fixed(matrix.get(i, pivot), exponent).subtract(known.shiftRight(bits));
      column[i] = scaled[i].shiftLeft(bits).divide(diagonal[pivot]);
      diagonal[i] = diagonal[i].subtract(column[i].multiply(scaled[i]).shiftRight(bits));
    }
    pivots.add(pivot);
    pivotSizes.add(diagonal[pivot].bitLength() - exponent);
    scaledColumns.add(scaled);
    columns.add(column);
    return true;
  }

  int[] pivots() {
    return pivots.stream().mapToInt(Integer::intValue).toArray();
  }

  int[] others() {
    return others.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns the bits from the least pivot down to what is left, or to the matrix's last digit. */
  int gap() {
    int noise = Math.max(largest().bitLength(), bits - matrix.digits().precision() + 2) - exponent;
    return Collections.min(pivotSizes) - noise;
  }

  /** Returns the factors that make up another column from the pivots' columns. */
  BigInteger[] combination(int other) {
    BigInteger[] factors = new BigInteger[pivots.size()];
    for (int k = factors.length - 1; k >= 0; k--) {
      BigInteger later = BigInteger.ZERO;
      for (int j = k + 1; j < factors.length; j++) {
        later = later.add(columns.get(k)[pivots.get(j)].multiply(factors[j]));
      }
      factors[k] = columns.get(k)[other].subtract(later.shiftRight(bits));
    }
    return factors;
  }

  private BigInteger largest() {
    BigInteger largest = BigInteger.ZERO;
    for (int i : others) {
      largest = largest.max(diagonal[i].abs());
    }
    return largest;
  }
}
