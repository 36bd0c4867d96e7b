package org.exactsdp.internal.zerodim;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cc.redberry.rings.IntegersZp64;
import cc.redberry.rings.poly.multivar.Ideal;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MonomialZp64;
import cc.redberry.rings.poly.multivar.MultivariatePolynomialZp64;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.PolynomialSystem.Term;
import org.junit.jupiter.api.Test;

class TraceTest {
  private static final PrimeField FIRST = new PrimeField(8_388_593);
  private static final PrimeField SECOND = new PrimeField(8_388_587);

  private static Run run() {
    return new Run(SolverOptions.defaults());
  }

  private static Term term(int... factors) {
    return Term.of(2, 0, factors);
  }

  private static Trace learn(PolynomialSystem system, double... coefficients) {
    return Trace.learn(system, FIRST, coefficients, run()).orElseThrow();
  }

  @Test
  void aReplayAtAnotherPrimeHasTheDegreeAndEliminantThatRingsFinds() {
    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed);
      int variables = 2 + random.nextInt(3);
      List<List<Term>> equations = new ArrayList<>();
      for (int i = 0; i < variables; i++) {
        Set<Term> terms =
            new LinkedHashSet<>(
                List.of(
                    Term.of(variables, 0),
                    Term.of(variables, 0, i),
                    Term.of(variables, 0, (i + 1) % variables)));
        for (int j = 0; j < 4; j++) {
          terms.add(
              Term.of(variables, 0, random.ints(1 + random.nextInt(3), 0, variables).toArray()));
        }
        equations.add(List.copyOf(terms));
      }
      PolynomialSystem system = new PolynomialSystem(variables, 1, equations);
      double[] coefficients =
          random
              .ints(equations.stream().mapToInt(List::size).sum(), 1, 1000)
              .asDoubleStream()
              .toArray();
      Trace trace = learn(system, coefficients);
      Parametrization points = trace.solve(SECOND, coefficients, true);
      Ideal<MonomialZp64, MultivariatePolynomialZp64> ideal = ringsIdeal(system, coefficients);
      MultivariatePolynomialZp64 eliminant = zero(variables);
      for (int power = 0; power <= points.degree(); power++) {
        int[] exponents = new int[variables];
        exponents[variables - 1] = power;
        eliminant.add(
            new MonomialZp64(exponents, Math.floorMod((long) points.q()[power], SECOND.prime())));
      }
      assertEquals(ideal.degree(), trace.dimension(), "seed " + seed);
      assertTrue(ideal.contains(eliminant), "seed " + seed);
      assertTrue(trace.findsOnlySimpleSolutions(SECOND, coefficients), "seed " + seed);
    }
  }

  private static MultivariatePolynomialZp64 zero(int variables) {
    return MultivariatePolynomialZp64.zero(
        variables, new IntegersZp64(SECOND.prime()), MonomialOrder.GREVLEX);
  }

  private static Ideal<MonomialZp64, MultivariatePolynomialZp64> ringsIdeal(
      PolynomialSystem system, double[] coefficients) {
    List<MultivariatePolynomialZp64> polynomials = new ArrayList<>();
    int next = 0;
    for (List<Term> equation : system.equations()) {
      MultivariatePolynomialZp64 polynomial = zero(system.variables());
      for (Term term : equation) {
        polynomial.add(
            new MonomialZp64(
                term.exponents().stream().mapToInt(Integer::intValue).toArray(),
                (long) coefficients[next++]));
      }
      polynomials.add(polynomial);
    }
    return Ideal.create(polynomials);
  }

  @Test
  void aRepeatedPointComesOnce() {
    // (t - 2)^2 (t + 1) = 0 and u = t^2.
    PolynomialSystem system =
        new PolynomialSystem(
            2,
            1,
            List.of(List.of(term(1, 1, 1), term(1, 1), term()), List.of(term(0), term(1, 1))));
    double[] coefficients = {1, -3, 4, 1, -1};
    Trace trace = learn(system, coefficients);
    Parametrization points = trace.solve(SECOND, coefficients, true);
    assertEquals(3, trace.dimension());
    assertArrayEquals(new double[] {-2, -1, 1}, points.q(), 0.1);
    assertArrayEquals(new double[] {2, 1}, points.coordinates()[0], 0.1);
  }

  @Test
  void aFormThatMergesPointsIsCaught() {
    // u^2 = 1 and t^2 = 4: t takes two values on four points.
    PolynomialSystem system =
        new PolynomialSystem(
            2, 1, List.of(List.of(term(0, 0), term()), List.of(term(1, 1), term())));
    double[] coefficients = {1, -1, 1, -4};
    Trace trace = learn(system, coefficients);
    assertFalse(trace.findsOnlySimpleSolutions(SECOND, coefficients));
    assertEquals(
        0, system.solutionsAmong(trace.solve(SECOND, coefficients, true), coefficients).degree());
  }

  @Test
  void aVanishingPivotIsReportedAndACurveIsNotFinite() {
    PolynomialSystem system =
        new PolynomialSystem(
            2, 1, List.of(List.of(term(0), term()), List.of(term(1, 1), term(1), term())));
    Trace trace = learn(system, 1, 5, 3, 1, 7);
    assertThrows(
        UnluckyException.class, () -> trace.solve(SECOND, new double[] {1, 5, 0, 1, 7}, true));
    assertTrue(Trace.learn(system, FIRST, new double[] {1, 5, 0, 0, 0}, run()).isEmpty());
  }

  @Test
  void changingTheParameterKeepsThePoints() {
    // The points (1, 10), (2, 30) and (3, 20), by their first coordinate and then by their second.
    Parametrization points =
        new Parametrization(
            FIRST,
            new double[] {-6, 11, -6, 1},
            new double[] {1},
            new double[][] {{0, 1}, {-40, 65, -15}});
    Parametrization changed = points.by(new double[] {0, 0, 1});
    assertArrayEquals(new double[] {-6000, 1100, -60, 1}, changed.q(), 0.1);
    assertEquals(2, Polynomials.evaluate(FIRST, changed.coordinates()[0], 30));
    assertThrows(UnluckyException.class, () -> points.by(new double[] {0, 10, 1}));
  }

  @Test
  void aSolutionWithoutTheFirstGeneratorLeavesTheOthersIntact() {
    // (t - 1) g0 = 0 and (t - 2)(g1 - 5 g0) = 0: at t = 2 only g0 = 0 solves.
    PolynomialSystem system =
        new PolynomialSystem(
            1,
            2,
            List.of(
                List.of(Term.of(1, 0, 0), Term.of(1, 0)),
                List.of(Term.of(1, 1, 0), Term.of(1, 0, 0), Term.of(1, 1), Term.of(1, 0))));
    double[] coefficients = {1, -1, 1, -5, -2, 10};
    Parametrization points = learn(system, coefficients).solve(SECOND, coefficients, true);
    assertArrayEquals(new double[] {-1, 1}, points.q(), 0.1);
    assertArrayEquals(new double[] {5}, points.coordinates()[1], 0.1);
  }
}
