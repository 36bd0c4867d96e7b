package org.exactsdp.internal.modular;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.internal.integer.Limbs;

/** Residues as one matrix product: the limbs of the integers times the powers of the limb base. */
final class PowerTable {
  private static final int MAX_STORED_LIMBS = 3000;

  private final Moduli moduli;
  private final int primes;
  private final int stored;
  private final ExactMatrix powers;
  private final double[] nextPower;

  /** Takes a bound on the bit length of the integers. */
  PowerTable(List<PrimeField> fields, int bits) {
    moduli = new Moduli(fields);
    primes = fields.size();
    int limbs = Limbs.count(bits, Residues.LIMB_BITS);
    stored = limbs <= MAX_STORED_LIMBS ? limbs : ExactMatrix.MAX_TERMS;
    powers = new ExactMatrix(stored, primes);
    nextPower = new double[primes];
    Arrays.fill(nextPower, 1);
    for (int limb = 0; limb < stored; limb++) {
      powers.setRow(limb, nextPower);
      moduli.scale(nextPower, 1 << Residues.LIMB_BITS);
    }
  }

  /** Sets {@code table[i][first + j]} to value j modulo prime i. */
  void fill(int[][] table, int first, List<BigInteger> values) {
    double[][] limbs = new double[values.size()][];
    for (int j = 0; j < limbs.length; j++) {
      limbs[j] = Residues.limbs(values.get(j));
    }
    double[][] residues = new double[limbs.length][primes];
    int length = ExactMatrix.longest(limbs);
    if (length <= stored) {
      addProducts(residues, limbs, length);
    } else {
      addByHorner(residues, limbs, length);
    }
    for (double[] row : residues) {
      moduli.scale(row, 1);
    }
    for (int i = 0; i < primes; i++) {
      copyColumn(residues, i, table[i], first);
    }
  }

  /** Takes integers longer than the table piece by piece, from the top. */
  private void addByHorner(double[][] residues, double[][] limbs, int length) {
    double[][] pieces = new double[limbs.length][];
    for (int from = (length - 1) / stored * stored; from >= 0; from -= stored) {
      for (int j = 0; j < limbs.length; j++) {
        int end = limbs[j].length;
        pieces[j] = Arrays.copyOfRange(limbs[j], Math.min(from, end), Math.min(from + stored, end));
        moduli.multiply(residues[j], nextPower);
      }
      addProducts(residues, pieces, stored);
    }
  }

  private void addProducts(double[][] residues, double[][] limbs, int length) {
    for (int from = 0; from < length; from += ExactMatrix.MAX_TERMS) {
      double[][] sums = powers.times(limbs, from, Math.min(length, from + ExactMatrix.MAX_TERMS));
      for (int j = 0; j < residues.length; j++) {
        moduli.accumulate(residues[j], sums[j]);
      }
    }
  }

  private static void copyColumn(double[][] rows, int column, int[] target, int first) {
    for (int j = 0; j < rows.length; j++) {
      target[first + j] = (int) rows[j][column];
    }
  }
}
