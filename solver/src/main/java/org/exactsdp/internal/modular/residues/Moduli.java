package org.exactsdp.internal.modular.residues;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.internal.exact.integer.BigIntegers;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;

/** Several primes side by side: entry i of a row is a number modulo prime i. */
public final class Moduli {
  private final double[] primes;
  private final double[] reciprocals;

  Moduli(List<PrimeField> fields) {
    primes = new double[fields.size()];
    reciprocals = new double[fields.size()];
    for (int i = 0; i < primes.length; i++) {
      primes[i] = fields.get(i).prime();
      reciprocals[i] = fields.get(i).reciprocal();
    }
  }

  /** Returns the product of the primes. */
  public static BigInteger product(List<PrimeField> fields) {
    if (fields.size() < 2) {
      return BigInteger.valueOf(fields.isEmpty() ? 1 : fields.get(0).prime());
    }
    int half = fields.size() / 2;
    return BigIntegers.multiply(
        product(fields.subList(0, half)), product(fields.subList(half, fields.size())));
  }

  /** Returns a lower bound on the bits that a prime adds to a product. */
  public static double bits(PrimeField field) {
    return Math.log(field.prime()) / Math.log(2) - 1e-6;
  }

  double[] ones() {
    double[] ones = new double[primes.length];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** Returns, modulo each prime, the inverse of the product of the others. */
  static double[] weights(List<PrimeField> fields) {
    return weights(fields, 0, fields.size());
  }

  /** The same for the primes [from, to) alone. */
  static double[] weights(List<PrimeField> fields, int from, int to) {
    Moduli moduli = new Moduli(fields.subList(from, to));
    double[] cofactors = moduli.ones();
    for (int j = 0; j < fields.size(); j++) {
      boolean own = j >= from && j < to;
      double kept = own ? cofactors[j - from] : 0;
      moduli.scale(cofactors, fields.get(j).prime());
      if (own) {
        cofactors[j - from] = kept;
      }
    }
    Arrays.setAll(cofactors, i -> fields.get(from + i).inverse(cofactors[i]));
    return cofactors;
  }

  /** Returns a row for the product of all the factors but each, and a last for that of all. */
  double[][] cofactors(List<PrimeField> factors) {
    return blockCofactors(BlockProduct.cut(factors, 1));
  }

  /** The same for factors that are products of primes. */
  double[][] blockCofactors(List<List<PrimeField>> blocks) {
    double[][] own = new double[blocks.size()][];
    double[][] rows = new double[blocks.size() + 1][];
    rows[0] = ones();
    for (int k = 0; k < own.length; k++) {
      own[k] = ones();
      for (PrimeField field : blocks.get(k)) {
        scale(own[k], field.prime());
      }
      rows[k + 1] = rows[k].clone();
      multiply(rows[k + 1], own[k]);
    }
    double[] later = ones();
    for (int k = own.length - 1; k >= 0; k--) {
      multiply(rows[k], later);
      multiply(later, own[k]);
    }
    return rows;
  }

  /** Multiplies a row of residues by a number below 2^28. */
  void scale(double[] row, double factor) {
    Kernels.forWork(row.length).scaleAcross(row, factor, primes, reciprocals);
  }

  void multiply(double[] row, double[] factors) {
    for (int i = 0; i < row.length; i++) {
      double x = row[i] * factors[i];
      row[i] = x - primes[i] * Math.rint(x * reciprocals[i]);
    }
  }

  /**
   * Adds exact sums to a row. The result is a residue once {@code scale(row, 1)} has centred it.
   */
  void accumulate(double[] row, double[] sums) {
    for (int i = 0; i < row.length; i++) {
      double x = row[i] + sums[i];
      row[i] = x - primes[i] * Math.rint(x * reciprocals[i]);
    }
  }
}
