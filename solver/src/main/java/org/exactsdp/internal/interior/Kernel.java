package org.exactsdp.internal.interior;

import java.util.Optional;
import org.exactsdp.Rational;
import org.exactsdp.internal.floating.Cholesky;
import org.exactsdp.internal.floating.Dense;

/**
 * The guessed kernel of the limit of a block, in reduced echelon form and in the program's own
 * scaling. Basis vector k is 1 in row {@code free()[k]} and 0 in the other free rows.
 */
public final class Kernel {
  private final int[] free;
  private final int[] exponents;

  /** The basis in the scaled program, a row for each of the block's. */
  private final Dense basis;

  private final Dense earlierBasis;

  /** Takes the exponents by which the rows of a scaled kernel vector are multiplied. */
  Kernel(int[] pivots, int[] free, Dense earlier, Dense last, int[] exponents) {
    this.free = free;
    this.exponents = exponents;
    basis = basis(last, pivots, free);
    earlierBasis = basis(earlier.at(last.precision()), pivots, free);
  }

  private static Dense basis(Dense matrix, int[] pivots, int[] free) {
    Dense basis = matrix.precision().zero(matrix.rows(), free.length);
    Optional<Cholesky> square = Cholesky.overwriting(matrix.select(pivots, pivots));
    Dense solved = matrix.precision().zero(pivots.length, free.length);
    if (square.isPresent()) {
      solved = solved.plus(-1, square.get().solve(matrix.select(pivots, free)));
    }
    for (int k = 0; k < free.length; k++) {
      basis.set(basis.place(free[k], k), 1, 0);
      for (int i = 0; i < pivots.length; i++) {
        basis.set(basis.place(pivots[i], k), solved, solved.place(i, k), 0);
      }
    }
    return basis;
  }

  /** Returns the free rows, ascending; as many as the kernel has dimensions. */
  public int[] free() {
    return free.clone();
  }

  /** Returns an entry of basis vector k. */
  public Rational get(int row, int k) {
    return basis.rational(basis.place(row, k), exponent(row, k));
  }

  /** Returns the same entry at the earlier iterate, which had about two thirds of the bits. */
  public Rational earlier(int row, int k) {
    return earlierBasis.rational(basis.place(row, k), exponent(row, k));
  }

  /** Returns the exponent of the entry's unit, in which all entries have errors of one size. */
  public int exponent(int row, int k) {
    return exponents[row] - exponents[free[k]];
  }
}
