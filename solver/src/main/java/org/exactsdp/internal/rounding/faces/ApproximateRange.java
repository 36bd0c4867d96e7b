package org.exactsdp.internal.rounding.faces;

import java.math.BigInteger;
import java.util.Optional;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.run.Run;

/**
 * The range that an approximate matrix shows, as the digits of its reduced echelon form. The limit
 * of the central path is of no use, but this form belongs to the limit's whole face.
 */
public final class ApproximateRange {
  private final PivotedLdl factors;

  private final int gap;
  private final int[] pivots;
  private final int[] others;

  private ApproximateRange(PivotedLdl factors) {
    this.factors = factors;
    pivots = factors.pivots();
    others = factors.others();
    gap = factors.gap();
  }

  /** Returns the span with so many bits after the point; empty if no gap shows the rank. */
  static Optional<ApproximateRange> of(BlockDigits matrix, int bits, Run run) {
    int rank = matrix.rank();
    // Rows in their own order give shorter entries than the largest pivots do: in a moment matrix,
    // the monomials of least degree. A small kernel has its identity in the first rows.
    boolean fromFirst = 2 * rank <= matrix.size();
    Optional<ApproximateRange> safest =
        pivoted(new PivotedLdl(matrix, bits, fromFirst), rank, 0, run);
    if (safest.isEmpty() || safest.get().gap < 16) {
      return safest;
    }
    int gap = safest.get().gap;
    return pivoted(new PivotedLdl(matrix, bits, fromFirst), rank, gap / 8, run)
        .filter(natural -> 4 * natural.gap >= 3 * gap)
        .or(() -> safest);
  }

  private static Optional<ApproximateRange> pivoted(
      PivotedLdl factors, int rank, int slack, Run run) {
    for (int k = 0; k < rank; k++) {
      run.checkAlive();
      if (!factors.step(slack)) {
        return Optional.empty();
      }
    }
    return Optional.of(new ApproximateRange(factors)).filter(span -> span.gap >= 3);
  }

  /** The entries have up to this many right bits, and at least half as many. */
  int gap() {
    return gap;
  }

  int rank() {
    return pivots.length;
  }

  int nullity() {
    return others.length;
  }

  /** Returns a column of the echelon form, counted among those that are no pivots. */
  BigInteger[] column(int index) {
    return factors.combination(others[index]);
  }

  Face face(Matrix echelon) {
    return new Face(pivots, others, echelon);
  }
}
