package org.exactsdp.bench.degrees.branch;

import static org.exactsdp.internal.modular.kernels.Kernels.PANEL;

import java.util.Arrays;
import java.util.List;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.kernels.RowProducts;

/**
 * Some power series that are 0 before a common term. They lie in strips of {@link Kernels#PANEL}
 * terms, so that combining them is a matrix product in each strip.
 */
final class SeriesBlock {
  static final int MOST_ROWS = 14 * Kernels.DEPTH;

  private final int rows;
  private final int start;

  /** Those before the start are empty. */
  private final double[][] strips;

  /** The number of terms is a multiple of {@link Kernels#PANEL}. */
  SeriesBlock(int rows, int start, int terms) {
    this.rows = rows;
    this.start = start;
    strips = new double[terms / PANEL][];
    Arrays.setAll(strips, strip -> new double[strip < start / PANEL ? 0 : rows * PANEL]);
  }

  static SeriesBlock of(List<double[]> series) {
    SeriesBlock block = new SeriesBlock(series.size(), 0, series.get(0).length);
    for (int row = 0; row < block.rows; row++) {
      for (int strip = 0; strip < block.strips.length; strip++) {
        System.arraycopy(series.get(row), strip * PANEL, block.strips[strip], row * PANEL, PANEL);
      }
    }
    return block;
  }

  int rows() {
    return rows;
  }

  int start() {
    return start;
  }

  /** Returns each series times the variable. */
  SeriesBlock shifted() {
    SeriesBlock next = new SeriesBlock(rows, start, strips.length * PANEL);
    for (int strip = start / PANEL; strip < strips.length; strip++) {
      System.arraycopy(strips[strip], 0, next.strips[strip], 1, rows * PANEL - 1);
      for (int at = 0; at < rows * PANEL; at += PANEL) {
        next.strips[strip][at] = strip == start / PANEL ? 0 : strips[strip - 1][at + PANEL - 1];
      }
    }
    return next;
  }

  /** Returns some terms of each series, none of them before the start. */
  double[][] terms(int from, int count) {
    double[][] window = new double[rows][count];
    for (int row = 0; row < rows; row++) {
      for (int term = from; term < from + count; term++) {
        window[row][term - from] = strips[term / PANEL][row * PANEL + term % PANEL];
      }
    }
    return window;
  }

  /** Adds to each series a combination of the other's, from the later of the two starts on. */
  void add(PrimeField field, double[][] combinations, SeriesBlock other) {
    double[] factors = new double[other.rows * rows + Kernels.DEPTH];
    for (int row = 0; row < rows; row++) {
      for (int j = 0; j < other.rows; j++) {
        factors[j * rows + row] = combinations[row][j];
      }
    }
    int[] targets = RowProducts.starts(0, rows, PANEL);
    int[] sources = RowProducts.starts(0, other.rows, PANEL);
    int[] factorRows = RowProducts.starts(0, other.rows, rows);
    for (int strip = Math.max(start, other.start) / PANEL; strip < strips.length; strip++) {
      RowProducts.add(
          field, strips[strip], targets, factors, factorRows, other.strips[strip], sources, PANEL);
    }
  }
}
