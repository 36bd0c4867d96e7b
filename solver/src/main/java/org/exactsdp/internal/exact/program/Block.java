package org.exactsdp.internal.exact.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;

/** A symmetric matrix A(x) whose entries are affine functions. */
public final class Block {
  /** Gives the entries of a block; asked once for each {@code column <= row}, row by row. */
  @FunctionalInterface
  public interface Entries {
    SparseVector at(int row, int column);
  }

  private static final Scalar TWO = Scalar.of(2);

  private final int size;
  private final SparseVector[] triangle;

  private Block(int size, SparseVector[] triangle) {
    this.size = size;
    this.triangle = triangle;
  }

  public static Block of(int size, Entries entries) {
    SparseVector[] triangle = new SparseVector[SymmetricMatrix.index(size, 0)];
    for (int i = 0, place = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        triangle[place++] = entries.at(i, j);
      }
    }
    return new Block(size, triangle);
  }

  public static Block scalar(SparseVector affine) {
    return new Block(1, new SparseVector[] {affine});
  }

  public int size() {
    return size;
  }

  public SparseVector get(int row, int column) {
    return triangle[SymmetricMatrix.index(row, column)];
  }

  /** Returns the lower triangle, row by row. */
  public List<SparseVector> entries() {
    return Collections.unmodifiableList(Arrays.asList(triangle));
  }

  /** Applies a linear map to every entry. */
  public Block map(UnaryOperator<SparseVector> linear) {
    SparseVector[] changed = new SparseVector[triangle.length];
    Arrays.setAll(
        changed, k -> triangle[k].isZero() ? SparseVector.ZERO : linear.apply(triangle[k]));
    return new Block(size, changed);
  }

  public Block over(Extension extension) {
    return extension.changesNothing() ? this : map(entry -> entry.map(extension::map));
  }

  public Block principal(int[] rows) {
    return of(rows.length, (i, j) -> get(rows[i], rows[j]));
  }

  /** Returns A(x). */
  public Matrix at(List<Scalar> x) {
    return Matrix.symmetric(size, (i, j) -> get(i, j).at(x));
  }

  /** Returns A°(d), which leaves A0 out. */
  public Matrix along(List<Scalar> direction) {
    return Matrix.symmetric(size, (i, j) -> get(i, j).along(direction));
  }

  /** Returns Ai; A0 is the constant matrix. */
  public Matrix coefficient(int i) {
    return Matrix.symmetric(size, (row, column) -> get(row, column).get(i));
  }

  /** Adds the affine function &lt;Z, A(x)&gt; to a sum. */
  public void addPairing(Matrix z, SparseVector.Sum sum) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        if (!get(i, j).isZero()) {
          sum.add(i == j ? z.get(i, j) : z.get(i, j).multiply(TWO), get(i, j));
        }
      }
    }
  }

  /** Returns the entries of A(x) V, column by column. */
  public List<SparseVector> times(Matrix v) {
    List<SparseVector> product = new ArrayList<>();
    for (int c = 0; c < v.columns(); c++) {
      SparseVector column = SparseVector.of(v.column(c));
      for (int i = 0; i < size; i++) {
        int row = i;
        product.add(combination(column, k -> get(row, k)));
      }
    }
    return product;
  }

  /** Returns V^T A(x) V. */
  public Block congruent(Matrix v) {
    List<SparseVector> product = times(v);
    SparseVector[] columns = new SparseVector[v.columns()];
    Arrays.setAll(columns, c -> SparseVector.of(v.column(c)));
    return of(v.columns(), (i, j) -> combination(columns[i], k -> product.get(j * size + k)));
  }

  private static SparseVector combination(SparseVector factors, IntFunction<SparseVector> terms) {
    if (factors.count() == 1) {
      return terms.apply(factors.place(0)).scale(factors.value(0));
    }
    SparseVector.Sum sum = new SparseVector.Sum();
    for (int k = 0; k < factors.count(); k++) {
      sum.add(factors.value(k), terms.apply(factors.place(k)));
    }
    return sum.build();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Block that && Arrays.equals(triangle, that.triangle);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(triangle);
  }

  @Override
  public String toString() {
    return Arrays.toString(triangle);
  }

  /** Returns blocks of these sizes, from their lower triangles one after another. */
  public static List<Block> split(int[] sizes, List<SparseVector> entries) {
    List<Block> blocks = new ArrayList<>();
    int next = 0;
    for (int size : sizes) {
      int start = next;
      blocks.add(of(size, (i, j) -> entries.get(start + SymmetricMatrix.index(i, j))));
      next += SymmetricMatrix.index(size, 0);
    }
    return blocks;
  }
}
