package org.exactsdp.internal.exact.integer;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Binary to decimal without a long division: high 2^k + low is evaluated on groups of six decimal
 * digits, lowest first, with the powers of two converted once.
 */
final class DecimalDigits {
  private static final int GROUP = 1_000_000;
  private static final int GROUP_DIGITS = 6;
  private static final int LIMB_BYTES = 3;

  /** Keeps the sums of a table conversion exact in doubles: 512 * 2^24 * 10^6 < 2^53. */
  private static final int TABLE_LIMBS = 512;

  /** The most limbs that fit 512 groups, so that products fill their transforms. */
  private static final int SPLIT_LIMBS = 425;

  /** Keeps the terms of a convolution below 2^56: 2^16 groups times 10^12. */
  private static final int MAX_LEVEL = 7;

  private static final double[][] LIMB_POWERS = new double[TABLE_LIMBS][];
  private static final List<long[]> SPLIT_TRANSFORMS = new ArrayList<>();
  private static final List<BigInteger> FIVES = new ArrayList<>(List.of(BigInteger.valueOf(5)));
  private static int tabulated;

  private DecimalDigits() {}

  static String print(BigInteger value) {
    if (value.signum() < 0) {
      return "-" + print(value.negate());
    }
    int limbs = (value.bitLength() + 8 * LIMB_BYTES - 1) / (8 * LIMB_BYTES);
    if (limbs > (2 * SPLIT_LIMBS) << MAX_LEVEL) {
      int digits = value.bitLength() / 7;
      BigInteger[] parts = value.divideAndRemainder(BigInteger.TEN.pow(digits));
      String low = BigIntegers.toDecimal(parts[1]);
      return print(parts[0]) + "0".repeat(digits - low.length()) + low;
    }
    return text(groups(value.toByteArray(), 0, limbs));
  }

  /** Returns 5^exponent for an exponent that is a power of two. */
  static synchronized BigInteger fiveToThe(int exponent) {
    int level = Integer.numberOfTrailingZeros(exponent);
    while (FIVES.size() <= level) {
      BigInteger last = FIVES.get(FIVES.size() - 1);
      FIVES.add(BigIntegers.multiply(last, last));
    }
    return FIVES.get(level);
  }

  private static String text(long[] groups) {
    byte[] digits = new byte[groups.length * GROUP_DIGITS];
    int next = digits.length;
    for (long group : groups) {
      int rest = (int) group;
      for (int i = 0; i < GROUP_DIGITS; i++) {
        digits[--next] = (byte) ('0' + rest % 10);
        rest /= 10;
      }
    }
    while (digits[next] == '0') {
      next++;
    }
    return new String(digits, next, digits.length - next, StandardCharsets.ISO_8859_1);
  }

  private static long[] groups(byte[] bytes, int from, int limbs) {
    if (limbs <= TABLE_LIMBS) {
      return byTable(bytes, from, limbs);
    }
    int level = 31 - Integer.numberOfLeadingZeros((limbs - 1) / SPLIT_LIMBS);
    int split = SPLIT_LIMBS << level;
    long[] power = splitTransform(level);
    long[] sum = Convolution.transform(groups(bytes, from + split, limbs - split), power.length);
    Convolution.multiply(sum, power);
    long[] low = groups(bytes, from, split);
    for (int i = 0; i < low.length; i++) {
      sum[i] += low[i];
    }
    return carry(sum);
  }

  private static long[] byTable(byte[] bytes, int from, int limbs) {
    tabulate((limbs + 3) / 4 * 4);
    double[] sum = new double[groupsFor(limbs + 4)];
    double[] four = new double[4];
    for (int i = 0; i < limbs; i += 4) {
      for (int j = 0; j < 4; j++) {
        four[j] = i + j < limbs ? limb(bytes, from + i + j) : 0;
      }
      addFourRows(sum, i, four[0], four[1], four[2], four[3]);
    }
    long[] groups = new long[groupsFor(limbs)];
    for (int i = 0; i < groups.length; i++) {
      groups[i] = (long) sum[i];
    }
    return carry(groups);
  }

  private static void addFourRows(double[] sum, int first, double a, double b, double c, double d) {
    double[] rowA = LIMB_POWERS[first];
    double[] rowB = LIMB_POWERS[first + 1];
    double[] rowC = LIMB_POWERS[first + 2];
    double[] rowD = LIMB_POWERS[first + 3];
    for (int j = 0; j < rowA.length; j++) {
      sum[j] += a * rowA[j] + b * rowB[j] + (c * rowC[j] + d * rowD[j]);
    }
  }

  private static int limb(byte[] bytes, int index) {
    int last = bytes.length - 1 - LIMB_BYTES * index;
    return (bytes[last] & 0xFF)
        | (last < 1 ? 0 : bytes[last - 1] & 0xFF) << 8
        | (last < 2 ? 0 : bytes[last - 2] & 0xFF) << 16;
  }

  /** A limb is worth log(2^24) / log(10^6) = 1.20412 groups, rounded up. */
  private static int groupsFor(int limbs) {
    return (int) (limbs * 1.20412) + 1;
  }

  private static long[] carry(long[] groups) {
    long carry = 0;
    for (int i = 0; i < groups.length; i++) {
      long sum = groups[i] + carry;
      carry = sum / GROUP;
      groups[i] = sum - carry * GROUP;
    }
    return groups;
  }

  /** Fills the first rows of the table of 2^(24 i); each four have one length. */
  private static synchronized void tabulate(int rows) {
    for (; tabulated < rows; tabulated++) {
      double[] row = new double[groupsFor(tabulated | 3)];
      double[] previous = tabulated == 0 ? new double[0] : LIMB_POWERS[tabulated - 1];
      long carry = tabulated == 0 ? 1 : 0;
      for (int j = 0; j < row.length; j++) {
        carry += j < previous.length ? (long) previous[j] << (8 * LIMB_BYTES) : 0;
        row[j] = (double) (carry % GROUP);
        carry /= GROUP;
      }
      LIMB_POWERS[tabulated] = row;
    }
  }

  private static synchronized long[] splitTransform(int level) {
    while (SPLIT_TRANSFORMS.size() <= level) {
      long[] power;
      if (SPLIT_TRANSFORMS.isEmpty()) {
        byte[] bytes = BigInteger.ONE.shiftLeft(8 * LIMB_BYTES * SPLIT_LIMBS).toByteArray();
        power = byTable(bytes, 0, SPLIT_LIMBS + 1);
      } else {
        long[] root = SPLIT_TRANSFORMS.get(SPLIT_TRANSFORMS.size() - 1);
        power = root.clone();
        Convolution.multiply(power, root);
      }
      SPLIT_TRANSFORMS.add(Convolution.transform(carry(power), 1024 << SPLIT_TRANSFORMS.size()));
    }
    return SPLIT_TRANSFORMS.get(level);
  }
}
