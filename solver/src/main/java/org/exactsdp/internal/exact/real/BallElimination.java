package org.exactsdp.internal.exact.real;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.run.Run;

/**
 * What symmetric elimination proves about a matrix of balls.
 *
 * @param pivots the rows of a principal submatrix that is surely positive definite
 * @param rest what is known of its Schur complement
 */
record BallElimination(List<Integer> pivots, Rest rest) {
  enum Rest {
    /** It is empty, or every entry may be 0. */
    MAY_VANISH,
    NOT_SEMIDEFINITE,
    /** It is not 0, and more precision will tell more. */
    UNDECIDED
  }

  /** Eliminates in a lower triangle, in place, the largest positive pivot first. */
  static BallElimination of(int size, Ball[] a, int precision, Run run) {
    List<Integer> pivots = new ArrayList<>();
    List<Integer> rows = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      rows.add(row);
    }
    while (true) {
      run.checkAlive();
      int best = -1;
      for (int row : rows) {
        Ball diagonal = at(a, row, row);
        if (diagonal.sign() < 0) {
          return new BallElimination(pivots, Rest.NOT_SEMIDEFINITE);
        }
        if (diagonal.sign() > 0
            && (best < 0 || diagonal.magnitude() > at(a, best, best).magnitude())) {
          best = row;
        }
      }
      if (best < 0) {
        return new BallElimination(pivots, withoutPivot(a, rows, precision));
      }
      pivots.add(best);
      rows.remove(Integer.valueOf(best));
      for (int i : rows) {
        Ball factor = at(a, i, best).divide(at(a, best, best), precision);
        for (int j : rows) {
          if (j <= i) {
            Ball cross = factor.multiply(at(a, j, best), precision);
            a[SymmetricMatrix.index(i, j)] = at(a, i, j).subtract(cross, precision);
          }
        }
      }
    }
  }

  private static Rest withoutPivot(Ball[] a, List<Integer> rows, int precision) {
    Rest rest = Rest.MAY_VANISH;
    for (int i : rows) {
      for (int j : rows) {
        Ball entry = at(a, i, j);
        if (j < i && entry.sign() != 0) {
          Ball diagonal = at(a, i, i).multiply(at(a, j, j), precision);
          if (diagonal.subtract(entry.multiply(entry, precision), precision).sign() < 0) {
            return Rest.NOT_SEMIDEFINITE;
          }
          rest = Rest.UNDECIDED;
        }
      }
    }
    return rest;
  }

  private static Ball at(Ball[] a, int row, int column) {
    return a[SymmetricMatrix.index(row, column)];
  }
}
