package org.exactsdp.format.internal.system;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.exactsdp.internal.exact.matrix.Minors;

/** A matrix of polynomials over Z. Rings computes in place, so every operand is copied first. */
final class PolynomialMatrix {
  interface Entries {
    MultivariatePolynomial<BigInteger> at(int row, int column);
  }

  private final int rows;
  private final int columns;
  private final MultivariatePolynomial<BigInteger> zero;
  private final List<MultivariatePolynomial<BigInteger>> entries = new ArrayList<>();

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
    return new Minors<>(
            zero::copy,
            zero.createOne(),
            (sum, sign, row, column, smaller) ->
                sum.add(get(row, column).multiply(smaller).multiply(sign)),
            UnaryOperator.identity())
        .symmetric(rows, size);
  }
}
