package org.exactsdp.internal.sos;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;

/**
 * A short search for a point of the set where f is negative: the plainest reason that no identity
 * exists. Floating point steers a descent along the axes, and the point is checked exactly.
 */
final class NegativePoint {
  private static final int STARTS = 12;
  private static final int HALVINGS = 12;
  private static final int SWEEPS = 8;

  /** How many powers of variables the whole search may take. */
  private static final long BUDGET = 5_000_000;

  private record Term(double coefficient, List<Integer> exponents) {}

  /** Of two points, the one nearer the set is better; within the set, the one with the less f. */
  private record Merit(double violation, double value) {
    boolean beats(Merit other) {
      return violation < other.violation || (violation == other.violation && value < other.value);
    }

    boolean suffices(boolean strict) {
      return violation == 0 && (value < 0 || (strict && value == 0));
    }
  }

  private final List<Term> f;
  private final List<List<Term>> inequalities;
  private final List<List<Term>> equations;
  private final boolean strict;
  private long work;

  private NegativePoint(PolynomialProblem question) {
    f = terms(question.f());
    strict = question.claim() == PolynomialProblem.Claim.POSITIVE;
    inequalities = question.inequalities().stream().map(NegativePoint::terms).toList();
    equations = question.equations().stream().map(NegativePoint::terms).toList();
  }

  private static List<Term> terms(Polynomial polynomial) {
    return polynomial.terms().entrySet().stream()
        .map(term -> new Term(term.getValue().doubleValue(), term.getKey().exponents()))
        .toList();
  }

  static Optional<AlgebraicPoint> find(PolynomialProblem question, Run run) {
    if (question.variables().isEmpty() || run.options().method() != SolverOptions.Method.AUTO) {
      return Optional.empty();
    }
    NegativePoint search = new NegativePoint(question);
    for (int start = 0; start < STARTS && search.work < BUDGET; start++) {
      run.checkAlive();
      double[] x = new double[question.variables().size()];
      Arrays.setAll(x, i -> run.random().nextInt(5) - 2);
      if (search.descend(x)) {
        List<Scalar> point =
            Arrays.stream(x).mapToObj(c -> Scalar.of(Rational.of(new BigDecimal(c)))).toList();
        if (PointValues.isCounterexample(question, Fields.point(point), run)) {
          return Optional.of(Fields.point(point));
        }
      }
    }
    return Optional.empty();
  }

  /** Moves x by steps that are powers of two, so that it stays short, until it seems to do. */
  private boolean descend(double[] x) {
    Merit best = meritAt(x);
    for (int sweep = 0;
        sweep < HALVINGS * SWEEPS && !best.suffices(strict) && work < BUDGET;
        sweep++) {
      double step = Math.scalb(1.0, -(sweep / SWEEPS));
      for (int move = 0; move < 2 * x.length && !best.suffices(strict); move++) {
        double old = x[move / 2];
        x[move / 2] += move % 2 == 0 ? step : -step;
        Merit merit = meritAt(x);
        if (merit.beats(best)) {
          best = merit;
        } else {
          x[move / 2] = old;
        }
      }
    }
    return best.suffices(strict);
  }

  private Merit meritAt(double[] x) {
    double violation = 0;
    for (List<Term> g : inequalities) {
      violation += Math.max(0, -valueAt(g, x));
    }
    for (List<Term> h : equations) {
      violation += Math.abs(valueAt(h, x));
    }
    return new Merit(violation, valueAt(f, x));
  }

  private double valueAt(List<Term> polynomial, double[] x) {
    work += (long) x.length * polynomial.size();
    double sum = 0;
    for (Term term : polynomial) {
      double product = term.coefficient;
      for (int i = 0; i < x.length; i++) {
        for (int e = term.exponents.get(i); e > 0; e--) {
          product *= x[i];
          work++;
        }
      }
      sum += product;
    }
    return sum;
  }
}
