package org.exactsdp.internal.floating;

import java.util.Optional;

/**
 * The factor L of a positive definite matrix L L^T. Halving the matrix turns nearly all the work
 * into products.
 */
public final class Cholesky {
  /** So few columns are done entry by entry. */
  private static final int LEAF = 8;

  private final Precision precision;
  private final Dense factor;
  private final Dense inverseDiagonal;
  private int lostBits;
  private int pivots;

  private Cholesky(Dense matrix) {
    precision = matrix.precision();
    factor = matrix;
    inverseDiagonal = precision.zero(matrix.rows(), 1);
  }

  /** Reads the lower triangle; empty if a pivot is not positive. */
  public static Optional<Cholesky> of(Dense matrix) {
    return overwriting(matrix.at(matrix.precision()));
  }

  /** Does the same, and keeps the factor in the matrix's place. */
  public static Optional<Cholesky> overwriting(Dense matrix) {
    Cholesky cholesky = new Cholesky(matrix);
    int size = matrix.rows();
    int[] diagonal = new int[size];
    for (int i = 0; i < size; i++) {
      diagonal[i] = matrix.exponent(matrix.place(i, i));
    }
    if (!cholesky.decompose(0, size)) {
      return Optional.empty();
    }
    for (int i = 0; i < size; i++) {
      int lost = diagonal[i] - 2 * matrix.exponent(matrix.place(i, i));
      cholesky.lostBits = Math.max(cholesky.lostBits, lost);
      for (int j = i + 1; j < size; j++) {
        matrix.set(matrix.place(i, j), 0, 0);
      }
    }
    return Optional.of(cholesky);
  }

  /** Returns how many leading rows make a definite matrix, and overwrites the matrix. */
  public static int definiteRows(Dense matrix) {
    Cholesky cholesky = new Cholesky(matrix);
    return cholesky.decompose(0, matrix.rows()) ? matrix.rows() : cholesky.pivots;
  }

  /** Returns L. */
  public Dense factor() {
    return factor;
  }

  /** Returns the most leading bits that cancelled in a pivot: a low estimate of the condition. */
  public int lostBits() {
    return lostBits;
  }

  /** Returns the upper triangular U = L^-T; the matrix's inverse is U U^T. */
  public Dense inverseFactor() {
    Dense inverse = precision.zero(factor.rows(), factor.rows());
    invert(inverse.view(), 0, factor.rows());
    return inverse;
  }

  /** Returns v^T M^-1 v for a column v and the matrix M. */
  public Dense squaredNorm(Dense column) {
    Dense half = column.at(precision);
    divide(half.view().transposed(), 0);
    return half.dot(half);
  }

  /** Returns the matrix's inverse times the given columns. */
  public Dense solve(Dense columns) {
    Dense solution = columns.at(precision);
    int size = factor.rows();
    divide(solution.view().transposed(), 0);
    Accumulator sum = precision.accumulator();
    Dense scratch = precision.zero(1, 1);
    for (int c = 0; c < solution.columns(); c++) {
      for (int i = size - 1; i >= 0; i--) {
        int below = solution.place(i + 1, c);
        sum.addDot(
            factor,
            factor.place(i + 1, i),
            size,
            solution,
            below,
            solution.columns(),
            size - 1 - i);
        finish(sum, solution, solution.place(i, c), i, scratch);
      }
    }
    return solution;
  }

  /** Replaces an entry by what the sum leaves of it, over the diagonal entry of L. */
  private void finish(Accumulator sum, Dense matrix, int place, int diagonal, Dense scratch) {
    sum.negate();
    sum.add(matrix, place);
    sum.moveTo(scratch, 0);
    sum.addProduct(scratch, 0, inverseDiagonal, diagonal);
    sum.moveTo(matrix, place);
  }

  private static int half(int size) {
    return (size + LEAF) / (2 * LEAF) * LEAF;
  }

  private boolean decompose(int first, int size) {
    if (size <= LEAF) {
      return decomposeLeaf(first, size);
    }
    int half = half(size);
    int rest = size - half;
    if (!decompose(first, half)) {
      return false;
    }
    Submatrix below = factor.view().part(first + half, first, rest, half);
    divide(below, first);
    Submatrix corner = factor.view().part(first + half, first + half, rest, rest);
    corner.subtractLowerProduct(below, below.transposed());
    return decompose(first + half, rest);
  }

  private boolean decomposeLeaf(int first, int size) {
    Accumulator sum = precision.accumulator();
    Dense scratch = precision.zero(1, 1);
    for (int i = first; i < first + size; i++) {
      int row = factor.place(i, first);
      for (int j = first; j < i; j++) {
        sum.addDot(factor, row, 1, factor, factor.place(j, first), 1, j - first);
        finish(sum, factor, factor.place(i, j), j, scratch);
      }
      sum.addDot(factor, row, 1, factor, row, 1, i - first);
      sum.negate();
      sum.add(factor, factor.place(i, i));
      sum.moveTo(scratch, 0);
      if (scratch.signum(0) <= 0) {
        return false;
      }
      pivots++;
      inverseDiagonal.setInverseRoot(i, scratch, 0);
      sum.addProduct(scratch, 0, inverseDiagonal, i);
      sum.moveTo(factor, factor.place(i, i));
    }
    return true;
  }

  /** Multiplies rows from the right by M^-T, where M is the square of L that starts at first. */
  private void divide(Submatrix rows, int first) {
    int size = rows.columns();
    if (size <= LEAF || rows.rows() < 6) {
      double products = rows.rows() * (size + 4.0) * size / 2;
      precision.spread(rows.rows(), products, row -> divideRow(rows, row, first));
      return;
    }
    int half = half(size);
    Submatrix left = rows.part(0, 0, rows.rows(), half);
    Submatrix right = rows.part(0, half, rows.rows(), size - half);
    divide(left, first);
    right.subtractProduct(
        left, factor.view().part(first + half, first, size - half, half).transposed());
    divide(right, first + half);
  }

  private void divideRow(Submatrix rows, int row, int first) {
    Accumulator sum = precision.accumulator();
    Dense scratch = precision.zero(1, 1);
    Dense matrix = rows.matrix();
    for (int j = 0; j < rows.columns(); j++) {
      int own = factor.place(first + j, first);
      sum.addDot(matrix, rows.place(row, 0), rows.right(), factor, own, 1, j);
      finish(sum, matrix, rows.place(row, j), first + j, scratch);
    }
  }

  private void invert(Submatrix inverse, int first, int size) {
    if (size <= LEAF) {
      for (int i = first; i < first + size; i++) {
        inverse.matrix().set(inverse.place(i, i), 1, 0);
        divideRow(inverse.part(i, i, 1, first + size - i), 0, i);
      }
      return;
    }
    int half = half(size);
    int rest = size - half;
    invert(inverse, first, half);
    invert(inverse, first + half, rest);
    Submatrix corner = inverse.part(first, first + half, half, rest);
    corner.subtractProduct(
        inverse.part(first, first, half, half),
        factor.view().part(first + half, first, rest, half).transposed());
    divide(corner, first + half);
  }
}
