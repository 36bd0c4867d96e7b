package org.exactsdp;

import java.util.ArrayList;
import java.util.List;

/**
 * Consecutive variables of a program that its author knows as one matrix, or does not know at all.
 * They follow the entries row by row, of the upper triangle only where the shape fixes the rest; a
 * complex entry has its real part and then its imaginary part.
 *
 * @param name the matrix's
 * @param shape how the entries are tied to each other
 * @param rows at least 1
 * @param columns at least 1
 * @param first the place of the first variable in {@link Program#variables}, from 0
 */
public record VariableGroup(String name, Shape shape, int rows, int columns, int first) {
  /** What kind of matrix a group is. */
  public enum Shape {
    REAL,
    SYMMETRIC,
    COMPLEX,
    HERMITIAN,
    /** Real variables that were added to express a convex function, such as a norm. */
    AUXILIARY;

    /** Tells whether the upper triangle fixes the lower one. */
    public boolean isMirrored() {
      return this == SYMMETRIC || this == HERMITIAN;
    }
  }

  /**
   * The entry that one variable stands for.
   *
   * @param row from 0
   * @param column from 0
   * @param imaginary whether it is the entry's imaginary part
   */
  public record Part(int row, int column, boolean imaginary) {}

  /** Checks the sizes. */
  public VariableGroup {
    if (rows < 1 || columns < 1 || first < 0 || 2L * rows * columns + first > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(name + " cannot be " + rows + " by " + columns);
    }
    if (shape.isMirrored() && rows != columns) {
      throw new IllegalArgumentException(name + " must be square, not " + rows + " by " + columns);
    }
  }

  /** Returns the number of real variables. */
  public int count() {
    return switch (shape) {
      case SYMMETRIC -> rows * (rows + 1) / 2;
      case COMPLEX -> 2 * rows * columns;
      case REAL, HERMITIAN, AUXILIARY -> rows * columns;
    };
  }

  /** Returns what each variable stands for, in order. */
  public List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = shape.isMirrored() ? row : 0; column < columns; column++) {
        parts.add(new Part(row, column, false));
        if (isComplex(row, column)) {
          parts.add(new Part(row, column, true));
        }
      }
    }
    return parts;
  }

  /** Returns the variables' names, such as {@code p[2]} or {@code imag(rho[1,2])}. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (Part part : parts()) {
      String column = columns == 1 ? "" : "," + (part.column() + 1);
      String entry = name + "[" + (part.row() + 1) + column + "]";
      String function = part.imaginary() ? "imag(" : "real(";
      names.add(isComplex(part.row(), part.column()) ? function + entry + ")" : entry);
    }
    return names;
  }

  private boolean isComplex(int row, int column) {
    return shape == Shape.COMPLEX || (shape == Shape.HERMITIAN && row != column);
  }
}
