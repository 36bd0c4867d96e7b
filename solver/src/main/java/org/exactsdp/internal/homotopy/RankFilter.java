package org.exactsdp.internal.homotopy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.linear.Pencils;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.modular.Polynomials;
import org.exactsdp.internal.modular.QuotientRing;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * Drops, modulo each prime, the critical points of other ranks than those wanted, so that they add
 * nothing to the height. It may keep a point too many, and it loses one only by coincidence.
 */
final class RankFilter {
  private static final int LARGEST_ORDER = 7;

  /**
   * The determinant of a random projection of a block, which is 0 where the block's rank is below its
   * order. Its entries are affine in (x, Z).
   */
  private record Test(int order, List<List<Rational>> entries, boolean mustVanish) {
    Parametrization apply(Parametrization points) {
      if (points.degree() == 0) {
        return points;
      }
      double[][] matrix = entries.stream().map(entry -> points.numeratorOf(points.field().of(entry))).toArray(double[][]::new);
      double[] determinant = determinant(new QuotientRing(points.field(), points.q()), matrix, order);
      return mustVanish ? points.whereZero(determinant) : points.whereNotZero(determinant);
    }
  }

  private final List<Test> tests = new ArrayList<>();

  /** Keeps the tests that remove something from a lucky image. */
  RankFilter(Sdp sdp, int[] ranks, Parametrization lucky, boolean simple, Random random) {
    List<Pencil> pencils = sdp.withDualMatrix().blocks();
    for (int block = 0; block < ranks.length; block++) {
      int size = pencils.get(block).size();
      for (int threshold = Math.max(1, ranks[block]); ranks[block] % size != 0 && threshold <= ranks[block] + 1; threshold++) {
        // At a simple point the ranks of A and Z add up to the size, so either one can be tested.
        boolean dual = simple && size - threshold + 1 < threshold;
        int order = dual ? size - threshold + 1 : threshold;
        if (order <= LARGEST_ORDER) {
          Test test = new Test(order, project(pencils.get(dual ? ranks.length + block : block), order, random), dual == (threshold == ranks[block]));
          Parametrization kept = test.apply(lucky);
          if (kept.degree() < lucky.degree()) {
            tests.add(test);
            lucky = kept;
          }
        }
      }
    }
  }

  Parametrization apply(Parametrization points) {
    for (Test test : tests) {
      points = test.apply(points);
    }
    return points;
  }

  /** Returns the lower triangle of P M P^T for a random P with this many rows. */
  private static List<List<Rational>> project(Pencil pencil, int order, Random random) {
    long[][] rows = new long[order][];
    Arrays.setAll(rows, i -> random.longs(pencil.size(), -(1 << 20), 1 << 20).toArray());
    return Pencils.entries(new Pencil(pencil.matrices().stream().map(matrix -> SymmetricMatrix.of(order, (i, j) -> {
      Rational sum = Rational.ZERO;
      for (int entry = 0; entry < pencil.size() * pencil.size(); entry++) {
        int row = entry / pencil.size();
        int column = entry % pencil.size();
        sum = sum.add(matrix.get(row, column).multiply(Rational.of(rows[i][row] * rows[j][column])));
      }
      return sum;
    })).toList()));
  }

  /** Laplace expansion, with the minor on each set of columns computed once. */
  private static double[] determinant(QuotientRing ring, double[][] triangle, int order) {
    double[][] minors = new double[1 << order][];
    minors[0] = new double[] {1};
    for (int columns = 1; columns < minors.length; columns++) {
      int row = Integer.bitCount(columns) - 1;
      double[] sum = {};
      double sign = 1;
      for (int rest = columns; rest != 0; rest &= rest - 1, sign = -sign) {
        int column = Integer.numberOfTrailingZeros(rest);
        double[] term = Polynomials.multiply(ring.field(), minors[columns ^ (1 << column)], triangle[SymmetricMatrix.index(row, column)]);
        sum = Polynomials.addMultiple(ring.field(), sum, sign, term);
      }
      minors[columns] = ring.reduce(sum);
    }
    return minors[minors.length - 1];
  }
}
