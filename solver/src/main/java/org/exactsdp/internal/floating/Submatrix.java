package org.exactsdp.internal.floating;

/**
 * A rectangle of a matrix, perhaps transposed, which products read and write in place.
 *
 * @param matrix holds the entries
 * @param first the place of the first entry
 * @param rows of the rectangle
 * @param columns of the rectangle
 * @param down from an entry's place to that of the one below
 * @param right from an entry's place to that of the next in its row
 */
public record Submatrix(Dense matrix, int first, int rows, int columns, int down, int right) {
  public int place(int row, int column) {
    return first + row * down + column * right;
  }

  public Submatrix transposed() {
    return new Submatrix(matrix, first, columns, rows, right, down);
  }

  public Submatrix part(int row, int column, int height, int width) {
    return new Submatrix(matrix, place(row, column), height, width, down, right);
  }

  public void addProduct(Submatrix a, Submatrix b) {
    Product.add(this, a, b, false, false);
  }

  public void subtractProduct(Submatrix a, Submatrix b) {
    Product.add(this, a, b, true, false);
  }

  /** Adds the product to the lower triangle, and leaves the rest. */
  public void addLowerProduct(Submatrix a, Submatrix b) {
    Product.add(this, a, b, false, true);
  }

  /** Subtracts the product from the lower triangle, and leaves the rest. */
  public void subtractLowerProduct(Submatrix a, Submatrix b) {
    Product.add(this, a, b, true, true);
  }
}
