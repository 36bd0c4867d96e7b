package org.exactsdp.internal.sos;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exactsdp.LimitException;
import org.exactsdp.Rational;
import org.exactsdp.internal.linear.Vectors;

/** Reads and expands a polynomial, within fixed bounds on time and memory. */
final class PolynomialParser {
  private static final int MOST_CHARACTERS = 1_000_000;
  private static final int MOST_VARIABLES = 100;
  private static final int MOST_NESTING = 100;
  private static final int MOST_DEGREE = 1000;
  private static final int MOST_BITS = 40_000;
  private static final long MOST_WORK = 20_000_000;

  private static final String NAME = "[\\p{L}_][\\p{L}0-9_]*+";
  private static final String NUMBER = "(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?";
  private static final Pattern TOKEN =
      Pattern.compile("(" + NAME + ")|(" + NUMBER + ")|\\*\\*|[^\\h\\v\\uFEFF]");

  private enum Kind {
    NAME,
    NUMBER,
    OTHER
  }

  private record Token(Kind kind, String text, int place) {}

  private final Deque<Token> tokens = new ArrayDeque<>();
  private final List<String> variables;
  private int nesting;
  private long work;

  PolynomialParser(String text) {
    limit(text.length() <= MOST_CHARACTERS, "is longer than " + MOST_CHARACTERS + " characters");
    Set<String> names = new TreeSet<>();
    Matcher match = TOKEN.matcher(text.replace('\u2212', '-'));
    while (match.find()) {
      Kind kind = match.start(1) >= 0 ? Kind.NAME : match.start(2) >= 0 ? Kind.NUMBER : Kind.OTHER;
      tokens.add(new Token(kind, match.group(), match.start() + 1));
      if (kind == Kind.NAME) {
        names.add(match.group());
      }
    }
    tokens.add(new Token(Kind.OTHER, "", text.length() + 1));
    limit(names.size() <= MOST_VARIABLES, "has more than " + MOST_VARIABLES + " variables");
    variables = List.copyOf(names);
  }

  Polynomial parse() {
    Polynomial polynomial = sum();
    expect("", "an operator");
    return polynomial;
  }

  private Polynomial sum() {
    Map<Monomial, Rational> sum = new HashMap<>();
    do {
      // The sign stays for the product to read.
      for (Map.Entry<Monomial, Rational> term : product().terms().entrySet()) {
        Rational total = sum.merge(term.getKey(), term.getValue(), Rational::add);
        charge(1, bits(total));
      }
    } while (accept("+") || next().text().equals("-"));
    return new Polynomial(variables, sum);
  }

  private Polynomial product() {
    Polynomial product = signed();
    while (true) {
      Token operator = next();
      if (accept("*")) {
        product = multiply(product, signed());
      } else if (accept("/")) {
        product = multiply(product, reciprocal(signed(), operator));
      } else {
        return product;
      }
    }
  }

  private Polynomial signed() {
    limit(++nesting <= MOST_NESTING, "is nested more than " + MOST_NESTING + " deep");
    Polynomial value;
    if (accept("-")) {
      value = multiply(constant(Rational.of(-1)), signed());
    } else {
      value = accept("+") ? signed() : power();
    }
    nesting--;
    return value;
  }

  private Polynomial power() {
    Polynomial base = atom();
    Token operator = next();
    if (!accept("^") && !accept("**")) {
      return base;
    }
    Polynomial written = signed();
    Rational exponent = written.coefficient(Monomial.one(variables.size()));
    if (written.degree() > 0 || !exponent.denominator().equals(BigInteger.ONE)) {
      throw error(operator, "an exponent must be an integer");
    }
    BigInteger count = exponent.numerator().abs();
    limit(
        count.compareTo(BigInteger.valueOf(MOST_BITS)) <= 0, "has an exponent above " + MOST_BITS);
    Polynomial factor = exponent.signum() < 0 ? reciprocal(base, operator) : base;
    Polynomial power = constant(Rational.ONE);
    for (int bit = count.bitLength() - 1; bit >= 0; bit--) {
      power = multiply(power, power);
      power = count.testBit(bit) ? multiply(power, factor) : power;
    }
    return power;
  }

  private Polynomial atom() {
    Token token = next();
    if (token.kind() == Kind.OTHER) {
      expect("(", "a number, a variable or '('");
      Polynomial inner = sum();
      expect(")", "')'");
      return inner;
    }
    tokens.remove();
    if (token.kind() == Kind.NUMBER) {
      return constant(number(token.text()));
    }
    if (next().text().equals("(")) {
      throw error(
          token,
          quoted(token) + " is used as a function; write only + - * / ^ and rational numbers");
    }
    List<Integer> exponents = new ArrayList<>(Collections.nCopies(variables.size(), 0));
    exponents.set(variables.indexOf(token.text()), 1);
    return new Polynomial(variables, Map.of(new Monomial(exponents), Rational.ONE));
  }

  private Rational number(String text) {
    String tooLong = "has a number of more than " + MOST_BITS + " bits";
    limit(text.length() <= MOST_BITS / 3 && !text.matches(".*[eE][-+]?0*[1-9]\\d{5,}"), tooLong);
    BigDecimal decimal = new BigDecimal(text);
    limit(Math.abs(decimal.scale()) <= MOST_BITS / 3, tooLong);
    Rational value = Rational.of(decimal);
    charge(1, bits(value));
    return value;
  }

  private Polynomial reciprocal(Polynomial divisor, Token operator) {
    if (divisor.degree() > 0) {
      throw error(operator, "this divides by a variable; clear the denominator first");
    }
    if (divisor.terms().isEmpty()) {
      throw error(operator, "division by zero");
    }
    return constant(Rational.ONE.divide(divisor.coefficient(Monomial.one(variables.size()))));
  }

  private Polynomial multiply(Polynomial a, Polynomial b) {
    limit(a.degree() + b.degree() <= MOST_DEGREE, "has a degree above " + MOST_DEGREE);
    charge((long) a.terms().size() * b.terms().size(), bits(a) + bits(b));
    return a.times(b);
  }

  /** Books operations on terms: each touches every exponent, and may take a quadratic gcd. */
  private void charge(long operations, long bits) {
    limit(bits <= MOST_BITS, "has a number of more than " + MOST_BITS + " bits");
    work += operations * (20 + variables.size() + bits * bits / 4000);
    limit(work <= MOST_WORK, "is too large to expand");
  }

  /** Bounds the length of the coefficients over their common denominator. */
  private static long bits(Polynomial polynomial) {
    long longest = 0;
    BigInteger common = BigInteger.ONE;
    for (Rational coefficient : polynomial.terms().values()) {
      longest = Math.max(longest, coefficient.numerator().bitLength());
      if (common.bitLength() <= MOST_BITS && !common.equals(coefficient.denominator())) {
        common =
            Vectors.commonDenominator(List.of(new Rational(BigInteger.ONE, common), coefficient));
      }
    }
    return longest + common.bitLength();
  }

  private static long bits(Rational value) {
    return (long) value.numerator().bitLength() + value.denominator().bitLength();
  }

  private Polynomial constant(Rational value) {
    return new Polynomial(variables, Map.of(Monomial.one(variables.size()), value));
  }

  private Token next() {
    return tokens.element();
  }

  private boolean accept(String text) {
    boolean found = next().text().equals(text);
    if (found) {
      tokens.remove();
    }
    return found;
  }

  private void expect(String text, String wanted) {
    Token token = next();
    if (!accept(text)) {
      boolean juxtaposed = token.kind() != Kind.OTHER || token.text().equals("(");
      String found = token.text().isEmpty() ? "the text ends" : "found " + quoted(token);
      throw error(
          token,
          "expected " + wanted + " but " + found + (juxtaposed ? "; write * to multiply" : ""));
    }
  }

  private static String quoted(Token token) {
    return "'" + token.text().substring(0, Math.min(40, token.text().length())) + "'";
  }

  private static IllegalArgumentException error(Token token, String cause) {
    return new IllegalArgumentException(
        "the polynomial, character " + token.place() + ": " + cause);
  }

  private static void limit(boolean within, String excess) {
    if (!within) {
      throw new LimitException("the polynomial " + excess + ", which is past the limit");
    }
  }
}
