package org.exactsdp.internal.sos;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.homotopy.limits.ModularPoints;
import org.exactsdp.internal.homotopy.limits.RationalPoints;
import org.exactsdp.internal.run.Run;

/**
 * A bounded search for a real zero of some polynomials that passes an exact test. Among infinitely
 * many zeros it fixes coordinates until finitely many are left. The generator of the coefficients'
 * field is one more unknown.
 */
final class CommonZeros {
  /** A few seconds, in the units of the run's budget. */
  private static final double BUDGET = 3e6;

  private static final int MOST_SYSTEMS = 60;
  private static final int MOST_POINTS = 512;

  /** Up to this degree a point is written in terms of one of its coordinates, if it can be. */
  private static final int TIDY_DEGREE = 32;

  private final int n;
  private final NumberField field;
  private final int unknowns;
  private final List<Scalar> guess;
  private final Predicate<AlgebraicPoint> test;
  private final Run run;
  private int systems;

  private CommonZeros(
      int n, NumberField field, List<Scalar> guess, Predicate<AlgebraicPoint> test, Run run) {
    this.n = n;
    this.field = field;
    this.guess = guess;
    this.test = test;
    this.run = run;
    unknowns = n + (field.isRationals() ? 0 : 1);
  }

  /** Takes the rational values at which to fix coordinates; if there are none, 0, 1 and -1. */
  static Optional<AlgebraicPoint> find(
      int variables,
      List<Polynomial> equations,
      List<Scalar> guess,
      Predicate<AlgebraicPoint> test,
      Run run) {
    if (variables == 0) {
      return Optional.of(AlgebraicPoint.of(List.of())).filter(test);
    }
    NumberField field =
        equations.stream().map(Polynomial::field).reduce(NumberField.RATIONALS, NumberField::with);
    CommonZeros search = new CommonZeros(variables, field, guess, test, run);
    return FiniteSystem.attempt(
        BUDGET, run, () -> search.among(search.overQ(equations), variables));
  }

  private List<Polynomial> overQ(List<Polynomial> equations) {
    List<Polynomial> rational = new ArrayList<>();
    equations.forEach(h -> rational.add(field.isRationals() ? h : h.withGenerator(n)));
    if (!field.isRationals()) {
      Map<Monomial, Scalar> minpoly = new HashMap<>();
      Monomial power = Monomial.one(unknowns);
      for (BigInteger coefficient : field.root().minpoly()) {
        minpoly.put(power, Scalar.of(coefficient));
        power = power.times(Monomial.variable(n, unknowns));
      }
      rational.add(new Polynomial(minpoly));
    }
    return rational;
  }

  /** Only the first so many coordinates may still be fixed, so that no slice is met twice. */
  private Optional<AlgebraicPoint> among(List<Polynomial> equations, int free) {
    if (++systems > MOST_SYSTEMS) {
      return Optional.empty();
    }
    Optional<ModularPoints> finite =
        FiniteSystem.solve(equations, FiniteSystem.randomForm(unknowns, run), unknowns, run);
    if (finite.isPresent()) {
      return finite
          .filter(set -> set.lucky().degree() > 0 && set.lucky().degree() <= MOST_POINTS)
          .flatMap(this::choose);
    }
    for (int i = free - 1; i >= 0; i--) {
      for (Scalar value :
          guess.isEmpty()
              ? List.of(Scalar.ZERO, Scalar.ONE, Scalar.of(-1))
              : List.of(guess.get(i))) {
        List<Polynomial> sliced = new ArrayList<>(equations);
        sliced.add(
            Polynomial.of(Monomial.variable(i, unknowns))
                .plus(value.negate(), Polynomial.constant(Scalar.ONE, unknowns)));
        Optional<AlgebraicPoint> found = among(sliced, i);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<AlgebraicPoint> choose(ModularPoints modular) {
    RationalPoints set = modular.overQ("zeros", run);
    List<RationalPoints.Real> real = new ArrayList<>(set.realPoints(run));
    // The form has positive weights, so points with positive coordinates come first.
    Collections.reverse(real);
    List<List<BigInteger>> factors = real.isEmpty() ? List.of() : set.factors(run);
    double alpha = field.generator().doubleValue();
    return real.stream()
        .filter(
            x ->
                field.isRationals()
                    || Math.abs(x.point().approximate()[n] - alpha) <= 1e-9 * Math.abs(alpha))
        .map(x -> x.irreducible(factors, run))
        .map(x -> new AlgebraicPoint(x.q(), x.q0(), x.coordinates().subList(0, n), x.interval()))
        .filter(test)
        .findFirst()
        .map(this::tidy);
  }

  private AlgebraicPoint tidy(AlgebraicPoint point) {
    if (point.degree() > TIDY_DEGREE) {
      return point;
    }
    List<Scalar> x = Fields.coordinates(point);
    return Fields.point(
        x.stream()
            .filter(
                c -> !c.isRational() && Fields.minimalPolynomial(c, run).size() == point.q().size())
            .findFirst()
            .map(generator -> Fields.regenerate(generator, run).map(x))
            .orElse(x));
  }
}
