package org.exactsdp.internal.homotopy.limits;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.rational.Pencils;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.modular.polynomials.QuotientRing;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * The determinant of a random projection of a block. It is 0 where the block's rank is below the
 * order, and elsewhere only by coincidence.
 *
 * @param order the size of the projection
 * @param entries its lower triangle, as affine functions
 */
record RankTest(int order, List<List<Rational>> entries) {
  /** Past this order a test costs more than it saves. */
  static final int LARGEST_ORDER = 7;

  static RankTest of(Pencil pencil, int order, Random random) {
    long[][] rows = new long[order][];
    Arrays.setAll(rows, i -> random.longs(pencil.size(), -(1 << 20), 1 << 20).toArray());
    return new RankTest(
        order,
        Pencils.entries(
            new Pencil(pencil.matrices().stream().map(matrix -> project(matrix, rows)).toList())));
  }

  private static SymmetricMatrix project(SymmetricMatrix matrix, long[][] rows) {
    return SymmetricMatrix.of(
        rows.length,
        (i, j) -> {
          Rational sum = Rational.ZERO;
          for (int row = 0; row < matrix.size(); row++) {
            for (int column = 0; column < matrix.size(); column++) {
              sum =
                  sum.add(
                      matrix
                          .get(row, column)
                          .multiply(Rational.of(rows[i][row] * rows[j][column])));
            }
          }
          return sum;
        });
  }

  /** Returns a polynomial in t with the zeros of the determinant, by Laplace expansion. */
  double[] at(Parametrization points) {
    if (points.degree() == 0) {
      return points.q();
    }
    PrimeField field = points.field();
    QuotientRing ring = new QuotientRing(field, points.q());
    double[][] triangle =
        entries.stream().map(entry -> points.numeratorOf(field.of(entry))).toArray(double[][]::new);
    double[][] minors = new double[1 << order][];
    minors[0] = new double[] {1};
    for (int columns = 1; columns < minors.length; columns++) {
      int row = Integer.bitCount(columns) - 1;
      double[] sum = {};
      double sign = 1;
      for (int rest = columns; rest != 0; rest &= rest - 1, sign = -sign) {
        int column = Integer.numberOfTrailingZeros(rest);
        double[] term =
            Polynomials.multiply(
                field,
                minors[columns ^ (1 << column)],
                triangle[SymmetricMatrix.index(row, column)]);
        sum = Polynomials.addMultiple(field, sum, sign, term);
      }
      minors[columns] = ring.reduce(sum);
    }
    return minors[minors.length - 1];
  }
}
