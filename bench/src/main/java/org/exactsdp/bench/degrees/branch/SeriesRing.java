package org.exactsdp.bench.degrees.branch;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.exactsdp.LimitException;
import org.exactsdp.internal.modular.PrimeField;

/** Power series with a fixed number of terms, modulo a prime that has a Fourier transform. */
final class SeriesRing {
  private static final int MOST_TERMS = 1 << 16;
  private static final int LEAST_PRIME = PrimeField.PRIME_BOUND / 4;

  private final PrimeField field;
  private final int terms;

  /** At h + j, for h a power of two and j below it, the j-th power of a root of order 2h. */
  private final double[] roots;

  private final double[] inverseRoots;

  SeriesRing(int terms, Random random) {
    if (terms > MOST_TERMS) {
      throw new LimitException("the branch needs more than " + MOST_TERMS + " terms");
    }
    int size = Integer.highestOneBit(2 * terms - 1) * 2;
    this.terms = terms;
    this.field = primeOneModulo(size, random);
    double nonSquare =
        IntStream.iterate(2, a -> a + 1)
            .filter(a -> field.power(a, field.prime() / 2) == -1)
            .findFirst()
            .orElseThrow();
    double root = field.power(nonSquare, field.prime() / size);
    roots = powers(root, size);
    inverseRoots = powers(field.inverse(root), size);
  }

  private static PrimeField primeOneModulo(int size, Random random) {
    while (true) {
      int candidate = random.nextInt(LEAST_PRIME / size, PrimeField.PRIME_BOUND / size) * size + 1;
      if (BigInteger.valueOf(candidate).isProbablePrime(64)) {
        return new PrimeField(candidate);
      }
    }
  }

  private double[] powers(double root, int size) {
    double[] table = new double[size];
    for (int half = size / 2; half > 0; half /= 2, root = field.multiply(root, root)) {
      table[half] = 1;
      for (int j = 1; j < half; j++) {
        table[half + j] = field.multiply(table[half + j - 1], root);
      }
    }
    return table;
  }

  PrimeField field() {
    return field;
  }

  int terms() {
    return terms;
  }

  /** Returns the values of a series at the roots of unity, in an order of its own. */
  double[] transform(double[] series) {
    double[] values = Arrays.copyOf(series, roots.length);
    for (int half = values.length / 2; half > 0; half /= 2) {
      for (int start = 0; start < values.length; start += 2 * half) {
        for (int j = start; j < start + half; j++) {
          double low = values[j];
          double high = values[j + half];
          values[j] = field.add(low, high);
          values[j + half] = field.multiply(low - high, roots[half + j - start]);
        }
      }
    }
    return values;
  }

  /** Multiplies a series by one that is given by its {@link #transform}. */
  double[] multiply(double[] series, double[] transformed) {
    double[] values = transform(series);
    for (int j = 0; j < values.length; j++) {
      values[j] = field.multiply(values[j], transformed[j]);
    }
    // Each level adds one residue to an entry, so after 17 levels products stay below 2^51.
    for (int half = 1; half < values.length; half *= 2) {
      for (int start = 0; start < values.length; start += 2 * half) {
        for (int j = start; j < start + half; j++) {
          double high = field.multiply(values[j + half], inverseRoots[half + j - start]);
          values[j + half] = values[j] - high;
          values[j] += high;
        }
      }
    }
    double scale = field.inverse(field.of(values.length));
    double[] product = new double[terms];
    Arrays.setAll(product, j -> field.multiply(values[j], scale));
    return product;
  }
}
