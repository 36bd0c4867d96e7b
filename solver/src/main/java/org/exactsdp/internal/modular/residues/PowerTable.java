package org.exactsdp.internal.modular.residues;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.internal.exact.integer.Limbs;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;

/** Residues as one matrix product: the limbs of the integers times the powers of the limb base. */
final class PowerTable {
  private static final int MAX_STORED_LIMBS = 3000;

  private final Moduli moduli;
  private final int primes;
  private final int stored;
  private final PanelMatrix powers;
  private final double[] nextPower;

  /** Takes a bound on the bit length of the integers. */
  PowerTable(List<PrimeField> fields, int bits) {
    moduli = new Moduli(fields);
    primes = fields.size();
    int limbs = Limbs.count(bits, Residues.LIMB_BITS);
    stored = limbs <= MAX_STORED_LIMBS ? limbs : Kernels.EXACT_TERMS;
    powers = new PanelMatrix(stored, primes);
    nextPower = new double[primes];
    Arrays.fill(nextPower, 1);
    for (int limb = 0; limb < stored; limb++) {
      powers.setRow(limb, nextPower);
      moduli.scale(nextPower, 1 << Residues.LIMB_BITS);
    }
  }

  /** Sets {@code table[i][first + j]} to value j modulo prime i. */
  void fill(int[][] table, int first, List<BigInteger> values) {
    int bits = 0;
    for (BigInteger value : values) {
      bits = Math.max(bits, value.bitLength());
    }
    PanelMatrix.Left limbs =
        new PanelMatrix.Left(values.size(), Limbs.count(bits, Residues.LIMB_BITS));
    for (int j = 0; j < limbs.rows(); j++) {
      limbs.setRow(j, values.get(j));
    }
    // Integers longer than the table go piece by piece, by Horner's rule.
    int top = (limbs.columns() - 1) / stored * stored;
    double[][] residues = new double[limbs.rows()][primes];
    addProducts(residues, limbs, top, limbs.columns() - top);
    for (int from = top - stored; from >= 0; from -= stored) {
      for (double[] row : residues) {
        moduli.multiply(row, nextPower);
      }
      addProducts(residues, limbs, from, stored);
    }
    for (double[] row : residues) {
      moduli.scale(row, 1);
    }
    for (int i = 0; i < primes; i++) {
      copyColumn(residues, i, table[i], first);
    }
  }

  private void addProducts(double[][] residues, PanelMatrix.Left limbs, int first, int count) {
    for (int from = 0; from < count; from += Kernels.EXACT_TERMS) {
      double[][] sums =
          powers.times(limbs, first + from, from, Math.min(count - from, Kernels.EXACT_TERMS));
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
