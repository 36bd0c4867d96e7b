package org.exactsdp.format.internal.system;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A matrix of polynomials over Z. Rings computes in place, so every operand is copied first. */
final class PolynomialMatrix {
  interface Entries {
    MultivariatePolynomial<BigInteger> at(int row, int column);
  }

  private final int rows;
  private final int columns;
  private final MultivariatePolynomial<BigInteger> zero;
  private final List<MultivariatePolynomial<BigInteger>> entries = new ArrayList<>();
  private final Map<List<Integer>, MultivariatePolynomial<BigInteger>> minors = new HashMap<>();

  PolynomialMatrix(int rows, int columns, MultivariatePolynomial<BigInteger> zero, Entries source) {
    this.rows = rows;
    this.columns = columns;
    this.zero = zero;
    for (int i = 0; i < rows * columns; i++) {
      entries.add(source.at(i / columns, i % columns));
    }
  }

  MultivariatePolynomial<BigInteger> get(int row, int column) {
    return entries.get(row * columns + column).copy();
  }

  List<MultivariatePolynomial<BigInteger>> entries() {
    return entries;
  }

  PolynomialMatrix transposed() {
    return new PolynomialMatrix(columns, rows, zero, (row, column) -> get(column, row));
  }

  PolynomialMatrix times(PolynomialMatrix other) {
    return new PolynomialMatrix(
        rows,
        other.columns,
        zero,
        (row, column) -> {
          MultivariatePolynomial<BigInteger> sum = zero.copy();
          for (int k = 0; k < columns; k++) {
            sum.add(get(row, k).multiply(other.get(k, column)));
          }
          return sum;
        });
  }

  /** Returns the minors of one size of a symmetric matrix, without their mirror images. */
  List<MultivariatePolynomial<BigInteger>> symmetricMinors(int size) {
    int[] sets =
        IntStream.range(0, 1 << rows).filter(set -> Integer.bitCount(set) == size).toArray();
    List<MultivariatePolynomial<BigInteger>> found = new ArrayList<>();
    for (int i = 0; i < sets.length; i++) {
      for (int j = 0; j <= i; j++) {
        found.add(minor(sets[i], sets[j]));
      }
    }
    return found;
  }

  private MultivariatePolynomial<BigInteger> minor(int rowSet, int columnSet) {
    if (rowSet == 0) {
      return zero.createOne();
    }
    MultivariatePolynomial<BigInteger> sum = minors.get(List.of(rowSet, columnSet));
    if (sum == null) {
      sum = zero.copy();
      int row = Integer.numberOfTrailingZeros(rowSet);
      boolean odd = false;
      for (int rest = columnSet; rest != 0; rest &= rest - 1) {
        int column = Integer.numberOfTrailingZeros(rest);
        MultivariatePolynomial<BigInteger> term =
            get(row, column).multiply(minor(rowSet ^ (1 << row), columnSet ^ (1 << column)));
        sum.add(odd ? term.negate() : term);
        odd = !odd;
      }
      minors.put(List.of(rowSet, columnSet), sum);
    }
    return sum;
  }
}
