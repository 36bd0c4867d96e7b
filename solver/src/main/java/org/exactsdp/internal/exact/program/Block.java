package org.exactsdp.internal.exact.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Definiteness;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.run.TriangleIndex;

/** A symmetric matrix A(x) whose entries are affine functions. */
public sealed class Block permits SecondOrderCone {
  /** Gives the entries of a block; asked once for each {@code column <= row}, row by row. */
  @FunctionalInterface
  public interface Entries {
    SparseVector at(int row, int column);
  }

  /** Takes an entry and its place in the lower triangle. */
  @FunctionalInterface
  interface EntryVisitor {
    void visit(int place, SparseVector entry);
  }

  private static final Scalar TWO = Scalar.of(2);

  private final int size;
  private final SparseVector[] triangle;

  Block(int size, SparseVector[] triangle) {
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

  /** Returns the lower triangle, row by row; of a second-order cone, a, v and b. */
  public List<SparseVector> entries() {
    return Collections.unmodifiableList(Arrays.asList(triangle));
  }

  /** Visits the lower triangle, perhaps without its zeros. */
  void forEachEntry(EntryVisitor visitor) {
    for (int place = 0; place < triangle.length; place++) {
      visitor.visit(place, triangle[place]);
    }
  }

  /** Returns a block of this shape with other {@link #entries}. */
  Block with(SparseVector[] entries) {
    return new Block(size, entries);
  }

  /** Returns the block that is semidefinite where a multiplier with these entries is. */
  Block multiplierBlock(SparseVector[] entries) {
    return with(entries);
  }

  /** Returns a value or a multiplier of this block, from one number for each of its entries. */
  public Matrix shaped(IntFunction<Scalar> entry) {
    return Matrix.symmetric(size, (i, j) -> entry.apply(SymmetricMatrix.index(i, j)));
  }

  /** Applies a linear map to every entry. */
  public Block map(UnaryOperator<SparseVector> linear) {
    SparseVector[] changed = new SparseVector[triangle.length];
    Arrays.setAll(
        changed, k -> triangle[k].isZero() ? SparseVector.ZERO : linear.apply(triangle[k]));
    return with(changed);
  }

  public Block over(Extension extension) {
    return extension.changesNothing() ? this : map(entry -> entry.map(extension::map));
  }

  public Block principal(int[] rows) {
    return of(rows.length, (i, j) -> get(rows[i], rows[j]));
  }

  /** Returns A(x). */
  public Matrix at(List<Scalar> x) {
    return shaped(k -> triangle[k].at(x));
  }

  /** Returns A°(d), which leaves A0 out. */
  public Matrix along(List<Scalar> direction) {
    return shaped(k -> triangle[k].along(direction));
  }

  /** Returns Ai; A0 is the constant matrix. */
  public Matrix coefficient(int i) {
    return shaped(k -> triangle[k].get(i));
  }

  /** Returns the rank of a value; empty exactly if it is not semidefinite. */
  public OptionalInt semidefiniteRank(Matrix value, Run run) {
    return Definiteness.semidefiniteRank(value, run);
  }

  /** Does the same for a multiplier. */
  public OptionalInt multiplierRank(Matrix z, Run run) {
    return Definiteness.semidefiniteRank(z, run);
  }

  /** Undoes {@link #shaped}. */
  static List<Scalar> listed(Matrix shaped) {
    return shaped.columns() == 1 ? shaped.entries() : shaped.lowerTriangle();
  }

  /** Tells whether one of the {@link #entries} lies on the diagonal. */
  boolean isOnDiagonal(int k) {
    return TriangleIndex.row(k) == TriangleIndex.column(k);
  }

  /** Returns what each entry of Z is multiplied by in &lt;Z, A(x)&gt;. */
  public List<SparseVector> pairingTerms() {
    List<SparseVector> terms = new ArrayList<>(triangle.length);
    for (int k = 0; k < triangle.length; k++) {
      terms.add(triangle[k].isZero() || isOnDiagonal(k) ? triangle[k] : triangle[k].scale(TWO));
    }
    return terms;
  }

  /** Adds the affine function &lt;Z, A(x)&gt; to a sum. */
  public void addPairing(Matrix z, SparseVector.Sum sum) {
    List<Scalar> factors = listed(z);
    for (int k = 0; k < triangle.length; k++) {
      if (!triangle[k].isZero()) {
        sum.add(isOnDiagonal(k) ? factors.get(k) : factors.get(k).multiply(TWO), triangle[k]);
      }
    }
  }

  /** Returns the equations A(x) Z = 0, for a semidefinite Z. */
  public List<SparseVector> complementarity(Matrix z, Run run) {
    return z.isZero() ? List.of() : times(z.range(run));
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
    return other instanceof Block that
        && size == that.size
        && Arrays.equals(triangle, that.triangle);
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
