package org.exactsdp.internal.exact.rational;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;

/** Operations on linear matrices. */
public final class Pencils {
  private Pencils() {}

  /** Returns the lower triangle, each entry as an affine function. */
  public static List<List<Rational>> entries(Pencil pencil) {
    List<List<Rational>> entries = new ArrayList<>();
    for (int row = 0; row < pencil.size(); row++) {
      for (int column = 0; column <= row; column++) {
        entries.add(pencil.entry(row, column));
      }
    }
    return entries;
  }

  /** Returns the pencil in n variables with this lower triangle of affine functions. */
  public static Pencil ofEntries(int size, int n, List<List<Rational>> entries) {
    List<SymmetricMatrix> matrices = new ArrayList<>();
    for (int i = 0; i <= n; i++) {
      List<Rational> triangle = new ArrayList<>();
      for (List<Rational> entry : entries) {
        triangle.add(entry.get(i));
      }
      matrices.add(new SymmetricMatrix(size, triangle));
    }
    return new Pencil(matrices);
  }

  public static List<Rational> row(SymmetricMatrix matrix, int row) {
    List<Rational> entries = new ArrayList<>();
    for (int column = 0; column < matrix.size(); column++) {
      entries.add(matrix.get(row, column));
    }
    return entries;
  }

  /** Returns the principal submatrix on these rows. */
  public static Pencil principal(Pencil pencil, List<Integer> rows) {
    List<SymmetricMatrix> matrices = new ArrayList<>();
    for (SymmetricMatrix matrix : pencil.matrices()) {
      matrices.add(SymmetricMatrix.of(rows.size(), (i, j) -> matrix.get(rows.get(i), rows.get(j))));
    }
    return new Pencil(matrices);
  }
}
