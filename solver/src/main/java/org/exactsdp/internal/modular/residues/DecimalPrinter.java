package org.exactsdp.internal.modular.residues;

import static org.exactsdp.internal.modular.residues.BlockProduct.WIDTH;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.exactsdp.internal.exact.integer.BigIntegers;
import org.exactsdp.internal.exact.integer.Limbs;
import org.exactsdp.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Prints lists of integers. Many long ones go side by side through a {@link BlockProduct}, whose
 * tables are kept for the next list. One thread at a time calls it.
 */
public final class DecimalPrinter {
  private static final int GROUP_DIGITS = 6;
  private static final int BASE = 1_000_000;

  /** From so many bits in all, threads pay. */
  private static final int SHARED_BITS = 200_000;

  private final Run run;
  private @Nullable BlockDigits converter;

  /** The most limbs that the converter takes. */
  private int capacity;

  public DecimalPrinter(Run run) {
    this.run = run;
  }

  /** Returns what {@link BigInteger#toString()} does for each. */
  public List<String> print(List<BigInteger> values) {
    IntSummaryStatistics bits = values.stream().mapToInt(BigInteger::bitLength).summaryStatistics();
    if (bits.getSum() <= SHARED_BITS) {
      return values.stream().map(BigInteger::toString).toList();
    }
    int limbs = Limbs.count(bits.getMax() + 1, Residues.LIMB_BITS);
    if (values.size() < 2 * WIDTH || limbs < 100 || bits.getAverage() < bits.getMax() / 2.0) {
      return run.parallel(values.size(), i -> BigIntegers.toDecimal(values.get(i)));
    }
    BlockDigits digits = converter(limbs);
    String[] texts = new String[values.size()];
    Batches.forEach(
        run,
        texts.length,
        WIDTH,
        (from, to) -> {
          BlockProduct.Batch batch = digits.batch();
          for (int j = from; j < to; j++) {
            Limbs.split(values.get(j).abs(), Residues.LIMB_BITS, batch.words, j - from, WIDTH);
          }
          long[][] groups = digits.finish(batch, to - from);
          for (int j = from; j < to; j++) {
            texts[j] = text(groups[j - from], values.get(j).signum() < 0);
          }
        });
    return List.of(texts);
  }

  private BlockDigits converter(int limbs) {
    if (converter == null || limbs > capacity || 2 * limbs < capacity) {
      AuxiliaryPrimes auxiliary = new AuxiliaryPrimes(limbs);
      int size = auxiliary.blockSize();
      int blocks = limbs / size + 1;
      capacity = blocks * size;
      converter =
          new BlockDigits(
              auxiliary,
              Collections.nCopies(blocks, auxiliary.places(1 << Residues.LIMB_BITS)),
              run.parallel(
                  blocks, k -> groups(BigInteger.ONE.shiftLeft(Residues.LIMB_BITS * size * k))),
              BASE,
              DecimalPrinter::groups,
              run);
    }
    return converter;
  }

  private static double[] groups(BigInteger value) {
    String text = BigIntegers.toDecimal(value);
    double[] groups = new double[(text.length() + GROUP_DIGITS - 1) / GROUP_DIGITS];
    for (int i = 0, end = text.length(); end > 0; i++, end -= GROUP_DIGITS) {
      groups[i] = Integer.parseInt(text, Math.max(0, end - GROUP_DIGITS), end, 10);
    }
    return groups;
  }

  /** The groups have either sign, and their sum is not negative. */
  private static String text(long[] groups, boolean negative) {
    byte[] digits = new byte[1 + groups.length * GROUP_DIGITS];
    int next = digits.length;
    long carry = 0;
    for (long group : groups) {
      long sum = group + carry;
      carry = Math.floorDiv(sum, BASE);
      int rest = (int) (sum - carry * BASE);
      next -= GROUP_DIGITS;
      putThree(rest / 1000, digits, next);
      putThree(rest % 1000, digits, next + 3);
    }
    while (next < digits.length - 1 && digits[next] == '0') {
      next++;
    }
    if (negative) {
      digits[--next] = '-';
    }
    return new String(digits, next, digits.length - next, StandardCharsets.ISO_8859_1);
  }

  /** For a number below 1000, these products and shifts are its quotients by 100 and 10. */
  private static void putThree(int number, byte[] digits, int at) {
    int hundreds = (number * 41) >> 12;
    int tens = (number * 205) >> 11;
    digits[at] = (byte) ('0' + hundreds);
    digits[at + 1] = (byte) ('0' + tens - 10 * hundreds);
    digits[at + 2] = (byte) ('0' + number - 10 * tens);
  }
}
