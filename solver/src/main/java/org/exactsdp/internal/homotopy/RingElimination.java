package org.exactsdp.internal.homotopy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.modular.polynomials.QuotientRing;
import org.exactsdp.internal.run.Run;

/**
 * Gauss-Jordan elimination modulo a prime and the image of an irreducible q. An entry is then 0 or
 * invertible at all but a few primes.
 */
final class RingElimination {
  private RingElimination() {}

  /** Reduces the rows in place, with the pivots' rows first, and returns the pivots' columns. */
  static List<Integer> reduce(QuotientRing ring, List<double[][]> rows, int columns, Run run) {
    List<Integer> pivots = new ArrayList<>();
    for (int column = 0; column < columns; column++) {
      run.checkAlive();
      int pivot = pivots.size();
      while (pivot < rows.size() && rows.get(pivot)[column].length == 0) {
        pivot++;
      }
      if (pivot < rows.size()) {
        Collections.swap(rows, pivots.size(), pivot);
        eliminate(ring, rows, pivots.size(), column);
        pivots.add(column);
      }
    }
    return pivots;
  }

  private static void eliminate(QuotientRing ring, List<double[][]> rows, int pivot, int column) {
    double[][] source = rows.get(pivot);
    double[] inverse = ring.inverse(source[column]);
    Arrays.setAll(source, i -> ring.multiply(source[i], inverse));
    for (int other = 0; other < rows.size(); other++) {
      double[][] row = rows.get(other);
      double[] factor = row[column];
      for (int i = column; other != pivot && factor.length > 0 && i < row.length; i++) {
        row[i] = Polynomials.subtract(ring.field(), row[i], ring.multiply(factor, source[i]));
      }
    }
  }
}
