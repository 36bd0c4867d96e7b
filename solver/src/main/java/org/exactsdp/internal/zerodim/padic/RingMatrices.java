package org.exactsdp.internal.zerodim.padic;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.modular.polynomials.QuotientRing;
import org.exactsdp.internal.run.Run;

/** Square matrices of polynomials modulo a prime and q. */
final class RingMatrices {
  private RingMatrices() {}

  /**
   * Returns minus the inverse, by Gauss-Jordan elimination in place.
   *
   * @throws UnluckyException if a column has no unit to be its pivot
   */
  static double[][][] minusInverse(QuotientRing ring, double[][][] matrix, Run run) {
    int n = matrix.length;
    double[][][] rows = Arrays.stream(matrix).map(double[][]::clone).toArray(double[][][]::new);
    int[] swaps = new int[n];
    for (int k = 0; k < n; k++) {
      int column = k;
      swaps[k] =
          IntStream.range(k, n)
              .filter(
                  i -> Polynomials.gcd(ring.field(), ring.modulus(), rows[i][column]).length == 1)
              .findFirst()
              .orElseThrow(() -> new UnluckyException("the Jacobian is singular"));
      Collections.swap(Arrays.asList(rows), k, swaps[k]);
      eliminate(ring, rows, k, run);
    }
    for (double[][] row : rows) {
      for (int k = n - 1; k >= 0; k--) {
        Collections.swap(Arrays.asList(row), k, swaps[k]);
      }
      Arrays.setAll(row, j -> Polynomials.scale(ring.field(), row[j], -1));
    }
    return rows;
  }

  /** Column k is cleared, and then holds the inverse's. */
  private static void eliminate(QuotientRing ring, double[][][] rows, int k, Run run) {
    double[] inverse = ring.inverse(rows[k][k]);
    rows[k][k] = new double[] {1};
    rows[k] = ring.multiplyAll(inverse, rows[k]);
    run.parallel(
        rows.length,
        i -> {
          double[][] row = rows[i];
          if (i != k && row[k].length > 0) {
            double[][] multiple = ring.multiplyAll(row[k], rows[k]);
            row[k] = new double[0];
            Arrays.setAll(row, j -> Polynomials.subtract(ring.field(), row[j], multiple[j]));
          }
          return i;
        });
  }
}
