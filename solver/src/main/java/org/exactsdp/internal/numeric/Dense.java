package org.exactsdp.internal.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.exactsdp.Rational;

/** An immutable floating-point matrix, of doubles or of longer numbers. */
interface Dense {
  int rows();

  int columns();

  /** Returns an entry, rounded to a double. */
  double get(int row, int column);

  /** Returns an entry with all its digits. */
  BigFloat full(int row, int column);

  default Rational exact(int row, int column) {
    return full(row, column).exact();
  }

  Dense scale(double factor);

  /** Returns {@code this + factor * other}. */
  Dense plus(double factor, Dense other);

  Dense times(Dense other);

  Dense transpose();

  /** Returns the same entries, read row by row, in another shape. */
  Dense reshape(int rows, int columns);

  Dense select(int[] rows, int[] columns);

  /** Returns this matrix with the rows of the others below it. */
  Dense above(List<Dense> others);

  /** Returns X with {@code this * X = right}; empty if this matrix looks singular. */
  Optional<Dense> solve(Dense right);

  /** Returns the inverse of the lower Cholesky factor; empty unless positive definite. */
  Optional<Dense> inverseFactor();

  default Dense asRow() {
    return reshape(1, rows() * columns());
  }

  default Dense asColumn() {
    return reshape(rows() * columns(), 1);
  }

  /** Returns the rows from the first up to, but without, the end. */
  default Dense rowRange(int first, int end) {
    return select(Arrays.copyOfRange(all(end), first, end), all(columns()));
  }

  default Dense symmetrised() {
    return plus(1, transpose()).scale(0.5);
  }

  static Dense stack(List<Dense> parts) {
    return parts.get(0).above(parts.subList(1, parts.size()));
  }

  /** Returns 0, 1, ..., size - 1. */
  static int[] all(int size) {
    int[] indices = new int[size];
    for (int i = 0; i < size; i++) {
      indices[i] = i;
    }
    return indices;
  }
}
