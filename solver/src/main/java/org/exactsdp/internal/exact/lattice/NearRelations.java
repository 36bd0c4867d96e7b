package org.exactsdp.internal.exact.lattice;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A basis of Z^n whose vectors are short and nearly annul some real linear forms. The forms' digits
 * are taken in a few at a time, so that doubles can do each reduction, and the caller can stop at
 * the first vector that is too good for chance.
 */
final class NearRelations {
  private static final int FEED_BITS = 22;

  private final int size;
  private final int forms;
  private final int bits;
  private final LimbRows vectors;
  private final LimbRows values;
  private final LimbRows firstUnit;

  /** The values count 2^weight times as much as the vectors' entries. */
  private int weight;

  /** Takes the forms' values at each unit vector, times 2^bits. */
  NearRelations(BigInteger[][] unitValues, int bits) {
    size = unitValues.length;
    forms = unitValues[0].length;
    this.bits = bits;
    values = new LimbRows(unitValues);
    BigInteger[][] identity = new BigInteger[size][size];
    BigInteger[][] first = new BigInteger[size][];
    int longest = 0;
    for (int i = 0; i < size; i++) {
      Arrays.fill(identity[i], BigInteger.ZERO);
      identity[i][i] = BigInteger.ONE;
      first[i] = new BigInteger[] {identity[i][0]};
      longest = Math.max(longest, values.bitLength(i));
    }
    vectors = new LimbRows(identity);
    firstUnit = new LimbRows(first);
    weight = Math.min(0, bits - longest);
  }

  /** Starts from a single form. */
  static NearRelations among(BigInteger[] numbers, int bits) {
    BigInteger[][] unitValues = new BigInteger[numbers.length][];
    for (int i = 0; i < numbers.length; i++) {
      unitValues[i] = new BigInteger[] {numbers[i]};
    }
    return new NearRelations(unitValues, bits);
  }

  /** Takes in the next digits, up to so many after the point; false if there are none. */
  boolean feed(int limit) {
    if (weight >= limit) {
      return false;
    }
    weight = Math.min(limit, weight + FEED_BITS);
    int scale = vectors.bitLength(size - 1);
    double[][] rough = new double[size][size + forms];
    for (int i = 0; i < size; i++) {
      vectors.approximate(i, -scale, rough[i], 0);
      values.approximate(i, weight - bits - scale, rough[i], size);
    }
    FloatingLll reduction = new FloatingLll(rough);
    vectors.transform(reduction.change());
    values.transform(reduction.change());
    firstUnit.transform(reduction.dualChange());
    return true;
  }

  /** Returns how many digits after the point have been taken in. */
  int weight() {
    return weight;
  }

  BigInteger[] vector(int index) {
    return vectors.row(index);
  }

  /** Returns about the bit length of a vector's largest entry. */
  int height(int index) {
    return vectors.bitLength(index);
  }

  /** Returns about how many zeros follow the point in the largest value of a form at a vector. */
  int zeros(int index) {
    return bits - values.bitLength(index);
  }

  /** Returns a vector's coefficient in the combination that is (1, 0, ..., 0). */
  BigInteger shareOfFirstUnit(int index) {
    return firstUnit.row(index)[0];
  }
}
