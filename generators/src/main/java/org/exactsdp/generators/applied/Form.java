package org.exactsdp.generators.applied;

import java.util.LinkedHashMap;
import java.util.Map;
import org.exactsdp.Rational;

/**
 * An affine function of named variables.
 *
 * @param terms the coefficients; the constant has the empty name
 */
record Form(Map<String, Rational> terms) {
  static final Form ZERO = new Form(Map.of());

  static Form constant(long value) {
    return new Form(Map.of("", Rational.of(value)));
  }

  /** Returns the variable named like {@code y_2_5}. */
  static Form variable(String stem, int... indices) {
    StringBuilder name = new StringBuilder(stem);
    for (int index : indices) {
      name.append('_').append(index);
    }
    return new Form(Map.of(name.toString(), Rational.ONE));
  }

  /** Returns an entry of a symmetric matrix of variables. */
  static Form entry(String matrix, int i, int j) {
    return variable(matrix, Math.min(i, j), Math.max(i, j));
  }

  Form plus(Form other) {
    return plus(Rational.ONE, other);
  }

  Form minus(Form other) {
    return plus(Rational.of(-1), other);
  }

  Form plus(Rational times, Form other) {
    Map<String, Rational> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((name, value) -> sum.merge(name, times.multiply(value), Rational::add));
    return new Form(sum);
  }
}
