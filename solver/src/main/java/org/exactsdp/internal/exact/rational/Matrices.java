package org.exactsdp.internal.exact.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;

/** Symmetric matrices as quadratic forms. */
public final class Matrices {
  private Matrices() {}

  public static List<List<Rational>> rows(SymmetricMatrix matrix) {
    List<List<Rational>> rows = new ArrayList<>();
    for (int row = 0; row < matrix.size(); row++) {
      rows.add(Pencils.row(matrix, row));
    }
    return rows;
  }

  /** Returns the scalar product of each row with the vector. */
  public static List<Rational> times(List<List<Rational>> rows, List<Rational> vector) {
    List<Rational> product = new ArrayList<>();
    for (List<Rational> row : rows) {
      product.add(Vectors.dot(row, vector));
    }
    return product;
  }

  public static List<List<Rational>> transpose(List<List<Rational>> rows, int columns) {
    List<List<Rational>> transposed = new ArrayList<>();
    for (int j = 0; j < columns; j++) {
      List<Rational> column = new ArrayList<>();
      for (List<Rational> row : rows) {
        column.add(row.get(j));
      }
      transposed.add(column);
    }
    return transposed;
  }

  /** Returns the matrix of the scalar products of the vectors. */
  public static SymmetricMatrix gram(List<List<Rational>> vectors) {
    return SymmetricMatrix.of(
        vectors.size(), (i, j) -> Vectors.dot(vectors.get(i), vectors.get(j)));
  }

  /** Returns V^T M V, where V has the vectors as its columns. */
  public static SymmetricMatrix congruent(SymmetricMatrix matrix, List<List<Rational>> vectors) {
    List<List<Rational>> rows = rows(matrix);
    List<List<Rational>> images = new ArrayList<>();
    for (List<Rational> vector : vectors) {
      images.add(times(rows, vector));
    }
    return SymmetricMatrix.of(vectors.size(), (i, j) -> Vectors.dot(vectors.get(i), images.get(j)));
  }

  /** Returns V^T A(x) V, where V has the vectors as its columns. */
  public static Pencil congruent(Pencil pencil, List<List<Rational>> vectors) {
    return new Pencil(pencil.matrices().stream().map(a -> congruent(a, vectors)).toList());
  }

  /** Returns the inverse of an invertible matrix. */
  public static SymmetricMatrix inverse(SymmetricMatrix matrix) {
    int size = matrix.size();
    Echelon echelon = new Echelon(2 * size);
    for (int i = 0; i < size; i++) {
      List<Rational> row = new ArrayList<>(Pencils.row(matrix, i));
      row.addAll(Vectors.unit(size, i));
      echelon.add(row);
    }
    List<List<Rational>> rows = echelon.rows();
    return SymmetricMatrix.of(size, (i, j) -> rows.get(i).get(size + j).divide(rows.get(i).get(i)));
  }

  /** Returns the determinant of a matrix of integers, by Bareiss elimination. */
  public static BigInteger integerDeterminant(SymmetricMatrix matrix) {
    List<BigInteger[]> rows = new ArrayList<>();
    rows(matrix).forEach(row -> rows.add(Vectors.cleared(row, BigInteger.ONE)));
    BigInteger previous = BigInteger.ONE;
    boolean flipped = false;
    for (int k = 0; k < rows.size() && previous.signum() != 0; k++) {
      for (int i = k + 1; i < rows.size() && rows.get(k)[k].signum() == 0; i++) {
        Collections.swap(rows, k, i);
        flipped = !flipped;
      }
      BigInteger[] pivot = rows.get(k);
      for (BigInteger[] row : rows.subList(k + 1, rows.size())) {
        for (int j = k + 1; j < row.length; j++) {
          row[j] = row[j].multiply(pivot[k]).subtract(row[k].multiply(pivot[j])).divide(previous);
        }
      }
      previous = pivot[k];
    }
    return flipped ? previous.negate() : previous;
  }

  /** Returns a vector v with v^T M v negative; empty if M is positive semidefinite. */
  public static Optional<List<Rational>> negativeDirection(SymmetricMatrix matrix) {
    int size = matrix.size();
    List<List<Rational>> rows = rows(matrix);
    List<List<Rational>> basis = new ArrayList<>(new Echelon(size).kernel());
    for (int k = 0; k < size; k++) {
      List<Rational> v = basis.get(k);
      List<Rational> image = times(rows, v);
      Rational square = Vectors.dot(v, image);
      if (square.signum() < 0) {
        return Optional.of(v);
      }
      for (int j = k + 1; j < size; j++) {
        List<Rational> w = basis.get(j);
        Rational cross = Vectors.dot(w, image);
        if (!square.isZero()) {
          basis.set(j, Vectors.plus(w, cross.divide(square).negate(), v));
        } else if (!cross.isZero()) {
          // The form is linear and not constant on the line w + t v: go to where it is -1.
          Rational excess = Vectors.dot(w, times(rows, w)).add(Rational.ONE);
          return Optional.of(Vectors.plus(w, excess.divide(cross.add(cross)).negate(), v));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the lower triangles, one after another. */
  public static List<Rational> flatten(List<SymmetricMatrix> blocks) {
    List<Rational> entries = new ArrayList<>();
    for (SymmetricMatrix block : blocks) {
      entries.addAll(block.lowerTriangle());
    }
    return entries;
  }

  /** Undoes {@link #flatten}. */
  public static List<SymmetricMatrix> split(int[] sizes, List<Rational> entries) {
    List<SymmetricMatrix> blocks = new ArrayList<>();
    int start = 0;
    for (int size : sizes) {
      int end = start + SymmetricMatrix.index(size, 0);
      blocks.add(new SymmetricMatrix(size, entries.subList(start, end)));
      start = end;
    }
    return blocks;
  }
}
