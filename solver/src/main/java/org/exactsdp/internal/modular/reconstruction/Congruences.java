package org.exactsdp.internal.modular.reconstruction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.exactsdp.internal.exact.integer.BigIntegers;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.residues.Residues;
import org.exactsdp.internal.run.Run;

/**
 * What an integer row c must meet to be a relation c . a = 0 modulo a product of primes, one prime
 * after another.
 */
sealed interface Congruences {
  int count();

  PrimeField field(int step);

  Congruences first(int count);

  /** Returns what combinations of some rows must meet, if those rows meet the first so many. */
  Congruences after(int done, BigInteger[][] rows, Run run);

  /** Returns what must be 0 at a step, for each of some rows that meet the steps before it. */
  double[] values(int step, long[][] rows);

  /** The images of a modulo distinct primes. */
  record Coprime(List<PrimeField> fields, List<double[]> points) implements Congruences {
    @Override
    public int count() {
      return fields.size();
    }

    @Override
    public PrimeField field(int step) {
      return fields.get(step);
    }

    @Override
    public Congruences first(int count) {
      return new Coprime(fields.subList(0, count), points.subList(0, count));
    }

    @Override
    public Congruences after(int done, BigInteger[][] rows, Run run) {
      List<PrimeField> rest = fields.subList(done, count());
      List<BigInteger> entries = new ArrayList<>();
      for (BigInteger[] row : rows) {
        Collections.addAll(entries, row);
      }
      int[][] table = Residues.of(rest, entries, run);
      List<double[]> values = new ArrayList<>();
      for (int p = 0; p < table.length; p++) {
        values.add(apply(table[p], done + p));
      }
      return new Coprime(rest, values);
    }

    @Override
    public double[] values(int step, long[][] rows) {
      int[] matrix = new int[rows.length * rows.length];
      for (int i = 0; i < matrix.length; i++) {
        matrix[i] = (int) field(step).of(rows[i / rows.length][i % rows.length]);
      }
      return apply(matrix, step);
    }

    private double[] apply(int[] matrix, int step) {
      double[] point = points.get(step);
      double[] values = new double[point.length];
      for (int i = 0; i < values.length; i++) {
        double sum = 0;
        for (int j = 0; j < point.length; j++) {
          sum += matrix[i * point.length + j] * point[j];
        }
        values[i] = field(step).reduce(sum);
      }
      return values;
    }
  }

  /** The image of a modulo a power of one prime. */
  record PrimePower(PrimeField field, int count, List<BigInteger> point) implements Congruences {
    @Override
    public PrimeField field(int step) {
      return field;
    }

    @Override
    public Congruences first(int fewer) {
      BigInteger modulus = power(fewer);
      return new PrimePower(field, fewer, point.stream().map(a -> a.mod(modulus)).toList());
    }

    @Override
    public Congruences after(int done, BigInteger[][] rows, Run run) {
      BigInteger met = power(done);
      return new PrimePower(
          field, count - done, Arrays.stream(rows).map(row -> value(row).divide(met)).toList());
    }

    @Override
    public double[] values(int step, long[][] rows) {
      BigInteger met = power(step);
      return Arrays.stream(rows)
          .map(row -> Arrays.stream(row).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new))
          .mapToDouble(row -> field.of(value(row).divide(met)))
          .toArray();
    }

    private BigInteger value(BigInteger[] row) {
      BigInteger sum = BigInteger.ZERO;
      for (int j = 0; j < row.length; j++) {
        sum = sum.add(BigIntegers.multiply(row[j], point.get(j)));
      }
      return sum;
    }

    private BigInteger power(int exponent) {
      return BigInteger.valueOf(field.prime()).pow(exponent);
    }
  }
}
