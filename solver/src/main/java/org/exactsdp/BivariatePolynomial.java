package org.exactsdp;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exactsdp.internal.exact.integer.SumText;

/**
 * A polynomial over Z in two variables.
 *
 * @param coefficients entry j of row i belongs to the first variable to the power i, times the
 *     second to the power j; rows may differ in length
 */
public record BivariatePolynomial(List<List<BigInteger>> coefficients) {
  /** Copies the coefficients. */
  public BivariatePolynomial {
    coefficients = coefficients.stream().<List<BigInteger>>map(List::copyOf).toList();
  }

  /** Returns the coefficient of a monomial, which is 0 beyond the lists. */
  public BigInteger coefficient(int i, int j) {
    return i < coefficients.size() && j < coefficients.get(i).size()
        ? coefficients.get(i).get(j)
        : BigInteger.ZERO;
  }

  /** Returns the total degree, or -1 for the polynomial 0. */
  public int degree() {
    int degree = -1;
    for (int i = 0; i < coefficients.size(); i++) {
      for (int j = 0; j < coefficients.get(i).size(); j++) {
        degree = coefficient(i, j).signum() == 0 ? degree : Math.max(degree, i + j);
      }
    }
    return degree;
  }

  /** Returns text such as {@code 3*x^2 - x*y + 1}, by falling degree. */
  public String toString(String first, String second) {
    StringBuilder text = new StringBuilder();
    for (int degree = degree(); degree >= 0; degree--) {
      for (int i = degree; i >= 0; i--) {
        String monomial =
            Stream.of(power(first, i), power(second, degree - i))
                .filter(factor -> !factor.isEmpty())
                .collect(Collectors.joining("*"));
        SumText.append(text, coefficient(i, degree - i).toString(), monomial, "*");
      }
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  private static String power(String name, int exponent) {
    return exponent == 0 ? "" : exponent == 1 ? name : name + "^" + exponent;
  }
}
