package org.exactsdp.internal.exact.rational;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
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

  /** Returns A(x). */
  public static SymmetricMatrix at(Pencil pencil, List<Rational> x) {
    List<Rational> oneAndX = Vectors.prepend(Rational.ONE, x);
    return SymmetricMatrix.of(pencil.size(), (i, j) -> Vectors.dot(pencil.entry(i, j), oneAndX));
  }

  /** Returns the pencil with 0 for its A0. */
  public static Pencil linearPart(Pencil pencil) {
    List<SymmetricMatrix> matrices = new ArrayList<>(pencil.matrices());
    matrices.set(0, SymmetricMatrix.zero(pencil.size()));
    return new Pencil(matrices);
  }

  /** Returns the entries of A(x) v as affine functions. */
  public static List<List<Rational>> times(Pencil pencil, List<Rational> vector) {
    List<List<Rational>> product = new ArrayList<>();
    for (int row = 0; row < pencil.size(); row++) {
      List<Rational> affine = new ArrayList<>();
      for (SymmetricMatrix matrix : pencil.matrices()) {
        affine.add(Vectors.dot(row(matrix, row), vector));
      }
      product.add(affine);
    }
    return product;
  }

  /** Returns the sets of these rows that entries off the diagonal connect. */
  public static List<List<Integer>> connected(Pencil pencil, List<Integer> rows) {
    List<List<Integer>> components = new ArrayList<>();
    TreeSet<Integer> open = new TreeSet<>(rows);
    while (!open.isEmpty()) {
      List<Integer> component = new ArrayList<>(List.of(open.first()));
      open.remove(open.first());
      for (int k = 0; k < component.size(); k++) {
        for (int row : List.copyOf(open)) {
          if (!Vectors.isZero(pencil.entry(component.get(k), row))) {
            open.remove(row);
            component.add(row);
          }
        }
      }
      Collections.sort(component);
      components.add(component);
    }
    return components;
  }

  /** Returns the share of the pencils' coefficients that are 0. */
  public static double shareOfZeros(List<Pencil> pencils) {
    List<Rational> all = new ArrayList<>();
    pencils.forEach(pencil -> all.addAll(Matrices.flatten(pencil.matrices())));
    return (double) Collections.frequency(all, Rational.ZERO) / all.size();
  }

  /**
   * Returns V W V^T, where V has the vectors as its columns, as a pencil in n variables. Those from
   * the given place on, counted from 0, are W's lower triangle.
   */
  public static Pencil expansion(int size, List<List<Rational>> vectors, int start, int n) {
    List<SymmetricMatrix> matrices =
        new ArrayList<>(Collections.nCopies(n + 1, SymmetricMatrix.zero(size)));
    for (int k = 0; k < vectors.size(); k++) {
      for (int l = 0; l <= k; l++) {
        List<Rational> v = vectors.get(k);
        List<Rational> w = vectors.get(l);
        List<Rational> mirror = l < k ? w : Vectors.zero(size);
        matrices.set(
            1 + start + SymmetricMatrix.index(k, l),
            SymmetricMatrix.of(
                size, (i, j) -> v.get(i).multiply(w.get(j)).add(mirror.get(i).multiply(v.get(j)))));
      }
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
