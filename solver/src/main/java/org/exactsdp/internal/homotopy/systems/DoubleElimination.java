package org.exactsdp.internal.homotopy.systems;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;

/** Gauss-Jordan elimination of homogeneous equations in doubles, with the caller's pivots. */
final class DoubleElimination {
  private final double[][] rows;
  private final int unknowns;

  /** The row of each pivot's column. */
  private final Map<Integer, Integer> pivots = new TreeMap<>();

  /** Overwrites the rows. */
  DoubleElimination(double[][] rows, int unknowns) {
    this.rows = rows;
    this.unknowns = unknowns;
  }

  void pivot(int row, int column) {
    double[] source = rows[row];
    for (int i = 0; i < rows.length; i++) {
      double factor = rows[i][column] / source[column];
      for (int j = 0; i != row && j < unknowns; j++) {
        rows[i][j] = j == column ? 0 : rows[i][j] - factor * source[j];
      }
    }
    pivots.put(column, row);
  }

  /** Pivots on the largest entry of the other rows, for as long as that is above the noise. */
  void pivotAbove(double noise) {
    BitSet used = new BitSet();
    while (true) {
      int row = -1;
      int column = -1;
      double best = noise;
      for (int i = used.nextClearBit(0); i < rows.length; i = used.nextClearBit(i + 1)) {
        for (int j = 0; j < unknowns; j++) {
          if (Math.abs(rows[i][j]) > best) {
            best = Math.abs(rows[i][j]);
            row = i;
            column = j;
          }
        }
      }
      if (row < 0) {
        return;
      }
      used.set(row);
      pivot(row, column);
    }
  }

  /** Returns, for each free unknown, the solution that is 1 there and 0 at the other free ones. */
  Map<Integer, double[]> kernel() {
    Map<Integer, double[]> solutions = new TreeMap<>();
    for (int free = 0; free < unknowns; free++) {
      if (!pivots.containsKey(free)) {
        double[] solution = new double[unknowns];
        solution[free] = 1;
        for (Map.Entry<Integer, Integer> pivot : pivots.entrySet()) {
          double[] row = rows[pivot.getValue()];
          solution[pivot.getKey()] = -row[free] / row[pivot.getKey()];
        }
        solutions.put(free, solution);
      }
    }
    return solutions;
  }
}
