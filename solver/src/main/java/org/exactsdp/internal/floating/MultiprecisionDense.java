package org.exactsdp.internal.floating;

import java.math.BigInteger;

/**
 * A matrix of long numbers. An entry is a header, with its exponent e and its length, and then that
 * many signed limbs, of which limb d has the weight 2^(e - 46 (d + 1)). No limb passes 1.5 times
 * 2^45 in size and the first is at least 2^43; 0 has no limbs.
 */
final class MultiprecisionDense extends Dense {
  /** The vector kernel can add 127 products of such limbs exactly in two doubles. */
  static final int LIMB = 46;

  static final long HALF = 1L << (LIMB - 1);

  final long[] words;
  final int stride;

  MultiprecisionDense(Precision precision, int rows, int columns) {
    super(precision, rows, columns);
    stride = precision.limbs() + 1;
    words = new long[arrayLength((long) rows * columns * stride)];
  }

  static long header(int exponent, int length) {
    return (long) exponent << 32 | length;
  }

  static int exponent(long header) {
    return (int) (header >> 32);
  }

  static int length(long header) {
    return (int) header;
  }

  @Override
  public double scaled(int k, int exponent) {
    int at = k * stride;
    int length = length(words[at]);
    if (length == 0) {
      return 0;
    }
    double lead = words[at + 1] + (length > 1 ? words[at + 2] * 0x1p-46 : 0);
    return DoubleDense.scale(lead, exponent(words[at]) - LIMB + exponent);
  }

  @Override
  public int exponent(int k) {
    return exponent(words[k * stride]);
  }

  @Override
  public int exponent() {
    int greatest = Integer.MIN_VALUE / 4;
    for (int at = 0; at < words.length; at += stride) {
      greatest = length(words[at]) == 0 ? greatest : Math.max(greatest, exponent(words[at]));
    }
    return greatest;
  }

  @Override
  void copyTo(Dense twin) {
    System.arraycopy(words, 0, ((MultiprecisionDense) twin).words, 0, words.length);
  }

  @Override
  public int signum(int k) {
    return length(words[k * stride]) == 0 ? 0 : Long.signum(words[k * stride + 1]);
  }

  @Override
  public BigInteger rounded(int k, int exponent) {
    int at = k * stride;
    int wholeBits = exponent(words[at]) + exponent;
    int length = Math.min(length(words[at]), Math.floorDiv(wholeBits, LIMB) + 2);
    if (length <= 0) {
      return BigInteger.ZERO;
    }
    BigInteger whole = BigInteger.valueOf(words[at + 1]);
    for (int d = 2; d <= length; d++) {
      whole = whole.shiftLeft(LIMB).add(BigInteger.valueOf(words[at + d]));
    }
    int shift = wholeBits - length * LIMB;
    return shift >= 0
        ? whole.shiftLeft(shift)
        : whole.shiftLeft(shift + 1).add(BigInteger.ONE).shiftRight(1);
  }

  @Override
  public void set(int k, double value, int exponent) {
    int at = k * stride;
    if (value == 0 || !Double.isFinite(value)) {
      words[at] = 0;
    } else if (Math.abs(value) < 0x1p-900) {
      set(k, value * 0x1p900, exponent - 900);
    } else {
      int own = Math.getExponent(value) + 2;
      double lead = Math.scalb(value, LIMB - own);
      words[at + 1] = (long) Math.rint(lead);
      words[at + 2] = (long) ((lead - Math.rint(lead)) * 0x1p46);
      words[at] = header(own + exponent, words[at + 2] == 0 ? 1 : 2);
    }
  }

  @Override
  public void set(int k, Dense source, int i, int exponent) {
    if (source instanceof MultiprecisionDense from) {
      long header = from.words[i * from.stride];
      int length = Math.min(length(header), stride - 1);
      for (int d = 1; d <= length; d++) {
        words[k * stride + d] = from.words[i * from.stride + d];
      }
      words[k * stride] = header(exponent(header) + exponent, length);
    } else {
      set(k, source.scaled(i, 0), exponent);
    }
  }

  @Override
  public void set(int k, BigInteger numerator, BigInteger denominator, int exponent) {
    int twos = denominator.getLowestSetBit();
    boolean dyadic = twos + 1 == denominator.bitLength();
    if (numerator.signum() == 0 || (dyadic && numerator.bitLength() <= Precision.DOUBLE_BITS)) {
      set(k, (double) numerator.longValue(), exponent - twos);
      return;
    }
    int limbs = stride - 1;
    BigInteger whole = numerator;
    int unit = exponent - twos;
    if (!dyadic) {
      int extra = limbs * LIMB + denominator.bitLength() - whole.bitLength();
      whole = whole.shiftLeft(extra).divide(denominator);
      unit = exponent - extra;
    }
    int bits = whole.bitLength() + 1;
    int length = Math.min(limbs, (bits + LIMB - 1) / LIMB);
    whole = whole.shiftLeft(length * LIMB - bits);
    long carry = 0;
    for (int d = length; d > 1; d--) {
      long limb = (whole.longValue() & (2 * HALF - 1)) + carry;
      carry = (limb + HALF) >> LIMB;
      words[k * stride + d] = limb - (carry << LIMB);
      whole = whole.shiftRight(LIMB);
    }
    words[k * stride + 1] = whole.longValue() + carry;
    words[k * stride] = header(unit + bits, length);
  }

  /** Newton's method: y becomes y + y (1 - a y²) / 2. */
  @Override
  public void setInverseRoot(int k, Dense source, int i) {
    int half = source.exponent(i) / 2;
    MultiprecisionDense work = new MultiprecisionDense(precision(), 3, 1);
    work.set(0, 1 / Math.sqrt(source.scaled(i, -2 * half)), -half);
    work.set(2, -1, 0);
    Accumulator sum = precision().accumulator();
    for (int bits = 50; bits < precision().bits(); bits = 2 * bits - 1) {
      sum.addProduct(work, 0, work, 0);
      sum.moveTo(work, 1);
      sum.addProduct(source, i, work, 1);
      sum.add(work, 2);
      sum.negate();
      sum.shift(-1);
      sum.moveTo(work, 1);
      sum.add(work, 0);
      sum.addProduct(work, 0, work, 1);
      sum.moveTo(work, 0);
      // Limbs past the correct ones would only make the next round dearer.
      int kept = Math.min(length(work.words[0]), 2 * bits / LIMB + 2);
      work.words[0] = header(work.exponent(0), kept);
    }
    set(k, work, 0, 0);
  }
}
