package org.exactsdp.format.internal.text;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.format.Terms;

/**
 * The number a + b√d that a decimal is read as.
 *
 * @param a the rational part
 * @param b 0 for a rational number
 * @param d no square, unless b is 0
 */
record ShortNumber(Rational a, Rational b, int d) {
  private static final String FRACTION = "\\d{1,20000}(?:/[1-9]\\d{0,20000})?";

  static ShortNumber of(Rational number) {
    return new ShortNumber(number, Rational.ZERO, 1);
  }

  /** Reads what {@link #toString} writes for a positive number. */
  static Optional<ShortNumber> parse(String text) {
    if (text.matches(FRACTION)) {
      return Optional.of(of(Rational.parse(text)));
    }
    Matcher parts =
        Pattern.compile(
                "(?:(-?" + FRACTION + ") ([+-]) )?(?:(" + FRACTION + ")\\*)?sqrt\\((\\d{1,6})\\)")
            .matcher(text);
    if (!parts.matches() || isSquare(Integer.parseInt(parts.group(4)))) {
      return Optional.empty();
    }
    Rational b = Rational.parse(Objects.requireNonNullElse(parts.group(3), "1"));
    return Optional.of(
        new ShortNumber(
            Rational.parse(Objects.requireNonNullElse(parts.group(1), "0")),
            Objects.equals(parts.group(2), "-") ? b.negate() : b,
            Integer.parseInt(parts.group(4))));
  }

  static boolean isSquare(long number) {
    long root = Math.round(Math.sqrt((double) number));
    return root * root == number;
  }

  /** Returns this positive number, or its opposite. */
  ShortNumber withSign(int sign) {
    return sign < 0 ? new ShortNumber(a.negate(), b.negate(), d) : this;
  }

  boolean isRational() {
    return b.isZero();
  }

  /** Tells exactly whether this number lies within a distance of another. */
  boolean isWithin(Rational distance, Rational other) {
    return compareTo(other.subtract(distance)) >= 0 && compareTo(other.add(distance)) <= 0;
  }

  private int compareTo(Rational other) {
    Rational rest = a.subtract(other);
    int larger = rest.multiply(rest).compareTo(b.multiply(b).multiply(Rational.of(d)));
    return larger > 0 ? rest.signum() : b.signum();
  }

  /** Returns √d, for an irrational number. */
  AlgebraicNumber root() {
    long floor = (long) Math.sqrt(d);
    return new AlgebraicNumber(
        List.of(BigInteger.valueOf(-d), BigInteger.ZERO, BigInteger.ONE),
        new Interval(Rational.of(floor), Rational.of(floor + 1)));
  }

  @Override
  public String toString() {
    StringBuilder sum = new StringBuilder();
    Terms.append(sum, a.toString(), "", "*");
    Terms.append(sum, b.toString(), "sqrt(" + d + ")", "*");
    return sum.toString();
  }
}
