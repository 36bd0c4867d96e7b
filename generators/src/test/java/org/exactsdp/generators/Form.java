package org.exactsdp.generators;

import java.util.List;
import java.util.stream.IntStream;
import org.exactsdp.Rational;

/**
 * An affine function in as many variables as it needs.
 *
 * @param coefficients the constant, then those of x1, x2 and so on
 */
record Form(List<Rational> coefficients) {
  static final Form ZERO = of(0);
  static final Form ONE = of(1);

  static Form of(long constant) {
    return of(Rational.of(constant));
  }

  static Form of(Rational constant) {
    return new Form(List.of(constant));
  }

  static Form variable(int index) {
    return new Form(
        IntStream.rangeClosed(0, index).mapToObj(i -> Rational.of(i == index ? 1 : 0)).toList());
  }

  Rational get(int index) {
    return index < coefficients.size() ? coefficients.get(index) : Rational.ZERO;
  }

  /** Returns the constant and the coefficients of n variables. */
  List<Rational> in(int n) {
    return IntStream.rangeClosed(0, n).mapToObj(this::get).toList();
  }

  Form plus(Form other) {
    int length = Math.max(coefficients.size(), other.coefficients.size());
    return new Form(IntStream.range(0, length).mapToObj(i -> get(i).add(other.get(i))).toList());
  }

  Form minus(Form other) {
    return plus(other.times(-1));
  }

  Form times(long factor) {
    return times(Rational.of(factor));
  }

  Form times(Rational factor) {
    return new Form(coefficients.stream().map(factor::multiply).toList());
  }
}
