package org.exactsdp.internal.interior;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.internal.floating.Accumulator;
import org.exactsdp.internal.floating.Dense;
import org.exactsdp.internal.floating.Precision;

/**
 * The rank of the limit of a positive definite matrix, read from two points of the path. A Cholesky
 * pivot that holds steady between them is taken as not 0, however small it is, so no threshold has
 * to suit the program's scale.
 */
final class RankEstimate {
  /** A steady pivot falls by less than so many bits. */
  private static final double STEADY = 1.7;

  private final int rank;

  /** A Cholesky factor whose pivots come in any order. */
  private static final class Elimination {
    private final Dense matrix;
    private final Dense factor;
    private final Dense diagonal;
    private final Dense scratch;
    private final Accumulator sum;
    private int done;

    Elimination(Dense matrix) {
      this.matrix = matrix;
      Precision precision = matrix.precision();
      factor = precision.zero(matrix.rows(), matrix.rows());
      diagonal = precision.zero(matrix.rows(), 1);
      scratch = precision.zero(2, 1);
      sum = precision.accumulator();
      for (int i = 0; i < matrix.rows(); i++) {
        diagonal.set(i, matrix, matrix.place(i, i), 0);
      }
    }

    double log2(int i) {
      return diagonal.signum(i) > 0 ? diagonal.log2(i) : Double.NEGATIVE_INFINITY;
    }

    void eliminate(int pivot, List<Integer> open) {
      scratch.setInverseRoot(0, diagonal, pivot);
      for (int i : open) {
        int place = factor.place(i, done);
        sum.addDot(factor, factor.place(i, 0), 1, factor, factor.place(pivot, 0), 1, done);
        sum.negate();
        sum.add(matrix, matrix.place(i, pivot));
        sum.moveTo(scratch, 1);
        sum.addProduct(scratch, 0, scratch, 1);
        sum.moveTo(factor, place);
        sum.addProduct(factor, place, factor, place);
        sum.negate();
        sum.add(diagonal, i);
        sum.moveTo(diagonal, i);
      }
      done++;
    }
  }

  RankEstimate(Dense earlier, Dense last) {
    Elimination before = new Elimination(earlier);
    Elimination now = new Elimination(last);
    List<Integer> open = new ArrayList<>();
    for (int i = 0; i < last.rows(); i++) {
      open.add(i);
    }

    while (!open.isEmpty()) {
      last.precision().run().checkAlive();
      int best = -1;
      for (int i : open) {
        boolean steady = isSteady(before.log2(i), now.log2(i));
        best = steady && (best < 0 || now.log2(i) > now.log2(best)) ? i : best;
      }
      if (best < 0) {
        break;
      }
      open.remove(Integer.valueOf(best));

      before.eliminate(best, open);
      now.eliminate(best, open);
    }
    rank = now.done;
  }

  private static boolean isSteady(double earlierLog, double lastLog) {
    return Double.isFinite(earlierLog) && lastLog > earlierLog - STEADY;
  }

  int rank() {
    return rank;
  }
}
