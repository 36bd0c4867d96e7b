package org.exactsdp.internal.sos;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.exactsdp.Rational;

/**
 * A polynomial over Q.
 *
 * @param variables the names, in the order of a monomial's exponents
 * @param terms the coefficients that are not 0, in the monomials' order
 */
public record Polynomial(List<String> variables, Map<Monomial, Rational> terms) {
  public Polynomial {
    variables = List.copyOf(variables);
    Map<Monomial, Rational> sorted = new TreeMap<>(terms);
    sorted.values().removeIf(Rational::isZero);
    terms = Collections.unmodifiableMap(sorted);
  }

  /**
   * Reads text such as {@code (x^2 - 1/2)^2 + 0.1*x*y}.
   *
   * @throws IllegalArgumentException if it is not a polynomial over Q
   * @throws LimitException if it is too large
   */
  public static Polynomial parse(String text) {
    return new PolynomialParser(text).parse();
  }

  Rational coefficient(Monomial monomial) {
    return terms.getOrDefault(monomial, Rational.ZERO);
  }

  int degree() {
    return terms.isEmpty() ? 0 : terms.keySet().iterator().next().degree();
  }

  Polynomial times(Polynomial other) {
    Map<Monomial, Rational> product = new HashMap<>();
    terms.forEach(
        (u, a) ->
            other.terms.forEach((v, b) -> product.merge(u.times(v), a.multiply(b), Rational::add)));
    return new Polynomial(variables, product);
  }

  /** Returns text that {@link #parse} and computer algebra systems read. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    terms.forEach(
        (monomial, coefficient) -> {
          boolean negative = coefficient.signum() < 0;
          text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
          String powers = monomial.text(variables);
          if (powers.isEmpty() || !coefficient.abs().equals(Rational.ONE)) {
            text.append(coefficient.abs()).append(powers.isEmpty() ? "" : "*");
          }
          text.append(powers);
        });
    return text.isEmpty() ? "0" : text.toString();
  }
}
