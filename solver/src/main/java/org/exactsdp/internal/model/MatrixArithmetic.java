package org.exactsdp.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Sums and products of matrices of affine functions. Messages name the sizes that do not fit. */
public final class MatrixArithmetic {
  /**
   * What one product of two entries costs at least, in the units of {@link
   * AlgebraicArithmetic#spend}.
   */
  private static final int PRODUCT = 4;

  private final AlgebraicArithmetic numbers;
  private final Products products;

  MatrixArithmetic(AlgebraicArithmetic numbers, Products products) {
    this.numbers = numbers;
    this.products = products;
  }

  static IllegalArgumentException misfit(AffineMatrix a, AffineMatrix b, String rule) {
    return new IllegalArgumentException(
        "the sizes " + a.size() + " and " + b.size() + " do not fit: " + rule);
  }

  private static void requireOneSize(AffineMatrix a, AffineMatrix b) {
    if (a.rows() != b.rows() || a.columns() != b.columns()) {
      throw misfit(
          a,
          b,
          a.rows() == b.columns() && a.columns() == b.rows()
              ? "transpose one with '"
              : "they must be equal");
    }
  }

  static void requireSquare(AffineMatrix matrix) {
    if (matrix.rows() != matrix.columns()) {
      throw new IllegalArgumentException("the matrix is not square: it is " + matrix.size());
    }
  }

  static void requireHermitian(AffineMatrix matrix, AlgebraicArithmetic numbers) {
    requireSquare(matrix);
    matrix.forEach(
        (row, column, entry) -> {
          if (!entry.sameAs(
              matrix.get(/* row= */ column, /* column= */ row).conjugate(), numbers)) {
            throw new IllegalArgumentException(
                asymmetry(matrix, Math.min(row, column) + 1, Math.max(row, column) + 1));
          }
        });
  }

  private static String asymmetry(AffineMatrix matrix, int row, int column) {
    String place = "(" + row + "," + column + ")";
    if (row == column) {
      return "the matrix is not Hermitian: entry " + place + " is not real";
    }
    String both = "entries " + place + " and (" + column + "," + row + ")";
    return matrix.isReal()
        ? "the matrix is not symmetric: " + both + " differ"
        : "the matrix is not Hermitian: " + both + " are not conjugate";
  }

  public AffineMatrix sum(List<AffineMatrix> terms) {
    AffineMatrix first = terms.get(0);
    List<Affine> scalars = new ArrayList<>();
    AffineMatrix.Builder sum = new AffineMatrix.Builder(first.rows(), first.columns(), numbers);
    for (AffineMatrix term : terms) {
      requireOneSize(first, term);
      if (first.isScalar()) {
        scalars.add(term.get(0, 0));
      } else {
        term.forEach(sum::add);
      }
    }
    return first.isScalar() ? AffineMatrix.of(Affine.sum(scalars, numbers)) : sum.build();
  }

  /** Multiplies two matrices, or a matrix and a scalar. */
  public AffineMatrix times(AffineMatrix a, AffineMatrix b) {
    if (a.isScalar() || b.isScalar()) {
      Affine scalar = (a.isScalar() ? a : b).get(0, 0);
      AffineMatrix other = a.isScalar() ? b : a;
      return other.isScalar()
          ? AffineMatrix.of(products.times(scalar, other.get(0, 0)))
          : other.map(entry -> products.times(entry, scalar), numbers);
    }
    if (a.columns() != b.rows()) {
      throw misfit(a, b, "the first needs as many columns as the second has rows");
    }
    long[] count = {b.count()};
    b.forEach((inner, column, right) -> count[0] += a.countIn(inner));
    numbers.spend(PRODUCT * count[0]);
    AffineMatrix.Builder product = new AffineMatrix.Builder(a.rows(), b.columns(), numbers);
    b.forEach(
        (inner, column, right) ->
            a.forEachIn(
                inner, (row, same, left) -> product.add(row, column, products.times(left, right))));
    return product.build();
  }

  public AffineMatrix timesEntrywise(AffineMatrix a, AffineMatrix b) {
    if (a.isScalar() || b.isScalar()) {
      return times(a, b);
    }
    requireOneSize(a, b);
    AffineMatrix denser = a.count() > b.count() ? a : b;
    AffineMatrix.Builder product = new AffineMatrix.Builder(a.rows(), a.columns(), numbers);
    (a.count() > b.count() ? b : a)
        .forEach(
            (row, column, entry) ->
                product.add(row, column, products.times(entry, denser.get(row, column))));
    return product.build();
  }

  public AffineMatrix kronecker(AffineMatrix a, AffineMatrix b) {
    AffineMatrix.Builder product =
        new AffineMatrix.Builder(
            (long) a.rows() * b.rows(), (long) a.columns() * b.columns(), numbers);
    numbers.spend((long) PRODUCT * a.count() * b.count());
    a.forEach(
        (i, j, left) ->
            b.forEach(
                (k, l, right) ->
                    product.add(
                        i * b.rows() + k, j * b.columns() + l, products.times(left, right))));
    return product.build();
  }

  /** Returns a whole power of a square matrix, which must be constant if that is negative. */
  public AffineMatrix power(AffineMatrix base, int exponent) {
    requireSquare(base);
    if (exponent < 0 && !base.isConstant()) {
      throw new IllegalArgumentException(
          "division by a variable is not linear; inv_pos(x) is 1/x for x > 0, and trace_inv(X) is"
              + " the trace of the inverse of a definite X");
    }
    AffineMatrix factor = exponent < 0 ? inverse(base) : base;
    AffineMatrix power = identity(base.rows());
    for (int bit = Integer.highestOneBit(Math.abs(exponent)); bit > 0; bit /= 2) {
      power = times(power, power);
      power = (Math.abs(exponent) & bit) == 0 ? power : times(power, factor);
    }
    return power;
  }

  public AffineMatrix identity(int size) {
    AffineMatrix.Builder identity = new AffineMatrix.Builder(size, size, numbers);
    for (int i = 0; i < size; i++) {
      identity.add(i, i, Affine.ONE);
    }
    return identity.build();
  }

  /** Inverts by Gauss and Jordan, on the rows of the matrix beside the identity. */
  private AffineMatrix inverse(AffineMatrix matrix) {
    if (matrix.isScalar()) {
      return AffineMatrix.of(matrix.get(0, 0).inverse(numbers));
    }
    int size = matrix.rows();
    numbers.spend((long) size * size);
    List<AffineMatrix> rows = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      AffineMatrix.Builder row = new AffineMatrix.Builder(1, 2L * size, numbers);
      for (int j = 0; j < size; j++) {
        row.add(0, j, matrix.get(i, j));
      }
      row.add(0, size + i, Affine.ONE);
      rows.add(row.build());
    }
    for (int j = 0; j < size; j++) {
      int found = j;
      while (found < size && rows.get(found).get(0, j).isZero()) {
        found++;
      }
      if (found == size) {
        throw new IllegalArgumentException("the matrix is singular, so it has no inverse");
      }
      Collections.swap(rows, j, found);
      AffineMatrix pivot =
          times(rows.get(j), AffineMatrix.of(rows.get(j).get(0, j).inverse(numbers)));
      for (int i = 0; i < size; i++) {
        Affine factor = rows.get(i).get(0, j).negate();
        if (i == j || !factor.isZero()) {
          rows.set(
              i, i == j ? pivot : sum(List.of(rows.get(i), times(pivot, AffineMatrix.of(factor)))));
        }
      }
    }
    AffineMatrix.Builder inverse = new AffineMatrix.Builder(size, size, numbers);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        inverse.add(i, j, rows.get(i).get(0, size + j));
      }
    }
    return inverse.build();
  }
}
