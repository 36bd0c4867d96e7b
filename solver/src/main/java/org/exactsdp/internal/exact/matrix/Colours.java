package org.exactsdp.internal.exact.matrix;

import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.floating.Dense;
import org.exactsdp.internal.floating.Precision;
import org.exactsdp.internal.run.Hashes;
import org.exactsdp.internal.run.Run;

/**
 * Colour refinement by 64-bit hashes. A collision can only leave a partition too coarse, so whoever
 * relies on one must check what it gives.
 */
public final class Colours {
  /** Sums of 2^14 products of such integers are exact in doubles. */
  private static final int WEIGHT_BITS = 19;

  private Colours() {}

  /** Returns the colour of a pair. */
  public static long of(long first, long second) {
    return Hashes.mix(Hashes.mix(first) + second);
  }

  public static long of(Scalar number) {
    return number.isZero() ? 0 : of(number.denominator().hashCode(), number.numerator().hashCode());
  }

  /** Numbers the colours from 0, in the order in which they first occur. */
  public static int[] classes(long[] colours) {
    int[] firsts = new int[4 * Integer.highestOneBit(colours.length + 1)];
    int[] classes = new int[colours.length];
    for (int k = 0, count = 0; k < colours.length; k++) {
      int slot = (int) colours[k] & (firsts.length - 1);
      while (firsts[slot] > 0 && colours[firsts[slot] - 1] != colours[k]) {
        slot = (slot + 1) & (firsts.length - 1);
      }
      if (firsts[slot] == 0) {
        firsts[slot] = k + 1;
        classes[k] = count++;
      } else {
        classes[k] = classes[firsts[slot] - 1];
      }
    }
    return classes;
  }

  /** Returns how many {@link #classes} there are. */
  public static int count(int[] classes) {
    int greatest = -1;
    for (int number : classes) {
      greatest = Math.max(greatest, number);
    }
    return greatest + 1;
  }

  /** Returns the first member of each of the {@link #classes}. */
  public static int[] representatives(int[] classes) {
    int[] firsts = new int[count(classes)];
    for (int k = classes.length - 1; k >= 0; k--) {
      firsts[classes[k]] = k;
    }
    return firsts;
  }

  /**
   * Tells apart the entries of a lower triangle on which the square of a generic matrix differs.
   */
  public static void refineBySquare(long[] colours, int first, int size, Run run) {
    Precision doubles = Precision.of(Precision.DOUBLE_BITS, run);
    Dense generic = doubles.zero(size, size);
    for (int i = 0, k = first; i < size; i++) {
      for (int j = 0; j <= i; j++, k++) {
        generic.set(generic.place(i, j), (double) (colours[k] >>> (Long.SIZE - WEIGHT_BITS)), 0);
      }
    }
    generic.mirror();
    Dense square = doubles.zero(size, size);
    square.view().addLowerProduct(generic.view(), generic.view());
    for (int i = 0, k = first; i < size; i++) {
      for (int j = 0; j <= i; j++, k++) {
        colours[k] = of(colours[k], (long) square.scaled(square.place(i, j), 0));
      }
    }
  }
}
