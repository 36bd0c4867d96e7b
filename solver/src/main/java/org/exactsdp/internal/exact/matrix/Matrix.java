package org.exactsdp.internal.exact.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.lifting.ClearedVector;
import org.exactsdp.internal.run.Run;

/** An immutable dense matrix over a real number field. */
public final class Matrix {
  /** Gives the entries of a matrix. */
  @FunctionalInterface
  public interface Entries {
    Scalar at(int row, int column);
  }

  private final int rows;
  private final int columns;
  private final Scalar[] entries;

  private Matrix(int rows, int columns, Scalar[] entries) {
    this.rows = rows;
    this.columns = columns;
    this.entries = entries;
  }

  public static Matrix of(int rows, int columns, Entries entries) {
    Scalar[] all = new Scalar[rows * columns];
    Arrays.setAll(all, k -> entries.at(k / columns, k % columns));
    return new Matrix(rows, columns, all);
  }

  /** Asks once for each {@code column <= row}, row by row. */
  public static Matrix symmetric(int size, Entries entries) {
    Scalar[] all = new Scalar[size * size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        all[i * size + j] = entries.at(i, j);
        all[j * size + i] = all[i * size + j];
      }
    }
    return new Matrix(size, size, all);
  }

  public static Matrix of(SymmetricMatrix matrix) {
    return symmetric(matrix.size(), (i, j) -> Scalar.of(matrix.get(i, j)));
  }

  public static Matrix zero(int rows, int columns) {
    return of(rows, columns, (i, j) -> Scalar.ZERO);
  }

  public static Matrix identity(int size) {
    return of(size, size, (i, j) -> i == j ? Scalar.ONE : Scalar.ZERO);
  }

  public static Matrix ofColumns(int rows, List<List<Scalar>> columns) {
    return of(rows, columns.size(), (i, j) -> columns.get(j).get(i));
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public Scalar get(int row, int column) {
    return entries[row * columns + column];
  }

  /** Returns all entries, row by row. */
  public List<Scalar> entries() {
    return Collections.unmodifiableList(Arrays.asList(entries));
  }

  /** Returns the entries on and below the diagonal, row by row. */
  public List<Scalar> lowerTriangle() {
    List<Scalar> triangle = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      triangle.addAll(row(i).subList(0, i + 1));
    }
    return triangle;
  }

  public List<Scalar> row(int row) {
    return entries().subList(row * columns, (row + 1) * columns);
  }

  public List<SparseVector> sparseRows() {
    return IntStream.range(0, rows).mapToObj(i -> SparseVector.of(row(i))).toList();
  }

  public List<Scalar> column(int column) {
    return of(rows, 1, (i, j) -> get(i, column)).entries();
  }

  public boolean isZero() {
    for (Scalar entry : entries) {
      if (!entry.isZero()) {
        return false;
      }
    }
    return true;
  }

  public Matrix transpose() {
    return of(columns, rows, (i, j) -> get(j, i));
  }

  public Matrix select(int[] rowPlaces, int[] columnPlaces) {
    return of(rowPlaces.length, columnPlaces.length, (i, j) -> get(rowPlaces[i], columnPlaces[j]));
  }

  public Matrix map(UnaryOperator<Scalar> change) {
    return of(rows, columns, (i, j) -> change.apply(get(i, j)));
  }

  public Matrix scale(Scalar factor) {
    return factor.equals(Scalar.ONE) ? this : map(entry -> entry.multiply(factor));
  }

  /** Returns {@code this + factor * other}. */
  public Matrix plus(Scalar factor, Matrix other) {
    return of(rows, columns, (i, j) -> get(i, j).add(other.get(i, j).multiply(factor)));
  }

  public Matrix times(Matrix other) {
    return of(rows, other.columns, products(other));
  }

  /** Returns V^T M V, for a symmetric M. */
  public Matrix congruent(Matrix v) {
    return symmetric(v.columns, v.transpose().products(times(v)));
  }

  private Entries products(Matrix other) {
    ClearedVector[] left = new ClearedVector[rows];
    ClearedVector[] right = new ClearedVector[other.columns];
    Arrays.setAll(left, i -> new ClearedVector(SparseVector.of(row(i))));
    Arrays.setAll(right, j -> new ClearedVector(SparseVector.of(other.column(j))));
    return (i, j) -> left[i].dot(right[j]);
  }

  /**
   * Returns a basis of the kernel as columns. Each is 1 in one free place, where the others are 0,
   * so the basis is as sparse as the matrix allows.
   */
  public Matrix kernel(Run run) {
    List<SparseVector> equations = sparseRows().stream().map(row -> row.moved(j -> j + 1)).toList();
    AffineMap solutions = LinearSystem.solve(columns, equations, run).orElseThrow();
    return of(columns, solutions.dimension(), (i, j) -> solutions.coordinates().get(i).get(j + 1));
  }

  /** Returns the inverse of an invertible matrix. */
  public Matrix inverse() {
    // M x = y, solved for x.
    List<SparseVector> equations =
        IntStream.range(0, rows)
            .mapToObj(
                i ->
                    SparseVector.of(row(i))
                        .moved(j -> j + 1)
                        .plus(Scalar.of(-1), SparseVector.unit(rows + i + 1)))
            .toList();
    List<SparseVector> x =
        LinearSystem.solveInOrder(2 * rows, equations).orElseThrow().coordinates();
    return of(rows, rows, (i, j) -> x.get(i).get(j + 1));
  }

  /** Returns a sparse basis of the span of the columns, as columns. */
  public Matrix range(Run run) {
    return transpose().kernel(run).transpose().kernel(run);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Matrix that
        && rows == that.rows
        && columns == that.columns
        && Arrays.equals(entries, that.entries);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(entries);
  }

  @Override
  public String toString() {
    return IntStream.range(0, rows).mapToObj(this::row).toList().toString();
  }
}
