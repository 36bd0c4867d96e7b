package org.exactsdp.internal.numeric;

import java.util.ArrayList;
import java.util.List;

/**
 * The rank of the limit of a semidefinite matrix, read from two points of the path. A Cholesky
 * pivot that holds steady between them is taken as not 0, however small it is, so no threshold has
 * to suit the program's scale.
 */
final class Trend {
  private static final double STEADY = 0.3;

  private final Precision precision;
  private final Dense earlier;
  private final Dense last;
  private final int[] pivots;
  private final int[] free;

  Trend(Precision precision, Dense earlier, Dense last) {
    this.precision = precision;
    this.earlier = earlier;
    this.last = last;
    List<Integer> open = new ArrayList<>();
    double noise = precision.noise();
    for (int i = 0; i < last.rows(); i++) {
      open.add(i);
      noise = Math.max(noise, precision.noise() * last.get(i, i));
    }
    List<Integer> taken = new ArrayList<>();
    Dense before = earlier;
    Dense now = last;
    while (!open.isEmpty()) {
      int best = open.get(0);
      for (int i : open) {
        best = now.get(i, i) > now.get(best, best) ? i : best;
      }
      double pivot = now.get(best, best);
      double oldPivot = before.get(best, best);
      if (!(pivot > noise && oldPivot > noise && pivot > STEADY * oldPivot)) {
        break;
      }
      open.remove(Integer.valueOf(best));
      taken.add(best);
      before = schurComplement(before, best);
      now = schurComplement(now, best);
    }
    pivots = taken.stream().mapToInt(Integer::intValue).toArray();
    free = open.stream().mapToInt(Integer::intValue).toArray();
  }

  private static Dense schurComplement(Dense matrix, int pivot) {
    int[] place = {pivot};
    Dense row = matrix.select(place, Dense.all(matrix.columns()));
    Dense ratios = matrix.select(place, place).solve(row).orElse(row);
    return matrix.plus(-1, row.transpose().times(ratios));
  }

  int rank() {
    return pivots.length;
  }

  /** Returns the rows without a pivot. */
  int[] free() {
    return free;
  }

  /** Returns the kernel at one of the two points, as columns: the identity in the free rows. */
  Dense kernel(boolean atLast) {
    Dense matrix = atLast ? last : earlier;
    int[] all = Dense.all(matrix.rows());
    Dense identity = precision.identity(matrix.rows());
    Dense kernel = identity.select(all, free);
    if (pivots.length == 0 || free.length == 0) {
      return kernel;
    }
    return matrix
        .select(pivots, pivots)
        .solve(matrix.select(pivots, free))
        .map(solution -> kernel.plus(-1, identity.select(all, pivots).times(solution)))
        .orElse(kernel);
  }
}
