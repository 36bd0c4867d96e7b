package org.exactsdp.internal.sos;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.run.Run;

/**
 * Looks for a counterexample by Newton's method on the {@link Violation} of -f >= 0 and the
 * constraints, from random starts and with ever smaller margins. Each result is rounded to simple
 * fractions, equations are solved exactly for what is left, and the point is checked exactly.
 */
final class LocalSearch {
  /** The margins are 10 to minus these powers. */
  private static final int[] MARGIN_DIGITS = {1, 3, 6, 12, 24, 48, 96};

  private static final int GUARD_DIGITS = 20;
  private static final int MOST_STEPS = 150;
  private static final int MOST_DOUBLINGS = 40;

  /** A step that leaves more than this share of the violation is the last. */
  private static final BigDecimal STALLED = new BigDecimal("0.999");

  private static final long PRODUCTS_PER_START = 30_000;

  /** A start that is under way may overdraw the budget by so much. */
  private static final long OVERDRAFT = 300_000;

  private static final int MOST_EXACT_SOLVES = 6;

  private final PolynomialProblem question;
  private final int n;
  private final boolean homogeneous;
  private final List<Polynomial> inequalities;
  private final List<Polynomial> equations;
  private final Set<List<Rational>> tried = new HashSet<>();
  private final Run run;
  private long workLeft;
  private int exactSolves;
  private int starts;
  private int allowedStarts;

  LocalSearch(PolynomialProblem question, Run run) {
    this.question = question;
    this.run = run;
    n = question.variables().size();
    homogeneous = question.polynomials().allMatch(Polynomial::isHomogeneous);
    inequalities =
        Stream.concat(Stream.of(question.f().map(Scalar::negate)), question.inequalities().stream())
            .toList();
    equations = new ArrayList<>(question.equations());
    if (homogeneous) {
      // Otherwise every start would end at the origin.
      Polynomial sphere = question.constant(Scalar.of(-n));
      for (int i = 0; i < n; i++) {
        Monomial x = Monomial.variable(i, n);
        sphere = sphere.plus(Scalar.ONE, Polynomial.of(x.times(x)));
      }
      equations.add(sphere);
    }
  }

  /** Goes on until so many starts have been made in all, or their share of work is spent. */
  Optional<AlgebraicPoint> upTo(int total) {
    workLeft += Math.max(0, total - allowedStarts) * PRODUCTS_PER_START;
    allowedStarts = Math.max(allowedStarts, total);
    Optional<AlgebraicPoint> found = Optional.empty();
    for (; starts < total && found.isEmpty() && n > 0 && workLeft > 0; starts++) {
      double scale = starts % 4 == 3 ? Math.pow(10, 1 + starts / 4 % 6) : 1.5;
      BigDecimal[] x = new BigDecimal[n];
      Arrays.setAll(x, i -> BigDecimal.valueOf(scale * run.random().nextGaussian()));
      found = from(x);
    }
    return found;
  }

  private Optional<AlgebraicPoint> from(BigDecimal[] start) {
    BigDecimal[] x = start;
    for (int places : MARGIN_DIGITS) {
      BigDecimal margin = BigDecimal.ONE.movePointLeft(places);
      MathContext digits = new MathContext(places + GUARD_DIGITS);
      Violation violation = new Violation(n, inequalities, equations, margin, digits);
      BigDecimal enough = margin.pow(2).movePointLeft(2);
      x = descend(violation, x, enough, digits);
      BigDecimal left = violation.at(x);
      workLeft -= violation.work();
      Optional<AlgebraicPoint> found = rounded(x, 2 * places + 2, left.compareTo(enough) <= 0);
      // What is left beyond the margins themselves will not go with smaller ones.
      BigDecimal margins = margin.pow(2).multiply(BigDecimal.valueOf(4L * inequalities.size()));
      if (found.isPresent() || workLeft + OVERDRAFT < 0 || left.compareTo(margins) > 0) {
        return found;
      }
    }
    return Optional.empty();
  }

  private BigDecimal[] descend(
      Violation violation, BigDecimal[] start, BigDecimal enough, MathContext digits) {
    BigDecimal[] x = start;
    BigDecimal value = violation.at(x);
    for (int k = 0;
        k < MOST_STEPS && value.compareTo(enough) > 0 && violation.work() < workLeft + OVERDRAFT;
        k++) {
      run.checkAlive();
      BigDecimal[] step = newtonStep(violation.derivatives(x), digits);
      BigDecimal before = value;
      BigDecimal[] from = x;
      // Longer steps make up for the slow convergence to a multiple zero.
      BigDecimal length = BigDecimal.ONE;
      for (int tries = 0; tries < MOST_DOUBLINGS; tries++) {
        BigDecimal[] next = new BigDecimal[n];
        for (int i = 0; i < n; i++) {
          next[i] = from[i].subtract(step[i].multiply(length), digits);
        }
        BigDecimal there = violation.at(next);
        boolean better = there.compareTo(value) < 0;
        if (better) {
          x = next;
          value = there;
        }
        if (better ? length.compareTo(BigDecimal.ONE) < 0 : value.compareTo(before) < 0) {
          break;
        }
        length = length.multiply(better ? BigDecimal.valueOf(2) : new BigDecimal("0.25"));
      }
      if (value.compareTo(before.multiply(STALLED)) > 0) {
        break;
      }
    }
    return x;
  }

  /** Solves with the Hessian's lower triangle, shifted until it is definite. */
  private BigDecimal[] newtonStep(Violation.Derivatives at, MathContext digits) {
    BigDecimal shift =
        Stream.of(at.gradient())
            .map(BigDecimal::abs)
            .reduce(BigDecimal.ZERO, BigDecimal::max)
            .movePointLeft(3);
    if (shift.signum() == 0) {
      return at.gradient();
    }
    for (int growth = 1; ; shift = shift.movePointRight(growth++)) {
      BigDecimal[][] a =
          Stream.of(at.hessian()).map(BigDecimal[]::clone).toArray(BigDecimal[][]::new);
      BigDecimal[] b = at.gradient().clone();
      int k = 0;
      for (; k < n && a[k][k].add(shift, digits).signum() > 0; k++) {
        a[k][k] = a[k][k].add(shift, digits);
        for (int i = k + 1; i < n; i++) {
          BigDecimal factor = a[i][k].divide(a[k][k], digits);
          b[i] = b[i].subtract(factor.multiply(b[k]), digits);
          for (int j = k + 1; j <= i; j++) {
            a[i][j] = a[i][j].subtract(factor.multiply(a[j][k]), digits);
          }
        }
      }
      if (k == n) {
        for (int i = n - 1; i >= 0; i--) {
          for (int j = i + 1; j < n; j++) {
            b[i] = b[i].subtract(a[j][i].multiply(b[j]), digits);
          }
          b[i] = b[i].divide(a[i][i], digits);
        }
        return b;
      }
    }
  }

  /** Tries the simplest fractions within 1/2, 1/20, 1/2000 and so on. */
  private Optional<AlgebraicPoint> rounded(BigDecimal[] x, int mostPlaces, boolean hasMargins) {
    Rational largest =
        Rational.of(Stream.of(x).map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::max));
    Rational unit = homogeneous && !largest.isZero() ? largest : Rational.ONE;
    for (int places = 0; places <= mostPlaces; places += 1 + places / 2) {
      Rational tolerance = new Rational(BigInteger.ONE, BigInteger.TEN.pow(places).shiftLeft(1));
      List<Rational> near =
          Stream.of(x).map(c -> simplest(Rational.of(c).divide(unit), tolerance)).toList();
      if (tried.add(near) && PointValues.isCounterexample(question, AlgebraicPoint.of(near), run)) {
        return Optional.of(AlgebraicPoint.of(near));
      }
      boolean last = places + 1 + places / 2 > mostPlaces;
      if (hasMargins
          && !question.equations().isEmpty()
          && (places == 1 || last)
          && exactSolves++ < MOST_EXACT_SOLVES) {
        List<Scalar> guess = near.stream().map(Scalar::of).toList();
        Optional<AlgebraicPoint> found =
            CommonZeros.find(
                n,
                question.equations(),
                guess,
                y -> PointValues.isCounterexample(question, y, run),
                run);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the first convergent, by nearest integers, that lies within a tolerance. */
  private static Rational simplest(Rational x, Rational tolerance) {
    BigInteger[] top = {BigInteger.ZERO, BigInteger.ONE};
    BigInteger[] bottom = {BigInteger.ONE, BigInteger.ZERO};
    for (Rational rest = x; ; ) {
      BigInteger whole = Dyadics.nearestInteger(rest.numerator(), rest.denominator());
      top = new BigInteger[] {top[1], whole.multiply(top[1]).add(top[0])};
      bottom = new BigInteger[] {bottom[1], whole.multiply(bottom[1]).add(bottom[0])};
      Rational near = new Rational(top[1], bottom[1]);
      if (near.subtract(x).abs().compareTo(tolerance) <= 0) {
        return near;
      }
      rest = Rational.ONE.divide(rest.subtract(Rational.of(whole)));
    }
  }
}
