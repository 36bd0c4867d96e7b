package org.exactsdp.cli.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.IntFunction;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Rational;

/** How numbers and formulas stand in a sentence. Long numbers are rounded, or left to the files. */
enum Notation {
  MARKDOWN,
  TEX;

  static final int LONGEST_NUMBER = 50;
  private static final int LONGEST_POLYNOMIAL = 120;
  private static final int DIGITS = 40;

  /** Sets a formula. Its relations are written as in a program. */
  String math(String formula) {
    return this == TEX
        ? "$" + formula.replace(">=", "\\ge").replace("<=", "\\le") + "$"
        : "`" + formula + "`";
  }

  String file(String name) {
    return this == TEX ? "\\texttt{" + name + "}" : "`" + name + "`";
  }

  String number(Rational c) {
    if (this == MARKDOWN || c.denominator().bitLength() == 1) {
      return c.toString();
    }
    return (c.signum() < 0 ? "-" : "")
        + "\\tfrac{%s}{%s}".formatted(c.numerator().abs(), c.denominator());
  }

  String formula(Formula formula, IntFunction<String> names) {
    String power = this == TEX ? "{%s}^{%s}" : "%s^%s";
    return formula.text(
        this::number,
        (i, k) -> k == 1 ? names.apply(i) : power.formatted(names.apply(i), k),
        this == TEX ? "\\," : "*");
  }

  /** Returns a bound as it is, or if it is long a weaker one. */
  String bound(Rational c, boolean lower) {
    if (c.toString().length() <= DIGITS / 2) {
      return math(number(c));
    }
    MathContext outward =
        new MathContext(DIGITS, lower ? RoundingMode.FLOOR : RoundingMode.CEILING);
    BigDecimal rounded =
        new BigDecimal(c.numerator()).divide(new BigDecimal(c.denominator()), outward);
    return math(decimal(rounded.stripTrailingZeros().toString()));
  }

  /** Describes a number, and names the file that has it if it is too long. */
  String value(AlgebraicNumber number, String file) {
    Formula minpoly = minpoly(number);
    if (number.degree() == 1) {
      Rational exact = rational(number);
      if (exact.toString().length() <= LONGEST_NUMBER) {
        return math(number(exact));
      }
    }
    String about = math(decimal(number.decimal(30)));
    Rational low = number.interval().low();
    Rational high = number.interval().high();
    if (number.degree() > 1
        && number.minpoly().toString().length() <= LONGEST_POLYNOMIAL
        && Formula.inGenerator(List.of(low, high)).longestNumber() <= LONGEST_NUMBER) {
      return "the root of %s between %s and %s, which is about %s"
          .formatted(
              math(formula(minpoly, i -> "s")), math(number(low)), math(number(high)), about);
    }
    return "the %s number that %s gives, which is about %s"
        .formatted(number.degree() == 1 ? "rational" : "algebraic", file(file), about);
  }

  static Formula minpoly(AlgebraicNumber number) {
    return Formula.inGenerator(number.minpoly().stream().map(Rational::of).toList());
  }

  static Rational rational(AlgebraicNumber number) {
    return new Rational(number.minpoly().get(0).negate(), number.minpoly().get(1));
  }

  private String decimal(String digits) {
    return this == TEX ? digits.replaceFirst("[eE]\\+?(-?\\d+)", " \\\\cdot 10^{$1}") : digits;
  }
}
