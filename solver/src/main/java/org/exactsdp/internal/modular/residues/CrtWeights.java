package org.exactsdp.internal.modular.residues;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.run.Run;

/**
 * The first half of Chinese remaindering. With M the product of the primes, x is the sum of y(i) M
 * / p(i), where y(i) is x divided by M / p(i) modulo p(i), less a multiple of M.
 */
final class CrtWeights {
  private static final int BATCH = 512;

  private final List<PrimeField> fields;
  private final double[] weights;

  /** Prepares for integers times the scale. */
  CrtWeights(List<PrimeField> fields, BigInteger scale, Run run) {
    this.fields = fields;
    weights = new double[fields.size()];
    int[][] scales = Residues.of(fields, List.of(scale), run);
    Batches.forEach(
        run,
        weights.length,
        BATCH,
        (from, to) -> {
          double[] own = Moduli.weights(fields, from, to);
          for (int i = from; i < to; i++) {
            weights[i] = fields.get(i).multiply(scales[i][0], own[i - from]);
          }
        });
  }

  /**
   * Writes the y of the places [from, to) of a table, in a row for each prime. Returns the
   * multiples that leave each x least in absolute value, or else within a hair of M / 2.
   */
  double[] apply(int[][] table, int from, int to, double[] rows, int stride) {
    double[] multiples = new double[to - from];
    for (int i = 0; i < weights.length; i++) {
      weigh(i, table[i], from, rows, i * stride, multiples);
    }
    Arrays.setAll(multiples, j -> Math.rint(multiples[j]));
    return multiples;
  }

  private void weigh(int i, int[] residues, int from, double[] rows, int at, double[] multiples) {
    PrimeField field = fields.get(i);
    for (int j = 0; j < multiples.length; j++) {
      double y = field.multiply(residues[from + j], weights[i]);
      rows[at + j] = y;
      multiples[j] += y * field.reciprocal();
    }
  }
}
