package org.exactsdp.internal.modular;

import java.math.BigInteger;
import java.util.List;
import org.exactsdp.internal.integer.Limbs;

/** Cofactor sums as one matrix product with the limbs of the cofactors, for many integers. */
final class CofactorTable implements ChineseRemainder.CofactorSums {
  private final int primes;
  private final int limbs;
  private final ExactMatrix cofactors;

  CofactorTable(List<PrimeField> fields) {
    BigInteger modulus = Moduli.product(fields);
    primes = fields.size();
    limbs = Limbs.count(modulus.bitLength(), Residues.LIMB_BITS);
    cofactors = new ExactMatrix(primes, limbs);
    for (int i = 0; i < primes; i++) {
      cofactors.setRow(
          i, Residues.limbs(modulus.divide(BigInteger.valueOf(fields.get(i).prime()))));
    }
  }

  @Override
  public BigInteger[] of(double[][] rows) {
    long[][] totals = new long[rows.length][limbs];
    for (int from = 0; from < primes; from += ExactMatrix.MAX_TERMS) {
      double[][] part = cofactors.times(rows, from, Math.min(primes, from + ExactMatrix.MAX_TERMS));
      for (int j = 0; j < rows.length; j++) {
        add(totals[j], part[j]);
      }
    }
    BigInteger[] sums = new BigInteger[rows.length];
    for (int j = 0; j < sums.length; j++) {
      sums[j] = Limbs.join(totals[j], Residues.LIMB_BITS);
    }
    return sums;
  }

  private static void add(long[] total, double[] part) {
    for (int k = 0; k < total.length; k++) {
      total[k] += (long) part[k];
    }
  }
}
