package org.exactsdp.internal.floating;

import static org.exactsdp.internal.floating.MultiprecisionDense.HALF;
import static org.exactsdp.internal.floating.MultiprecisionDense.LIMB;

/**
 * A sum of long numbers in a window of digits, which slides up when a larger term arrives. Digit m
 * has the weight 2^(top - 46 m). Terms start at digit 1, so digit 0 takes only carries, and the 17
 * spare bits of each digit let carries wait.
 */
final class MultiprecisionAccumulator extends Accumulator {
  /** So many limbs may be added to a digit between two carries. */
  private static final int PATIENCE = 1 << 15;

  private final int limbs;
  private final long[] digits;
  private int top;
  private int load;

  MultiprecisionAccumulator(int limbs) {
    this.limbs = limbs;
    digits = new long[limbs + 4];
  }

  @Override
  public void add(Dense a, int i) {
    MultiprecisionDense from = (MultiprecisionDense) a;
    long[] words = from.words;
    int at = i * from.stride;
    long header = words[at];
    int length = MultiprecisionDense.length(header);
    if (length == 0) {
      return;
    }
    int offset = admit(MultiprecisionDense.exponent(header), 1);
    int first = 1 + offset / LIMB;
    int down = offset % LIMB;
    int count = Math.min(length, limbs + 2 - first);
    long mask = (1L << down) - 1;
    long spill = 0;
    long[] sum = digits;
    for (int d = 0; d < count; d++) {
      long limb = words[at + 1 + d];
      sum[first + d] += (limb >> down) + spill;
      spill = (limb & mask) << (LIMB - down);
    }
    if (count > 0) {
      sum[first + count] += spill;
    }
  }

  @Override
  public void addProduct(Dense a, int i, Dense b, int j) {
    MultiprecisionDense left = (MultiprecisionDense) a;
    MultiprecisionDense right = (MultiprecisionDense) b;
    addProduct(left.words, i * left.stride, right.words, j * right.stride);
  }

  @Override
  public void addDot(Dense a, int i, int stepA, Dense b, int j, int stepB, int count) {
    MultiprecisionDense left = (MultiprecisionDense) a;
    MultiprecisionDense right = (MultiprecisionDense) b;
    for (int k = 0; k < count; k++) {
      addProduct(
          left.words, (i + k * stepA) * left.stride, right.words, (j + k * stepB) * right.stride);
    }
  }

  /** Forms only the columns of the product that reach the window. */
  private void addProduct(long[] a, int i, long[] b, int j) {
    int lengthA = MultiprecisionDense.length(a[i]);
    int lengthB = MultiprecisionDense.length(b[j]);
    if (lengthA == 0 || lengthB == 0) {
      return;
    }
    int offset =
        admit(MultiprecisionDense.exponent(a[i]) + MultiprecisionDense.exponent(b[j]), lengthA + 1);
    int first = 1 + offset / LIMB;
    int down = offset % LIMB;
    int columns = Math.min(lengthA + lengthB - 1, Math.min(limbs, limbs + 2 - first));
    if (columns <= 0) {
      return;
    }
    long mask = (1L << down) - 1;
    long[] sum = digits;
    long rest = 0;
    long spill = 0;
    for (int d = 0; d < columns; d++) {
      long high = 0;
      long low = 0;
      int last = Math.min(d, lengthA - 1);
      for (int p = Math.max(0, d - lengthB + 1); p <= last; p++) {
        long x = a[i + 1 + p];
        long y = b[j + 1 + d - p];
        high += Math.multiplyHigh(x << 9, y << 9);
        low += x * y;
      }
      long digit = high + rest;
      // The low sum has wrapped round, but what the high one leaves of it is small.
      rest = low - (high << LIMB);
      sum[first + d] += (digit >> down) + spill;
      spill = (digit & mask) << (LIMB - down);
    }
    sum[first + columns] += (rest >> down) + spill;
    sum[first + columns + 1] += (rest & mask) << (LIMB - down);
  }

  /** Makes room for a term with the given exponent, and returns how far below the top it lies. */
  private int admit(int exponent, int weight) {
    if (load == 0) {
      top = exponent;
    } else if (exponent > top || load > PATIENCE) {
      makeRoom(exponent);
    }
    load += weight;
    return top - exponent;
  }

  private void makeRoom(int exponent) {
    if (load > PATIENCE) {
      carry();
    }
    if (exponent > top) {
      int places = (exponent - top + LIMB - 1) / LIMB;
      for (int m = digits.length - 1; m >= 0; m--) {
        digits[m] = m >= places ? digits[m - places] : 0;
      }
      top += places * LIMB;
    }
  }

  /** Brings every digit but the first into [-2^45, 2^45). */
  private void carry() {
    long[] sum = digits;
    long carried = 0;
    for (int m = sum.length - 1; m > 0; m--) {
      long digit = sum[m] + carried;
      carried = (digit + HALF) >> LIMB;
      sum[m] = digit - (carried << LIMB);
    }
    sum[0] += carried;
    load = 1;
  }

  /** Starts an empty sum from one entry of a tile, whose column d has high and low parts. */
  void start(long[] tile, int entry, int exponent) {
    long rest = 0;
    for (int d = 0; d < limbs; d++) {
      digits[d + 1] = tile[2 * d * TileKernels.TILE + entry] + rest;
      rest = tile[(2 * d + 1) * TileKernels.TILE + entry];
    }
    digits[limbs + 1] = rest;
    top = exponent;
    // The kernels split a column differently, and agree after the carry that this brings about.
    load = PATIENCE + 1;
  }

  @Override
  public void negate() {
    for (int m = 0; m < digits.length; m++) {
      digits[m] = -digits[m];
    }
  }

  @Override
  public void shift(int exponent) {
    top += exponent;
  }

  @Override
  public void moveTo(Dense target, int k) {
    MultiprecisionDense to = (MultiprecisionDense) target;
    long[] words = to.words;
    int at = k * to.stride;
    words[at] = 0;
    if (load == 0) {
      return;
    }
    carry();
    load = 0;
    long[] sum = digits;
    int lead = 0;
    while (lead < sum.length && sum[lead] == 0) {
      lead++;
    }
    if (lead == sum.length) {
      return;
    }
    long digit = sum[lead];
    int up = Long.numberOfLeadingZeros(digit ^ (digit >> 63)) - (65 - LIMB);
    int down = LIMB - up;
    long half = 1L << (down - 1);
    int count = Math.min(to.stride - 1, sum.length - lead);
    int length = 0;
    for (int d = 1; d <= count; d++) {
      long next = lead + d < sum.length ? sum[lead + d] : 0;
      long high = (next + half) >> down;
      long limb = (digit << up) + high;
      digit = next - (high << down);
      words[at + d] = limb;
      length = limb == 0 ? length : d;
    }
    words[at] = MultiprecisionDense.header(top - (lead - 1) * LIMB - up, length);
    for (int m = lead; m < sum.length; m++) {
      sum[m] = 0;
    }
  }
}
