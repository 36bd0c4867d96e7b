package org.exactsdp;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * The symmetric linear matrix A(x) = A0 + x1 A1 + ... + xn An.
 *
 * @param matrices A0, A1, ..., An, all of one size
 */
public record Pencil(List<SymmetricMatrix> matrices) {
  /** Checks that there is an A0 and that the sizes agree. */
  public Pencil {
    matrices = SparseList.copyOf(matrices);
    if (matrices.isEmpty()) {
      throw new IllegalArgumentException("a pencil needs its constant matrix A0");
    }
    for (SymmetricMatrix matrix : SparseList.stored(matrices)) {
      if (matrix.size() != matrices.get(0).size()) {
        throw new IllegalArgumentException("the matrices of a pencil must have one size");
      }
    }
  }

  /** Returns the pencil of A0, A1, ..., An. */
  public static Pencil of(SymmetricMatrix... matrices) {
    return new Pencil(List.of(matrices));
  }

  /** Returns the 1 by 1 pencil of an affine function, given with its constant first. */
  public static Pencil scalar(List<Rational> affine) {
    return new Pencil(affine.stream().map(c -> new SymmetricMatrix(1, List.of(c))).toList());
  }

  /** Returns a pencil in n variables that stores only the Ai given; the others are 0. */
  public static Pencil sparse(int size, int n, Map<Integer, SymmetricMatrix> matrices) {
    return new Pencil(
        new SparseList<>(n + 1, SymmetricMatrix.zero(size), matrices, SymmetricMatrix::isZero));
  }

  /** Returns the Ai other than 0, by i. */
  public SortedMap<Integer, SymmetricMatrix> nonZeros() {
    return SparseList.others(matrices, SymmetricMatrix::isZero);
  }

  /** Returns m, the number of rows. */
  public int size() {
    return matrices.get(0).size();
  }

  /** Returns n, the number of variables. */
  public int variableCount() {
    return matrices.size() - 1;
  }

  /** Returns Ai; A0 is the constant matrix. */
  public SymmetricMatrix matrix(int i) {
    return matrices.get(i);
  }

  /** Returns one entry as an affine function, with its constant first. */
  public List<Rational> entry(int row, int column) {
    return matrices.stream().map(matrix -> matrix.get(row, column)).toList();
  }
}
