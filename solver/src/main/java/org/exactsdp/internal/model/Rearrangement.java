package org.exactsdp.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The operations that move a matrix's entries about, and add up those that meet. */
public final class Rearrangement {
  private final AlgebraicArithmetic numbers;

  public Rearrangement(AlgebraicArithmetic numbers) {
    this.numbers = numbers;
  }

  public AffineMatrix transpose(AffineMatrix matrix) {
    if (matrix.rows() == 1 || matrix.columns() == 1) {
      return matrix.reshape(matrix.columns(), matrix.rows());
    }
    AffineMatrix.Builder turned =
        new AffineMatrix.Builder(matrix.columns(), matrix.rows(), numbers);
    matrix.forEach((row, column, entry) -> turned.add(column, row, entry));
    return turned.build();
  }

  /** Returns the diagonal of a matrix as a column, or the matrix with a vector as its diagonal. */
  public AffineMatrix diagonal(AffineMatrix matrix) {
    if (matrix.rows() == 1 || matrix.columns() == 1) {
      int size = matrix.rows() * matrix.columns();
      AffineMatrix.Builder square = new AffineMatrix.Builder(size, size, numbers);
      matrix.forEach((row, column, entry) -> square.add(row + column, row + column, entry));
      return square.build();
    }
    int size = Math.min(matrix.rows(), matrix.columns());
    numbers.spend(size);
    AffineMatrix.Builder vector = new AffineMatrix.Builder(size, 1, numbers);
    for (int i = 0; i < size; i++) {
      vector.add(i, 0, matrix.get(i, i));
    }
    return vector.build();
  }

  public AffineMatrix total(AffineMatrix matrix) {
    return AffineMatrix.of(Affine.sum(matrix.nonZeros(), numbers));
  }

  public AffineMatrix trace(AffineMatrix matrix) {
    MatrixArithmetic.requireSquare(matrix);
    return total(diagonal(matrix));
  }

  public AffineMatrix select(AffineMatrix matrix, int[] rows, int[] columns) {
    requireInside(matrix, rows, columns);
    if (rows.length == 1 && columns.length == 1) {
      return AffineMatrix.of(matrix.get(rows[0], columns[0]));
    }
    AffineMatrix.Builder part = new AffineMatrix.Builder(rows.length, columns.length, numbers);
    numbers.spend((long) rows.length * columns.length);
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < rows.length; i++) {
        part.add(i, j, matrix.get(rows[i], columns[j]));
      }
    }
    return part.build();
  }

  /** Returns a matrix with a part replaced. */
  public AffineMatrix replace(AffineMatrix matrix, int[] rows, int[] columns, AffineMatrix part) {
    requireInside(matrix, rows, columns);
    if (part.rows() != rows.length || part.columns() != columns.length) {
      throw new IllegalArgumentException(
          "a part that is "
              + rows.length
              + " by "
              + columns.length
              + " cannot take a matrix that is "
              + part.size());
    }
    if (part.isScalar()) {
      return matrix.with(rows[0], columns[0], part.get(0, 0), numbers);
    }
    Map<Integer, Integer> lastRow = lastPlaces(rows);
    Map<Integer, Integer> lastColumn = lastPlaces(columns);
    AffineMatrix.Builder changed =
        new AffineMatrix.Builder(matrix.rows(), matrix.columns(), numbers);
    matrix.forEach(
        (row, column, entry) ->
            changed.add(
                row,
                column,
                lastRow.containsKey(row) && lastColumn.containsKey(column) ? Affine.ZERO : entry));
    part.forEach(
        (i, j, entry) -> {
          if (lastRow.getOrDefault(rows[i], -1) == i
              && lastColumn.getOrDefault(columns[j], -1) == j) {
            changed.add(rows[i], columns[j], entry);
          }
        });
    return changed.build();
  }

  private Map<Integer, Integer> lastPlaces(int[] indices) {
    numbers.spend(4L * indices.length);
    Map<Integer, Integer> last = new HashMap<>();
    for (int k = 0; k < indices.length; k++) {
      last.put(indices[k], k);
    }
    return last;
  }

  /** Returns the matrix that has the k-th of some values at the k-th row and column. */
  public AffineMatrix scatter(AffineMatrix shape, int[] rows, int[] columns, AffineMatrix values) {
    requireInside(shape, rows, columns);
    if (rows.length != columns.length || rows.length != values.rows() * values.columns()) {
      throw new IllegalArgumentException("there must be as many rows and columns as values");
    }
    AffineMatrix.Builder matrix = new AffineMatrix.Builder(shape.rows(), shape.columns(), numbers);
    values
        .reshape(rows.length, 1)
        .forEach((k, none, entry) -> matrix.add(rows[k], columns[k], entry));
    return matrix.build();
  }

  private static void requireInside(AffineMatrix matrix, int[] rows, int[] columns) {
    requireInside(matrix, "row", rows, matrix.rows());
    requireInside(matrix, "column", columns, matrix.columns());
  }

  private static void requireInside(AffineMatrix matrix, String what, int[] indices, int count) {
    for (int index : indices) {
      if (index < 0 || index >= count) {
        throw new IllegalArgumentException(
            "a matrix that is "
                + matrix.size()
                + " has no "
                + what
                + " "
                + (index + 1L)
                + ", counting from 1");
      }
    }
  }

  /** Joins blocks. Those of a row have one height, and the rows have one width. */
  public AffineMatrix blocks(List<List<AffineMatrix>> rows) {
    long height = 0;
    long width = -1;
    for (int i = 0; i < rows.size(); i++) {
      AffineMatrix first = rows.get(i).get(0);
      long length = 0;
      for (AffineMatrix block : rows.get(i)) {
        if (block.rows() != first.rows()) {
          throw MatrixArithmetic.misfit(
              first, block, "the blocks of row " + (i + 1) + " must have one height");
        }
        length += block.columns();
      }
      if (width >= 0 && length != width) {
        throw new IllegalArgumentException(
            "the matrix is not square, nor a rectangle: row 1 has length "
                + width
                + ", and row "
                + (i + 1)
                + " has length "
                + length);
      }
      width = length;
      height += first.rows();
    }
    AffineMatrix.Builder matrix = new AffineMatrix.Builder(height, Math.max(width, 0), numbers);
    int top = 0;
    for (List<AffineMatrix> row : rows) {
      int left = 0;
      for (AffineMatrix block : row) {
        int down = top;
        int across = left;
        if (block.count() > 0) {
          block.forEach((i, j, entry) -> matrix.add(down + i, across + j, entry));
        }
        left += block.columns();
      }
      top += row.get(0).rows();
    }
    return matrix.build();
  }

  /** Traces out one factor, from 0, of a tensor product whose first factor is the outermost. */
  public AffineMatrix partialTrace(AffineMatrix matrix, int[] sizes, int factor) {
    int stride = stride(matrix, sizes, factor);
    int size = sizes[factor];
    AffineMatrix.Builder reduced =
        new AffineMatrix.Builder(matrix.rows() / size, matrix.rows() / size, numbers);
    numbers.spend(matrix.count());
    matrix.forEach(
        (row, column, entry) -> {
          if (row / stride % size == column / stride % size) {
            reduced.add(
                row / stride / size * stride + row % stride,
                column / stride / size * stride + column % stride,
                entry);
          }
        });
    return reduced.build();
  }

  public AffineMatrix partialTranspose(AffineMatrix matrix, int[] sizes, int factor) {
    int stride = stride(matrix, sizes, factor);
    AffineMatrix.Builder turned = new AffineMatrix.Builder(matrix.rows(), matrix.rows(), numbers);
    matrix.forEach(
        (row, column, entry) -> {
          int shift = (column / stride % sizes[factor] - row / stride % sizes[factor]) * stride;
          turned.add(row + shift, column - shift, entry);
        });
    return turned.build();
  }

  /** Returns how far apart two indices are that differ by 1 in this factor alone. */
  private static int stride(AffineMatrix matrix, int[] sizes, int factor) {
    MatrixArithmetic.requireSquare(matrix);
    if (factor < 0 || factor >= sizes.length) {
      throw new IllegalArgumentException(
          "there is no factor " + (factor + 1L) + " among " + sizes.length + ", counting from 1");
    }
    long product = 1;
    long stride = 1;
    for (int k = sizes.length - 1; k >= 0; k--) {
      stride = k == factor ? product : stride;
      product = sizes[k] < 1 || product > matrix.rows() ? Integer.MAX_VALUE : product * sizes[k];
    }
    if (product != matrix.rows()) {
      throw new IllegalArgumentException(
          "the sizes of the factors do not multiply to the "
              + matrix.rows()
              + " rows of the matrix");
    }
    return (int) stride;
  }
}
