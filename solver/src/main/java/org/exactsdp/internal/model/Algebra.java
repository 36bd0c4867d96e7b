package org.exactsdp.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Sums and products of matrices of affine functions. Messages name the sizes that do not fit. */
public final class Algebra {
  /** What one product of two entries costs at least, in the units of {@link Numbers#spend}. */
  private static final int PRODUCT = 4;

  private final Numbers numbers;

  public Algebra(Numbers numbers) {
    this.numbers = numbers;
  }

  static IllegalArgumentException misfit(Grid a, Grid b, String rule) {
    return new IllegalArgumentException(
        "the sizes " + a.size() + " and " + b.size() + " do not fit: " + rule);
  }

  private static void requireOneSize(Grid a, Grid b) {
    if (a.rows() != b.rows() || a.columns() != b.columns()) {
      throw misfit(
          a,
          b,
          a.rows() == b.columns() && a.columns() == b.rows()
              ? "transpose one with '"
              : "they must be equal");
    }
  }

  static void requireSquare(Grid matrix) {
    if (matrix.rows() != matrix.columns()) {
      throw new IllegalArgumentException("the matrix is not square: it is " + matrix.size());
    }
  }

  public Grid sum(List<Grid> terms) {
    Grid first = terms.get(0);
    List<Affine> scalars = new ArrayList<>();
    Grid.Builder sum = new Grid.Builder(first.rows(), first.columns(), numbers);
    for (Grid term : terms) {
      requireOneSize(first, term);
      if (first.isScalar()) {
        scalars.add(term.get(0, 0));
      } else {
        term.forEach(sum::add);
      }
    }
    return first.isScalar() ? Grid.of(Affine.sum(scalars, numbers)) : sum.build();
  }

  /** Multiplies two matrices, or a matrix and a scalar. */
  public Grid times(Grid a, Grid b) {
    if (a.isScalar() || b.isScalar()) {
      Affine scalar = (a.isScalar() ? a : b).get(0, 0);
      Grid other = a.isScalar() ? b : a;
      return other.isScalar()
          ? Grid.of(scalar.times(other.get(0, 0), numbers))
          : other.map(entry -> entry.times(scalar, numbers), numbers);
    }
    if (a.columns() != b.rows()) {
      throw misfit(a, b, "the first needs as many columns as the second has rows");
    }
    long[] products = {b.count()};
    b.forEach((inner, column, right) -> products[0] += a.countIn(inner));
    numbers.spend(PRODUCT * products[0]);
    Grid.Builder product = new Grid.Builder(a.rows(), b.columns(), numbers);
    b.forEach(
        (inner, column, right) ->
            a.forEachIn(
                inner, (row, same, left) -> product.add(row, column, left.times(right, numbers))));
    return product.build();
  }

  public Grid timesEntrywise(Grid a, Grid b) {
    if (a.isScalar() || b.isScalar()) {
      return times(a, b);
    }
    requireOneSize(a, b);
    Grid denser = a.count() > b.count() ? a : b;
    Grid.Builder product = new Grid.Builder(a.rows(), a.columns(), numbers);
    (a.count() > b.count() ? b : a)
        .forEach(
            (row, column, entry) ->
                product.add(row, column, entry.times(denser.get(row, column), numbers)));
    return product.build();
  }

  public Grid kronecker(Grid a, Grid b) {
    Grid.Builder product =
        new Grid.Builder((long) a.rows() * b.rows(), (long) a.columns() * b.columns(), numbers);
    numbers.spend((long) PRODUCT * a.count() * b.count());
    a.forEach(
        (i, j, left) ->
            b.forEach(
                (k, l, right) ->
                    product.add(
                        i * b.rows() + k, j * b.columns() + l, left.times(right, numbers))));
    return product.build();
  }

  /** Returns a whole power of a square matrix, which must be constant unless that is 0 or 1. */
  public Grid power(Grid base, int exponent) {
    requireSquare(base);
    if (exponent != 1 && !base.isConstant()) {
      throw new IllegalArgumentException(
          exponent == -1
              ? "division by a variable is not linear"
              : "a power of a variable is not linear");
    }
    Grid factor = exponent < 0 ? inverse(base) : base;
    Grid power = identity(base.rows());
    for (int bit = Integer.highestOneBit(Math.abs(exponent)); bit > 0; bit /= 2) {
      power = times(power, power);
      power = (Math.abs(exponent) & bit) == 0 ? power : times(power, factor);
    }
    return power;
  }

  public Grid identity(int size) {
    Grid.Builder identity = new Grid.Builder(size, size, numbers);
    for (int i = 0; i < size; i++) {
      identity.add(i, i, Affine.ONE);
    }
    return identity.build();
  }

  /** Inverts by Gauss and Jordan, on the rows of the matrix beside the identity. */
  private Grid inverse(Grid matrix) {
    if (matrix.isScalar()) {
      return Grid.of(matrix.get(0, 0).inverse(numbers));
    }
    int size = matrix.rows();
    numbers.spend((long) size * size);
    List<Grid> rows = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Grid.Builder row = new Grid.Builder(1, 2L * size, numbers);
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
      Grid pivot = times(rows.get(j), Grid.of(rows.get(j).get(0, j).inverse(numbers)));
      for (int i = 0; i < size; i++) {
        Affine factor = rows.get(i).get(0, j).negate();
        if (i == j || !factor.isZero()) {
          rows.set(i, i == j ? pivot : sum(List.of(rows.get(i), times(pivot, Grid.of(factor)))));
        }
      }
    }
    Grid.Builder inverse = new Grid.Builder(size, size, numbers);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        inverse.add(i, j, rows.get(i).get(0, size + j));
      }
    }
    return inverse.build();
  }
}
