package org.exactsdp.internal.exact.lifting;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Gauss and Jordan's elimination modulo a prime, by exchange steps. Equation e defines a slack s_e.
 * Each row gives a pivot unknown in terms of the free unknowns and of the slacks, and a slack takes
 * over its pivot's column. So the inverse of the pivot block comes at no cost, and a redundant
 * sparse equation costs only its non-zeros' worth of rows.
 */
final class Tableau {
  /** Rows are taken in this many at a time, over the degree, so that they stay in the cache. */
  private static final int BATCH = 32;

  private final ResidueRing ring;
  private final int width;
  private final int batchSize;
  private final ResidueRows rows;
  private final ResidueRows batch;
  private final ResidueRows factors;
  private final boolean[] isPivot;
  private final int[] pivots;
  private final int[] sources;
  private int rank;

  /**
   * Eliminates, with the lowest place of each reduced equation as its pivot.
   *
   * @throws UnluckyException at a zero divisor
   */
  Tableau(ResidueRing ring, int width, List<ClearedVector> equations, Runnable checkAlive) {
    this.ring = ring;
    this.width = width;
    int most = Math.min(width, equations.size());
    batchSize = Math.min(most, Math.max(BATCH / 4, BATCH / ring.degree()));
    rows = new ResidueRows(ring, most, width);
    batch = new ResidueRows(ring, batchSize, width);
    factors = new ResidueRows(ring, batchSize, most);
    isPivot = new boolean[width];
    pivots = new int[most];
    sources = new int[most];
    for (int first = 0; first < equations.size() && rank < width; first += batchSize) {
      checkAlive.run();
      add(equations.subList(first, Math.min(equations.size(), first + batchSize)), first);
    }
  }

  /** Returns the pivots, in the order in which they were found. */
  int[] pivots() {
    return Arrays.copyOf(pivots, rank);
  }

  /** Returns the equation that gave each pivot. */
  int[] sources() {
    return Arrays.copyOf(sources, rank);
  }

  /** Row k holds the pivot unknowns that make the k-th source 1 and the other sources 0. */
  ResidueRows inverse() {
    ResidueRows inverse = new ResidueRows(ring, rank, rank);
    for (int i = 0; i < rank; i++) {
      for (int k = 0; k < rank; k++) {
        for (int power = 0; power < ring.degree(); power++) {
          inverse.set(k, i, power, rows.get(i, pivots[k], power));
        }
      }
    }
    return inverse;
  }

  private void add(List<ClearedVector> equations, int first) {
    int old = rank;
    for (int b = 0; b < equations.size(); b++) {
      load(b, equations.get(b));
      takeFactors(batch, b, b, 0, old);
    }
    for (int from = 0; from < old; from += BATCH) {
      for (int b = 0; b < equations.size(); b++) {
        batch.addProducts(b, factors, b, from, Math.min(old, from + BATCH), rows, 0);
      }
    }
    for (int b = 0; b < equations.size(); b++) {
      substitute(batch, b, old);
      int pivot = 0;
      while (pivot < width && (isPivot[pivot] || batch.isZero(b, pivot))) {
        pivot++;
      }
      if (pivot < width) {
        exchange(b, pivot);
        sources[rank++] = first + b;
        for (int i = old; i < rank - 1; i++) {
          substitute(rows, i, rank - 1);
        }
      }
    }
    for (int i = 0; i < old; i++) {
      substitute(rows, i, old);
    }
  }

  private void load(int row, ClearedVector equation) {
    batch.clear(row);
    for (int k = 0; k < equation.count(); k++) {
      List<BigInteger> numerator = equation.numerator(k);
      for (int power = 0; power < numerator.size(); power++) {
        batch.set(row, equation.place(k), power, ring.field().of(numerator.get(power)));
      }
    }
  }

  /** Solves s = c x + rest for x, into the next row. */
  private void exchange(int row, int pivot) {
    double[] coefficient = new double[ring.degree()];
    for (int power = 0; power < coefficient.length; power++) {
      coefficient[power] = -batch.get(row, pivot, power);
      batch.set(row, pivot, power, power == 0 ? -1 : 0);
    }
    double[] inverse = ring.inverse(coefficient);
    for (int power = 0; power < coefficient.length; power++) {
      factors.set(0, 0, power, inverse[power]);
    }
    rows.addProducts(rank, factors, 0, 0, 1, batch, row);
    isPivot[pivot] = true;
    pivots[rank] = pivot;
  }

  /** Replaces in a row the unknowns of the pivots from a given one on. */
  private void substitute(ResidueRows target, int row, int from) {
    takeFactors(target, row, 0, from, rank);
    target.addProducts(row, factors, 0, from, rank, rows, 0);
  }

  private void takeFactors(ResidueRows source, int row, int factorRow, int from, int to) {
    for (int k = from; k < to; k++) {
      source.move(row, pivots[k], factors, factorRow, k);
    }
  }
}
