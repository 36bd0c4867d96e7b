package org.exactsdp.internal.exact.lifting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.BigIntegers;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.exact.matrix.SparseVector;

/** A sparse vector as integer polynomials over one denominator, made for many dot products. */
public final class ClearedVector {
  private final NumberField field;
  private final int[] places;
  private final List<List<BigInteger>> numerators = new ArrayList<>();
  private final BigInteger denominator;
  private final int height;
  private final int terms;

  /** Each numerator at 2^slot, so that a product of polynomials is one of integers. */
  private BigInteger[] packed = {};

  private int slot;
  private final long[] words;

  public ClearedVector(SparseVector vector) {
    denominator = Scalar.commonDenominator(vector.values());
    places = new int[vector.count()];
    NumberField own = NumberField.RATIONALS;
    int longest = 0;
    int most = 1;
    for (int k = 0; k < places.length; k++) {
      Scalar value = vector.value(k);
      List<BigInteger> numerator =
          value.denominator().equals(denominator)
              ? value.numerator()
              : IntegerPolynomials.scale(
                  value.numerator(), denominator.divide(value.denominator()));
      places[k] = vector.place(k);
      numerators.add(numerator);
      own = own.with(value.field());
      longest = Math.max(longest, IntegerPolynomials.height(numerator));
      most = Math.max(most, numerator.size());
    }
    field = own;
    height = longest;
    terms = most;
    words = new long[terms == 1 && height < Long.SIZE ? places.length : 0];
    for (int k = 0; k < words.length; k++) {
      words[k] = numerators.get(k).get(0).longValue();
    }
  }

  int count() {
    return places.length;
  }

  int place(int k) {
    return places[k];
  }

  List<BigInteger> numerator(int k) {
    return numerators.get(k);
  }

  BigInteger denominator() {
    return denominator;
  }

  NumberField field() {
    return field;
  }

  public Scalar dot(ClearedVector other) {
    long summands = (long) Math.min(count(), other.count()) * Math.min(terms, other.terms);
    int bits = height + other.height + Long.SIZE - Long.numberOfLeadingZeros(summands) + 1;
    boolean inWords = words.length > 0 && other.words.length > 0 && bits < 2 * Long.SIZE;
    // Slots come in few widths, so that a vector is seldom packed again.
    int grain = Math.max(Integer.SIZE, Integer.highestOneBit(bits) / 4);
    int width = (bits / grain + 1) * grain;
    for (int used : new int[] {slot, other.slot}) {
      width = used > width && used <= 2 * width ? used : width;
    }
    BigInteger[] left = inWords ? packed : packed(width);
    BigInteger[] right = inWords ? packed : other.packed(width);
    long low = 0;
    long high = 0;
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0, j = 0; i < places.length && j < other.places.length; ) {
      if (places[i] < other.places[j]) {
        i++;
      } else if (places[i] > other.places[j]) {
        j++;
      } else if (inWords) {
        long term = words[i] * other.words[j];
        low += term;
        high += Math.multiplyHigh(words[i++], other.words[j++]);
        high += Long.compareUnsigned(low, term) < 0 ? 1 : 0;
      } else {
        sum = sum.add(BigIntegers.multiply(left[i++], right[j++]));
      }
    }
    BigInteger total = inWords ? join(high, low) : sum;
    return total.signum() == 0
        ? Scalar.ZERO
        : field
            .with(other.field)
            .element(
                IntegerPolynomials.unpack(total, width, terms + other.terms - 1),
                denominator.multiply(other.denominator));
  }

  /** Returns the integer of 128 bits that has these two words. */
  private static BigInteger join(long high, long low) {
    long above = high - (low >> (Long.SIZE - 1));
    BigInteger signedLow = BigInteger.valueOf(low);
    return above == 0 ? signedLow : BigInteger.valueOf(above).shiftLeft(Long.SIZE).add(signedLow);
  }

  private BigInteger[] packed(int width) {
    if (packed.length == 0 || (terms > 1 && slot != width)) {
      packed = new BigInteger[count()];
      Arrays.setAll(packed, k -> IntegerPolynomials.pack(numerators.get(k), width));
      slot = terms > 1 ? width : 0;
    }
    return packed;
  }
}
