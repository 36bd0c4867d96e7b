package org.exactsdp.format.internal.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.exactsdp.Rational;
import org.exactsdp.format.internal.lexer.Page;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.syntax.Node.Operator;
import org.exactsdp.format.internal.text.Source;

/** Expands an expression as a polynomial: a map from exponents to coefficients other than 0. */
final class Expansion {
  private static final int MOST_DEGREE = 1000;
  private static final int MOST_BITS = 40_000;
  private static final long MOST_WORK = 20_000_000;

  private final Page page;
  private final List<String> variables;
  private final List<Integer> one;
  private final int room;
  private long work;

  /** Takes a factor for the limits on the length of numbers and on work. */
  Expansion(Page page, List<String> variables, int room) {
    this.page = page;
    this.variables = variables;
    this.one = Collections.nCopies(variables.size(), 0);
    this.room = room;
  }

  /** Reports each variable with its place. */
  static void forEachVariable(Page page, Node node, ObjIntConsumer<String> action) {
    List<Node> parts = List.of();
    if (node instanceof Node.Name || node instanceof Node.Call) {
      action.accept(variable(page, node), node.from());
    } else if (node instanceof Node.Negation negation) {
      parts = List.of(negation.operand());
    } else if (node instanceof Node.Sum sum) {
      parts = sum.terms();
    } else if (node instanceof Node.Chain chain) {
      parts = chain.sides();
    } else if (node instanceof Node.Power power) {
      parts = List.of(power.base(), power.exponent());
    } else if (node instanceof Node.Product product) {
      parts =
          Stream.concat(
                  Stream.of(product.first()), product.rest().stream().map(Node.Factor::operand))
              .toList();
    }
    parts.forEach(part -> forEachVariable(page, part, action));
  }

  /** Returns the name of x or of x[1]. */
  private static String variable(Page page, Node node) {
    if (node instanceof Node.Name name && name.origin() != Node.Origin.LIBRARY) {
      return name.text();
    }
    StringJoiner indices = new StringJoiner(",", "[", "]");
    if (node instanceof Node.Call call
        && call.square()
        && !Words.isFunction(call.name().text())
        && !call.arguments().isEmpty()
        && call.arguments().stream().allMatch(index -> index instanceof Node.Numeral)) {
      call.arguments().forEach(index -> indices.add(((Node.Numeral) index).value().toString()));
      return call.name().text() + indices;
    }
    String name =
        node instanceof Node.Call call ? Source.quote(call.name().text()) : page.quote(node);
    throw page.error(
        node,
        name
            + " is used as a function; write only + - * / ^ and rational numbers, and * for a product");
  }

  Map<List<Integer>, Rational> of(Node node) {
    if (node instanceof Node.Numeral numeral && !numeral.imaginary()) {
      charge(node, 1, bits(numeral.value()));
      return constant(numeral.value());
    }
    if (node instanceof Node.Name || node instanceof Node.Call) {
      int place = variables.indexOf(variable(page, node));
      if (place < 0) {
        throw page.error(node, page.quote(node) + " is not one of the variables");
      }
      List<Integer> exponents = new ArrayList<>(one);
      exponents.set(place, 1);
      return Map.of(exponents, Rational.ONE);
    }
    if (node instanceof Node.Negation negation) {
      return multiply(node, constant(Rational.of(-1)), of(negation.operand()));
    }
    if (node instanceof Node.Sum sum) {
      Map<List<Integer>, Rational> total = new HashMap<>();
      for (Node term : sum.terms()) {
        of(term)
            .forEach(
                (exponents, value) ->
                    charge(term, 1, bits(total.merge(exponents, value, Rational::add))));
      }
      total.values().removeIf(Rational::isZero);
      return total;
    }
    if (node instanceof Node.Product product) {
      return product(product);
    }
    if (node instanceof Node.Power power) {
      return power(power);
    }
    throw page.error(
        node,
        page.quote(node)
            + " is no part of a polynomial over Q; group with round brackets, and write * for a product");
  }

  private Map<List<Integer>, Rational> product(Node.Product product) {
    Map<List<Integer>, Rational> total = of(product.first());
    for (Node.Factor factor : product.rest()) {
      Node operand = factor.operand();
      boolean divides =
          factor.operator() == Operator.OVER || factor.operator() == Operator.ENTRYWISE_OVER;
      total = multiply(operand, total, divides ? reciprocal(operand, of(operand)) : of(operand));
    }
    return total;
  }

  private Map<List<Integer>, Rational> power(Node.Power node) {
    Map<List<Integer>, Rational> written = of(node.exponent());
    Rational exponent = written.getOrDefault(one, Rational.ZERO);
    if (degree(written) > 0 || !exponent.denominator().equals(BigInteger.ONE)) {
      throw page.error(node.exponent(), "an exponent must be an integer");
    }
    BigInteger count = exponent.numerator().abs();
    if (count.compareTo(BigInteger.valueOf(MOST_BITS)) > 0) {
      throw page.limit(node.from(), "an exponent", MOST_BITS);
    }
    Map<List<Integer>, Rational> base = of(node.base());
    Map<List<Integer>, Rational> factor = exponent.signum() < 0 ? reciprocal(node, base) : base;
    Map<List<Integer>, Rational> power = constant(Rational.ONE);
    for (int bit = count.bitLength() - 1; bit >= 0; bit--) {
      power = multiply(node, power, power);
      power = count.testBit(bit) ? multiply(node, power, factor) : power;
    }
    return power;
  }

  private Map<List<Integer>, Rational> reciprocal(Node node, Map<List<Integer>, Rational> divisor) {
    if (degree(divisor) > 0) {
      throw page.error(node, "this divides by a variable; clear the denominator first");
    }
    if (divisor.isEmpty()) {
      throw page.error(node, "division by zero");
    }
    return constant(Rational.ONE.divide(divisor.values().iterator().next()));
  }

  private Map<List<Integer>, Rational> multiply(
      Node node, Map<List<Integer>, Rational> a, Map<List<Integer>, Rational> b) {
    if (degree(a) + degree(b) > MOST_DEGREE) {
      throw page.limit(node.from(), "the degree", MOST_DEGREE);
    }
    charge(node, (long) a.size() * b.size(), bits(a) + bits(b));
    Map<List<Integer>, Rational> product = new HashMap<>();
    for (Map.Entry<List<Integer>, Rational> left : a.entrySet()) {
      for (Map.Entry<List<Integer>, Rational> right : b.entrySet()) {
        Integer[] exponents = new Integer[one.size()];
        Arrays.setAll(exponents, i -> left.getKey().get(i) + right.getKey().get(i));
        product.merge(
            List.of(exponents), left.getValue().multiply(right.getValue()), Rational::add);
      }
    }
    product.values().removeIf(Rational::isZero);
    return product;
  }

  private static int degree(Map<List<Integer>, Rational> polynomial) {
    int highest = 0;
    for (List<Integer> exponents : polynomial.keySet()) {
      highest = Math.max(highest, exponents.stream().mapToInt(Integer::intValue).sum());
    }
    return highest;
  }

  /** Books operations on terms: each touches every exponent, and may take a quadratic gcd. */
  private void charge(Node node, long operations, long bits) {
    if (bits > (long) room * MOST_BITS) {
      throw page.limit(node.from(), "the size of a number, in bits,", (long) room * MOST_BITS);
    }
    work += operations * (20 + variables.size() + bits * bits / 4000);
    if (work > MOST_WORK * room * room) {
      throw page.limit(node.from(), "the work of expanding it", MOST_WORK * room * room);
    }
  }

  /** Bounds the length of the coefficients over their common denominator. */
  private long bits(Map<List<Integer>, Rational> polynomial) {
    long longest = 0;
    BigInteger common = BigInteger.ONE;
    for (Rational coefficient : polynomial.values()) {
      longest = Math.max(longest, coefficient.numerator().bitLength());
      if (common.bitLength() <= room * MOST_BITS && !common.equals(coefficient.denominator())) {
        common =
            common.multiply(
                coefficient.denominator().divide(common.gcd(coefficient.denominator())));
      }
    }
    return longest + common.bitLength();
  }

  private static long bits(Rational value) {
    return (long) value.numerator().bitLength() + value.denominator().bitLength();
  }

  private Map<List<Integer>, Rational> constant(Rational value) {
    return value.isZero() ? Map.of() : Map.of(one, value);
  }
}
