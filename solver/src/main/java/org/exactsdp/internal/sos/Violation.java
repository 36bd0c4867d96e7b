package org.exactsdp.internal.sos;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.exactsdp.Rational;

/**
 * How far a point is from meeting equations, and inequalities with a margin: the sum of the squares
 * of what is missing, in long floating point. Each polynomial is scaled to coefficients up to 1.
 */
final class Violation {
  /** The gradient and the Hessian of half the sum. */
  @SuppressWarnings("ArrayRecordComponent")
  record Derivatives(BigDecimal[] gradient, BigDecimal[][] hessian) {}

  private record Term(BigDecimal coefficient, Monomial monomial, List<Integer> variables) {}

  private record Condition(List<Term> terms, boolean equation) {}

  private final List<Condition> conditions = new ArrayList<>();
  private final int n;
  private final MathContext digits;
  private final BigDecimal margin;
  private long work;

  Violation(
      int variables,
      List<Polynomial> inequalities,
      List<Polynomial> equations,
      BigDecimal margin,
      MathContext digits) {
    n = variables;
    this.margin = margin;
    this.digits = digits;
    inequalities.forEach(g -> conditions.add(new Condition(terms(g), false)));
    equations.forEach(h -> conditions.add(new Condition(terms(h), true)));
  }

  private List<Term> terms(Polynomial p) {
    List<BigDecimal> values =
        p.terms().values().stream()
            .map(c -> decimal(c.approximateRelative(4 * digits.getPrecision())))
            .toList();
    BigDecimal largest =
        values.stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::max);
    List<Term> terms = new ArrayList<>();
    for (Monomial u : p.terms().keySet()) {
      terms.add(
          new Term(
              values.get(terms.size()).divide(largest, digits),
              u,
              IntStream.range(0, n).filter(i -> u.get(i) > 0).boxed().toList()));
    }
    return terms;
  }

  private BigDecimal decimal(Rational value) {
    return new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), digits);
  }

  /** Returns the number of products so far. */
  long work() {
    return work;
  }

  BigDecimal at(BigDecimal[] x) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Condition condition : conditions) {
      sum = sum.add(missing(condition, x).pow(2, digits), digits);
    }
    return sum;
  }

  private BigDecimal missing(Condition condition, BigDecimal[] x) {
    BigDecimal sum = condition.equation ? BigDecimal.ZERO : margin.negate();
    for (Term term : condition.terms) {
      sum = sum.add(derivative(term, x, -1, -1), digits);
    }
    return condition.equation ? sum : sum.min(BigDecimal.ZERO);
  }

  /** Differentiates by two variables, where -1 stands for none. */
  private BigDecimal derivative(Term term, BigDecimal[] x, int first, int second) {
    BigDecimal product = term.coefficient;
    long factor = 1;
    for (int i : term.variables) {
      int exponent = term.monomial.get(i);
      factor *= i == first ? exponent-- : 1;
      factor *= i == second ? exponent-- : 1;
      if (exponent > 0) {
        work += Integer.SIZE - Integer.numberOfLeadingZeros(exponent);
        product = product.multiply(exponent == 1 ? x[i] : x[i].pow(exponent, digits), digits);
      }
    }
    return factor == 1 ? product : product.multiply(BigDecimal.valueOf(factor));
  }

  Derivatives derivatives(BigDecimal[] x) {
    BigDecimal[] gradient = zeros();
    BigDecimal[][] hessian = new BigDecimal[n][];
    Arrays.setAll(hessian, i -> zeros());
    for (Condition condition : conditions) {
      BigDecimal missing = missing(condition, x);
      if (missing.signum() == 0 && !condition.equation) {
        continue;
      }
      BigDecimal[] slope = zeros();
      for (Term term : condition.terms) {
        for (int i : term.variables) {
          slope[i] = slope[i].add(derivative(term, x, i, -1), digits);
          for (int j : term.variables.subList(0, term.variables.indexOf(i) + 1)) {
            hessian[i][j] = hessian[i][j].add(derivative(term, x, i, j).multiply(missing), digits);
          }
        }
      }
      for (int i = 0; i < n; i++) {
        gradient[i] = gradient[i].add(slope[i].multiply(missing), digits);
        for (int j = 0; j <= i; j++) {
          hessian[i][j] = hessian[i][j].add(slope[i].multiply(slope[j]), digits);
        }
      }
      work += (long) n * n;
    }
    work += (long) n * n * n / 2;
    return new Derivatives(gradient, hessian);
  }

  private BigDecimal[] zeros() {
    BigDecimal[] zeros = new BigDecimal[n];
    Arrays.fill(zeros, BigDecimal.ZERO);
    return zeros;
  }
}
