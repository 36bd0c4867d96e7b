package org.exactsdp.internal.modular.residues;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.run.Run;

/** Integers from their residues, in the way that suits their number and length. */
public final class ChineseRemainder {
  /** With fewer integers than this, a table of cofactors costs more than it saves. */
  private static final int FEW = 24;

  private final BigInteger modulus;
  private final int primes;
  private final CrtWeights weights;
  private final Lift lift;
  private final int batch;

  /** Returns the sum of y(i) M / p(i) for each row y. */
  interface CofactorSums {
    BigInteger[] of(PanelMatrix.Left rows);
  }

  private interface Lift {
    BigInteger[] of(int[][] table, int from, int to);
  }

  /** Prepares to lift about this many integers, each times the scale. */
  public ChineseRemainder(List<PrimeField> given, BigInteger scale, int count, Run run) {
    List<PrimeField> fields = List.copyOf(given);
    modulus = Moduli.product(fields);
    primes = fields.size();
    weights = new CrtWeights(fields, scale, run);
    if (Residues.paysInBlocks(primes, count)) {
      BlockIntegers blocks = new BlockIntegers(fields, modulus, run);
      lift = (table, from, to) -> blocks.lift(weights, table, from, to);
      batch = BlockProduct.WIDTH;
    } else {
      CofactorSums sums =
          count < FEW || primes < 4 ? new ProductTree(fields) : new CofactorTable(fields);
      lift = (table, from, to) -> liftWhole(sums, table, from, to);
      batch = PanelMatrix.BATCH;
    }
  }

  public BigInteger modulus() {
    return modulus;
  }

  /**
   * Returns the integers whose residues modulo prime i are in {@code table[i]}, at places [from,
   * to). Each is the least in absolute value, or else within a hair of M / 2.
   */
  public List<BigInteger> lift(int[][] table, int from, int to, Run run) {
    BigInteger[] values = new BigInteger[to - from];
    Batches.forEach(
        run,
        values.length,
        batch,
        (first, end) ->
            System.arraycopy(
                lift.of(table, from + first, from + end), 0, values, first, end - first));
    return Arrays.asList(values);
  }

  private BigInteger[] liftWhole(CofactorSums sums, int[][] table, int from, int to) {
    PanelMatrix.Left rows = new PanelMatrix.Left(to - from, primes);
    double[] multiples = weights.apply(table, from, to, rows.entries(), rows.rows());
    BigInteger[] values = sums.of(rows);
    for (int j = 0; j < values.length; j++) {
      values[j] = values[j].subtract(modulus.multiply(BigInteger.valueOf((long) multiples[j])));
    }
    return values;
  }
}
