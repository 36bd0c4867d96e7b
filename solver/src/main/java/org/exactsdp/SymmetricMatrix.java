package org.exactsdp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * A symmetric matrix over Q.
 *
 * @param size the number of rows
 * @param lowerTriangle the entries (0,0), (1,0), (1,1), (2,0) and so on
 */
public record SymmetricMatrix(int size, List<Rational> lowerTriangle) {
  /** The most rows whose triangle a list can hold. */
  private static final int MOST_ROWS = 65_535;

  /** Gives the entries of a matrix. */
  @FunctionalInterface
  public interface Entries {
    /** Returns one entry; asked once for each {@code column <= row}, row by row. */
    Rational at(int row, int column);
  }

  /** Checks the number of entries. */
  public SymmetricMatrix {
    lowerTriangle = SparseList.copyOf(lowerTriangle);
    if (size < 0 || size > MOST_ROWS || lowerTriangle.size() != index(size, 0)) {
      throw new IllegalArgumentException(
          lowerTriangle.size() + " entries are not the triangle of a matrix of size " + size);
    }
  }

  /** Builds a matrix entry by entry. */
  public static SymmetricMatrix of(int size, Entries entries) {
    List<Rational> triangle = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      for (int column = 0; column <= row; column++) {
        triangle.add(entries.at(row, column));
      }
    }
    return new SymmetricMatrix(size, triangle);
  }

  /** Builds a matrix from its rows, which must be square and symmetric. */
  public static SymmetricMatrix of(long[]... rows) {
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column <= row; column++) {
        if (rows[row].length != rows.length || rows[row][column] != rows[column][row]) {
          throw new IllegalArgumentException("the matrix is not square and symmetric");
        }
      }
    }
    return of(rows.length, (row, column) -> Rational.of(rows[row][column]));
  }

  /** Builds a matrix whose memory follows its non-zeros, which are given by {@link #index}. */
  public static SymmetricMatrix sparse(int size, Map<Integer, Rational> entries) {
    return new SymmetricMatrix(
        size, new SparseList<>(index(size, 0), Rational.ZERO, entries, Rational::isZero));
  }

  /** Returns the entries other than 0, by {@link #index}. */
  public SortedMap<Integer, Rational> nonZeros() {
    return SparseList.others(lowerTriangle, Rational::isZero);
  }

  /** Returns the zero matrix. */
  public static SymmetricMatrix zero(int size) {
    return sparse(size, Map.of());
  }

  /** Returns the identity matrix. */
  public static SymmetricMatrix identity(int size) {
    return of(size, (row, column) -> row == column ? Rational.ONE : Rational.ZERO);
  }

  /** Returns the place of an entry, from either triangle, in {@link #lowerTriangle}. */
  public static int index(int row, int column) {
    return row >= column ? (int) (row * (row + 1L) / 2) + column : index(column, row);
  }

  /** Returns an entry, counting from 0. */
  public Rational get(int row, int column) {
    return lowerTriangle.get(index(row, column));
  }

  /** Returns {@code this + factor * other}. */
  public SymmetricMatrix plus(Rational factor, SymmetricMatrix other) {
    return factor.isZero()
        ? this
        : of(size, (i, j) -> get(i, j).add(factor.multiply(other.get(i, j))));
  }

  /** Returns the trace of the product. */
  public Rational dot(SymmetricMatrix other) {
    Rational sum = Rational.ZERO;
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        sum = sum.add(get(row, column).multiply(other.get(row, column)));
      }
    }
    return sum;
  }

  /** Tells whether every entry is 0. */
  public boolean isZero() {
    return SparseList.stored(lowerTriangle).stream().allMatch(Rational::isZero);
  }
}
