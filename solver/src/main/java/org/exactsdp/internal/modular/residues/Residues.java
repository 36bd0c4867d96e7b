package org.exactsdp.internal.modular.residues;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.internal.exact.integer.Limbs;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.run.Run;

/** Reduces integers modulo primes. */
public final class Residues {
  static final int LIMB_BITS = 23;
  private static final int PRIME_BATCH = 1024;

  /** Below this many limb operations, setting up a matrix product costs more than it saves. */
  private static final int PLAIN_WORK = 3000;

  private Residues() {}

  public static double[] of(PrimeField field, List<BigInteger> values) {
    double[] residues = new double[values.size()];
    for (int i = 0; i < residues.length; i++) {
      residues[i] = field.of(values.get(i));
    }
    return residues;
  }

  /** Returns, for each field, the centred residues of all the values. */
  public static int[][] of(List<PrimeField> fields, List<BigInteger> values, Run run) {
    int bits = 0;
    for (BigInteger value : values) {
      bits = Math.max(bits, value.bitLength());
    }
    int limbs = Limbs.count(bits, LIMB_BITS);
    int[][] table = new int[fields.size()][values.size()];
    if (bits < Long.SIZE || (long) limbs * fields.size() * values.size() < PLAIN_WORK) {
      for (int i = 0; i < table.length; i++) {
        for (int j = 0; j < values.size(); j++) {
          table[i][j] = (int) fields.get(i).of(values.get(j));
        }
      }
    } else if (paysInBlocks(Math.min(limbs, fields.size()), values.size())) {
      BlockResidues.fill(table, fields, values, limbs, run);
    } else {
      for (int from = 0; from < fields.size(); from += PRIME_BATCH) {
        int to = Math.min(fields.size(), from + PRIME_BATCH);
        int[][] rows = Arrays.copyOfRange(table, from, to);
        PowerTable powers = new PowerTable(fields.subList(from, to), bits);
        Batches.forEach(
            run,
            values.size(),
            PanelMatrix.BATCH,
            (first, end) -> powers.fill(rows, first, values.subList(first, end)));
      }
    }
    return table;
  }

  /** Tells whether a {@link BlockProduct} beats a full table, for so many words and integers. */
  static boolean paysInBlocks(int words, int integers) {
    return words > 300 && (long) words * integers > 100_000 && integers >= Kernels.PANEL;
  }

  /** Returns a range of a row of such a table as the doubles that {@link PrimeField} works on. */
  public static double[] slice(int[] row, int from, int to) {
    double[] residues = new double[to - from];
    get(row, from, to, residues);
    return residues;
  }

  /** Returns residues in half the room. */
  public static int[] asIntegers(double[] residues) {
    int[] row = new int[residues.length];
    put(residues, row.length, row, 0);
    return row;
  }

  public static void get(int[] row, int from, int to, double[] into) {
    for (int i = 0; i < to - from; i++) {
      into[i] = row[from + i];
    }
  }

  public static void put(double[] residues, int count, int[] row, int from) {
    put(residues, 0, count, row, from);
  }

  /** Adding the rounder leaves an integer in the low bits, with none of the checks of a cast. */
  static void put(double[] residues, int start, int count, int[] row, int from) {
    for (int i = 0; i < count; i++) {
      row[from + i] = (int) Double.doubleToRawLongBits(residues[start + i] + PrimeField.ROUNDER);
    }
  }
}
