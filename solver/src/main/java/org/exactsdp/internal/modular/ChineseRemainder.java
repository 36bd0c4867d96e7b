package org.exactsdp.internal.modular;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.internal.run.Run;

/**
 * Integers from their residues. With M the product of the primes, x is the sum of y(i) M / p(i),
 * where y(i) is x divided by M / p(i) modulo p(i), less a multiple of M.
 */
final class ChineseRemainder {
  /** With fewer integers than this, a table of cofactors costs more than it saves. */
  private static final int FEW = 24;

  private static final int WEIGHT_BATCH = 512;

  private final List<PrimeField> fields;
  private final BigInteger modulus;
  private final double[] weights;
  private final CofactorSums sums;

  /** Returns the sum of y(i) M / p(i) for each row y. */
  interface CofactorSums {
    BigInteger[] of(Tiles rows);
  }

  /** Prepares to lift about this many integers, each times the scale. */
  ChineseRemainder(List<PrimeField> fields, BigInteger scale, int count, Run run) {
    this.fields = List.copyOf(fields);
    modulus = Moduli.product(this.fields);
    weights = new double[fields.size()];
    int[][] scales = Residues.of(this.fields, List.of(scale), run);
    run.parallel(
        (weights.length + WEIGHT_BATCH - 1) / WEIGHT_BATCH,
        batch -> weigh(batch * WEIGHT_BATCH, scales));
    if (count < FEW || fields.size() < 4) {
      sums = new ProductTree(this.fields);
    } else if (fields.size() <= Blocks.THRESHOLD) {
      sums = new CofactorTable(this.fields);
    } else {
      sums = Blocks.cofactorSums(this.fields, modulus, run);
    }
  }

  private int weigh(int from, int[][] scales) {
    int to = Math.min(weights.length, from + WEIGHT_BATCH);
    Moduli moduli = new Moduli(fields.subList(from, to));
    double[] cofactors = new double[to - from];
    Arrays.fill(cofactors, 1);
    for (int j = 0; j < weights.length; j++) {
      boolean own = j >= from && j < to;
      double kept = own ? cofactors[j - from] : 0;
      moduli.scale(cofactors, fields.get(j).prime());
      if (own) {
        cofactors[j - from] = kept;
      }
    }
    for (int i = from; i < to; i++) {
      weights[i] = fields.get(i).divide(scales[i][0], cofactors[i - from]);
    }
    return to;
  }

  BigInteger modulus() {
    return modulus;
  }

  /**
   * Returns the integers whose residues modulo prime i are in {@code table[i]}, at places [from,
   * to). Each is the least in absolute value, or else within a hair of M / 2.
   */
  List<BigInteger> lift(int[][] table, int from, int to, Run run) {
    BigInteger[] values = new BigInteger[to - from];
    Batches.forEach(
        run,
        values.length,
        (first, end) ->
            System.arraycopy(lift(table, from + first, from + end), 0, values, first, end - first));
    return Arrays.asList(values);
  }

  /** The same for one batch, on the caller's thread. */
  BigInteger[] lift(int[][] table, int from, int to) {
    Tiles rows = new Tiles(to - from, weights.length);
    double[] multiples = new double[to - from];
    double[] column = new double[rows.paddedRows()];
    for (int i = 0; i < weights.length; i++) {
      Residues.get(table[i], from, to, column);
      weighColumn(fields.get(i), weights[i], column, multiples);
      rows.setColumn(i, column);
    }
    BigInteger[] values = sums.of(rows);
    for (int j = 0; j < values.length; j++) {
      values[j] =
          values[j].subtract(modulus.multiply(BigInteger.valueOf(Math.round(multiples[j]))));
    }
    return values;
  }

  private static void weighColumn(
      PrimeField field, double weight, double[] column, double[] multiples) {
    for (int j = 0; j < multiples.length; j++) {
      double y = field.multiply(column[j], weight);
      column[j] = y;
      multiples[j] += y * field.reciprocal();
    }
  }
}
