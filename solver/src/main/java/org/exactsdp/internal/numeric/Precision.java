package org.exactsdp.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.rational.Matrices;
import org.exactsdp.internal.exact.rational.Sdp;

/**
 * The length of the floating-point numbers of one interior-point run.
 *
 * @param bits of the mantissa
 */
public record Precision(int bits) {
  public static final Precision DOUBLE = new Precision(53);

  /** The most estimated work that one run may take: some tens of seconds. */
  private static final double BUDGET = 2e8;

  /** Gives the entries of a matrix. */
  interface Entries {
    Rational at(int row, int column);
  }

  /** Returns the precisions worth trying on a program, the cheapest first. */
  public static List<Precision> ladder(Sdp sdp) {
    int n = sdp.variableCount();
    double stepCost = Math.pow(n, 3);
    int longest = 0;
    for (Pencil block : sdp.blocks()) {
      stepCost += Math.pow(block.size(), 2) * ((2.0 * n + 20) * block.size() + (double) n * n);
      for (Rational entry : Matrices.flatten(block.matrices())) {
        longest = Math.max(longest, entry.numerator().bitLength());
      }
    }
    List<Precision> ladder = new ArrayList<>(List.of(DOUBLE));
    // Only long coefficients can hide a scale that the middle rungs miss.
    for (int bits : longest > 100 ? new int[] {224, 672, 1760} : new int[] {224, 672}) {
      if (stepCost * (bits / 10.0) * (1 + Math.pow(bits / 500.0, 2)) < BUDGET) {
        ladder.add(new Precision(bits));
      }
    }
    return ladder;
  }

  /** Returns how far to follow the path. The Newton matrix's condition can grow as 1 / mu^2. */
  double finalGap() {
    return equals(DOUBLE) ? 1e-12 : Math.scalb(1.0, 20 - bits / 2);
  }

  /** Returns the size, relative to the data, below which a result may be rounding error. */
  double noise() {
    return Math.scalb(1.0, Math.max(-1000, 8 - bits));
  }

  /** Returns a column of any precision, times 2^places, in this one. */
  Dense convert(Dense column, int places) {
    BigFloat[] values = new BigFloat[column.rows()];
    Arrays.setAll(values, i -> column.full(i, 0).shift(places).cut(bits + 1));
    return bits == DOUBLE.bits
        ? new DoubleDense(
            values.length, 1, Arrays.stream(values).mapToDouble(BigFloat::doubleValue).toArray())
        : new BigDense(values.length, 1, values, bits);
  }

  Dense identity(int size) {
    return matrix(size, size, (i, j) -> i == j ? Rational.ONE : Rational.ZERO);
  }

  Dense zero(int rows, int columns) {
    return matrix(rows, columns, (i, j) -> Rational.ZERO);
  }

  Dense matrix(int rows, int columns, Entries entries) {
    if (bits == DOUBLE.bits) {
      double[] values = new double[rows * columns];
      for (int i = 0; i < values.length; i++) {
        values[i] = entries.at(i / columns, i % columns).doubleValue();
      }
      return new DoubleDense(rows, columns, values);
    }
    BigFloat[] values = new BigFloat[rows * columns];
    for (int i = 0; i < values.length; i++) {
      values[i] = BigFloat.of(entries.at(i / columns, i % columns), bits);
    }
    return new BigDense(rows, columns, values, bits);
  }
}
