package org.exactsdp.cli.answer;

import java.math.BigInteger;
import java.util.List;
import org.exactsdp.Rational;
import org.exactsdp.format.Terms;

/** A polynomial as text, highest power first. */
final class PolynomialText {
  private PolynomialText() {}

  static String of(List<BigInteger> coefficients, String unknown) {
    return of(coefficients, unknown, "*", "^%d");
  }

  static String latex(List<BigInteger> coefficients, String unknown) {
    return of(coefficients, unknown, "", "^{%d}");
  }

  /**
   * Returns a sum of terms, whose coefficients may be sums. The monomial of a constant is empty.
   */
  static String sum(List<String> coefficients, List<String> monomials, String times) {
    StringBuilder sum = new StringBuilder();
    for (int k = 0; k < coefficients.size(); k++) {
      String factor = coefficients.get(k);
      Terms.append(
          sum,
          NamedValue.Entry.isSum(factor) ? "(" + factor + ")" : factor,
          monomials.get(k),
          times);
    }
    return sum.isEmpty() ? "0" : sum.toString();
  }

  private static String of(
      List<BigInteger> coefficients, String unknown, String times, String power) {
    StringBuilder sum = new StringBuilder();
    for (int i = coefficients.size() - 1; i >= 0; i--) {
      String monomial = i == 0 ? "" : i == 1 ? unknown : unknown + power.replace("%d", "" + i);
      Terms.append(sum, Rational.of(coefficients.get(i)).toString(), monomial, times);
    }
    return sum.isEmpty() ? "0" : sum.toString();
  }
}
