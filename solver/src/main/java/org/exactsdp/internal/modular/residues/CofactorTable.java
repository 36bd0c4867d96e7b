package org.exactsdp.internal.modular.residues;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.internal.exact.integer.Limbs;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;

/** Cofactor sums as one matrix product with the limbs of the cofactors, for many integers. */
final class CofactorTable implements ChineseRemainder.CofactorSums {
  private final int primes;
  private final int limbs;
  private final PanelMatrix cofactors;

  CofactorTable(List<PrimeField> fields) {
    BigInteger modulus = Moduli.product(fields);
    primes = fields.size();
    limbs = Limbs.count(modulus.bitLength(), Residues.LIMB_BITS);
    cofactors = new PanelMatrix(primes, limbs);
    for (int i = 0; i < primes; i++) {
      cofactors.setRow(
          i,
          Limbs.split(
              modulus.divide(BigInteger.valueOf(fields.get(i).prime())), Residues.LIMB_BITS));
    }
  }

  @Override
  public BigInteger[] of(PanelMatrix.Left rows) {
    List<double[][]> parts = new ArrayList<>();
    for (int from = 0; from < primes; from += Kernels.EXACT_TERMS) {
      parts.add(cofactors.times(rows, from, from, Math.min(primes - from, Kernels.EXACT_TERMS)));
    }
    BigInteger[] sums = new BigInteger[rows.rows()];
    long[] total = new long[limbs];
    for (int j = 0; j < sums.length; j++) {
      Arrays.fill(total, 0);
      for (double[][] part : parts) {
        add(total, part[j]);
      }
      sums[j] = Limbs.join(total, Residues.LIMB_BITS);
    }
    return sums;
  }

  private static void add(long[] total, double[] part) {
    for (int k = 0; k < total.length; k++) {
      total[k] += (long) part[k];
    }
  }
}
