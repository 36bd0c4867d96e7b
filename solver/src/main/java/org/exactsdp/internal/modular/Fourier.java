package org.exactsdp.internal.modular;

/**
 * The discrete Fourier transform modulo a prime: X(k) is the sum of x(j) w^(jk), for w of order n.
 *
 * <p>With n = r m, it is the sum over s below r of w^(sk) times a transform of length m, that of
 * the entries x(r j + s). Since jk = C(j+k, 2) - C(j, 2) - C(k, 2), those are all products with one
 * Hankel matrix, between two entrywise scalings.
 */
final class Fourier {
  private final PrimeField field;
  private final int size;
  private final int radix;
  private final ExactMatrix chirp;
  private final double[] before;
  private final double[][] after;

  /** Takes the powers 1, w, ..., w^(n-1). */
  Fourier(PrimeField field, double[] roots) {
    this.field = field;
    size = roots.length;
    radix = Math.min(idealRadix(size), Integer.lowestOneBit(size));
    int length = size / radix;
    int[] exponents = new int[2 * length];
    double[] sequence = new double[2 * length];
    for (int i = 0; i < sequence.length; i++) {
      exponents[i] = i == 0 ? 0 : (exponents[i - 1] + radix * (i - 1)) % size;
      sequence[i] = roots[exponents[i]];
    }
    chirp = ExactMatrix.hankel(sequence, length);
    before = new double[size];
    after = new double[radix][size];
    for (int k = 0; k < size; k++) {
      before[k] = roots[(size - exponents[k / radix]) % size];
      after[0][k] = roots[(size - exponents[k % length]) % size];
    }
    for (int s = 1; s < radix; s++) {
      Rows.multiplyAdd(field, after[s], after[s - 1], roots, after[s]);
    }
  }

  /** Shorter transforms than about 100 save less in the product than their combination costs. */
  static int idealRadix(int size) {
    return Math.min(8, Integer.highestOneBit(Math.max(1, size / 100)));
  }

  /** Transforms each row times the factors, entry by entry. Rows have at most n entries. */
  double[][] transform(double[][] rows, double[] factors) {
    int longest = 0;
    for (double[] row : rows) {
      longest = Math.max(longest, row.length);
    }
    double[] weights = Rows.product(field, factors, before);
    Tiles strands = new Tiles(rows.length * radix, (longest + radix - 1) / radix);
    for (int i = 0; i < rows.length; i++) {
      double[] weighted = Rows.product(field, rows[i], weights);
      for (int s = 0; s < radix; s++) {
        strands.setRow(i * radix + s, weighted, s, radix);
      }
    }
    double[][] parts = chirp.timesModulo(field, strands);
    double[][] results = new double[rows.length][size];
    double[] periodic = new double[size];
    for (int i = 0; i < parts.length; i++) {
      for (int k = 0; k < size; k += parts[i].length) {
        System.arraycopy(parts[i], 0, periodic, k, parts[i].length);
      }
      Rows.multiplyAdd(field, results[i / radix], periodic, after[i % radix], results[i / radix]);
    }
    return results;
  }
}
