package org.exactsdp.internal.modular;

import java.math.BigInteger;
import java.util.List;
import org.exactsdp.internal.exact.integer.BigIntegers;

/** Several primes side by side: entry i of a row is a number modulo prime i. */
final class Moduli {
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
  static BigInteger product(List<PrimeField> fields) {
    if (fields.size() < 2) {
      return BigInteger.valueOf(fields.isEmpty() ? 1 : fields.get(0).prime());
    }
    int half = fields.size() / 2;
    return BigIntegers.multiply(
        product(fields.subList(0, half)), product(fields.subList(half, fields.size())));
  }

  /** Returns a lower bound on the bits that a prime adds to a product. */
  static double bits(PrimeField field) {
    return Math.log(field.prime()) / Math.log(2) - 1e-6;
  }

  /** Multiplies a row of residues by a number below 2^28. */
  void scale(double[] row, double factor) {
    for (int i = 0; i < row.length; i++) {
      double x = row[i] * factor;
      row[i] = x - primes[i] * Math.rint(x * reciprocals[i]);
    }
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
