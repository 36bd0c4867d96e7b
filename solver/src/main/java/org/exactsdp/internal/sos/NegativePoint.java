package org.exactsdp.internal.sos;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.run.Run;

/**
 * A short search for a point where a polynomial is negative: the plainest reason that it is no sum
 * of squares. Floating point steers a descent along the axes, and the value is checked exactly.
 */
final class NegativePoint {
  private static final int STARTS = 12;
  private static final int HALVINGS = 12;
  private static final int SWEEPS = 8;

  /** How many powers of variables the whole search may take. */
  private static final long BUDGET = 5_000_000;

  private final Polynomial f;
  private final double[] coefficients;
  private final int[][] exponents;
  private long work;

  private NegativePoint(Polynomial f) {
    this.f = f;
    coefficients = f.terms().values().stream().mapToDouble(Rational::doubleValue).toArray();
    exponents =
        f.terms().keySet().stream()
            .map(u -> u.exponents().stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
  }

  /** Returns words such as "at x = -3/4, y = 1". */
  static Optional<String> find(Polynomial f, Run run) {
    if (f.variables().isEmpty() || run.options().method() != SolverOptions.Method.AUTO) {
      return Optional.empty();
    }
    NegativePoint search = new NegativePoint(f);
    for (int start = 0; start < STARTS && search.work < BUDGET; start++) {
      run.checkAlive();
      double[] x = new double[f.variables().size()];
      Arrays.setAll(x, i -> run.random().nextInt(5) - 2);
      if (search.descend(x)) {
        List<Rational> point =
            Arrays.stream(x).mapToObj(c -> Rational.of(new BigDecimal(c))).toList();
        if (search.isNegativeAt(point, run)) {
          return Optional.of(search.text(point));
        }
      }
    }
    return Optional.empty();
  }

  /** Moves x by steps that are powers of two, so that it stays short, until f seems negative. */
  private boolean descend(double[] x) {
    double best = valueAt(x);
    for (int sweep = 0; sweep < HALVINGS * SWEEPS && best >= 0 && work < BUDGET; sweep++) {
      double step = Math.scalb(1.0, -(sweep / SWEEPS));
      for (int move = 0; move < 2 * x.length && best >= 0; move++) {
        double old = x[move / 2];
        x[move / 2] += move % 2 == 0 ? step : -step;
        double value = valueAt(x);
        if (value < best) {
          best = value;
        } else {
          x[move / 2] = old;
        }
      }
    }
    return best < 0;
  }

  private double valueAt(double[] x) {
    work += (long) x.length * coefficients.length;
    double sum = 0;
    for (int k = 0; k < coefficients.length; k++) {
      double term = coefficients[k];
      for (int i = 0; i < x.length; i++) {
        for (int e = exponents[k][i]; e > 0; e--) {
          term *= x[i];
          work++;
        }
      }
      sum += term;
    }
    return sum;
  }

  private boolean isNegativeAt(List<Rational> point, Run run) {
    List<Rational> powers = new ArrayList<>();
    for (int[] term : exponents) {
      run.checkAlive();
      BigInteger top = BigInteger.ONE;
      BigInteger bottom = BigInteger.ONE;
      for (int i = 0; i < term.length; i++) {
        top = top.multiply(point.get(i).numerator().pow(term[i]));
        bottom = bottom.multiply(point.get(i).denominator().pow(term[i]));
      }
      powers.add(new Rational(top, bottom));
    }
    return Vectors.dot(List.copyOf(f.terms().values()), powers).signum() < 0;
  }

  private String text(List<Rational> point) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < point.size(); i++) {
      parts.add(f.variables().get(i) + " = " + point.get(i));
    }
    return "at " + String.join(", ", parts);
  }
}
