package org.exactsdp.internal.exact.lifting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The centred digits of some integers in a prime base, worked out as far as they are asked for. */
final class PadicDigits {
  private final BigInteger base;
  private final long prime;

  /** What is left of each number: here while it is long, and then in the words. */
  private final @Nullable BigInteger[] rests;

  private final long[] words;
  private final List<int[]> planes = new ArrayList<>();
  private boolean finished;

  PadicDigits(List<BigInteger> numbers, int prime) {
    this.prime = prime;
    base = BigInteger.valueOf(prime);
    rests = new BigInteger[numbers.size()];
    words = new long[numbers.size()];
    for (int i = 0; i < words.length; i++) {
      keep(i, numbers.get(i));
    }
  }

  /** Returns how many planes, of the first so many, may hold a digit other than 0. */
  int count(int wanted) {
    while (!finished && planes.size() < wanted) {
      extend();
    }
    return Math.min(wanted, planes.size());
  }

  /** Returns one digit of every number; the position is below a {@link #count}. */
  int[] plane(int position) {
    return planes.get(position);
  }

  private void extend() {
    int[] plane = new int[words.length];
    finished = true;
    for (int i = 0; i < plane.length; i++) {
      BigInteger rest = rests[i];
      if (rest != null) {
        BigInteger[] division = rest.divideAndRemainder(base);
        long over = nearestQuotient(division[1].longValue());
        plane[i] = (int) (division[1].longValue() - over * prime);
        keep(i, division[0].add(BigInteger.valueOf(over)));
        finished = false;
      } else if (words[i] != 0) {
        long over = nearestQuotient(words[i]);
        plane[i] = (int) (words[i] - over * prime);
        words[i] = over;
        finished &= over == 0;
      }
    }
    planes.add(plane);
  }

  private long nearestQuotient(long value) {
    return Math.floorDiv(value + prime / 2, prime);
  }

  private void keep(int i, BigInteger rest) {
    boolean fits = rest.bitLength() < Long.SIZE - 1;
    rests[i] = fits ? null : rest;
    words[i] = fits ? rest.longValue() : 0;
  }
}
