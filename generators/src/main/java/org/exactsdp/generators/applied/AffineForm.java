package org.exactsdp.generators.applied;

import java.util.LinkedHashMap;
import java.util.Map;
import org.exactsdp.Rational;

/**
 * An affine function of named variables.
 *
 * @param terms the coefficients; the constant has the empty name
 */
record AffineForm(Map<String, Rational> terms) {
  static final AffineForm ZERO = new AffineForm(Map.of());

  static AffineForm constant(long value) {
    return new AffineForm(Map.of("", Rational.of(value)));
  }

  /** Returns the variable named like {@code y_2_5}. */
  static AffineForm variable(String stem, int... indices) {
    StringBuilder name = new StringBuilder(stem);
    for (int index : indices) {
      name.append('_').append(index);
    }
    return new AffineForm(Map.of(name.toString(), Rational.ONE));
  }

  /** Returns an entry of a symmetric matrix of variables. */
  static AffineForm entry(String matrix, int i, int j) {
    return variable(matrix, Math.min(i, j), Math.max(i, j));
  }

  AffineForm plus(AffineForm other) {
    return plus(Rational.ONE, other);
  }

  AffineForm minus(AffineForm other) {
    return plus(Rational.of(-1), other);
  }

  AffineForm plus(Rational times, AffineForm other) {
    Map<String, Rational> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((name, value) -> sum.merge(name, times.multiply(value), Rational::add));
    return new AffineForm(sum);
  }
}
