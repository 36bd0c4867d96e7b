package org.exactsdp.internal.homotopy;

import static org.exactsdp.internal.homotopy.FieldPrograms.assertOptimal;
import static org.exactsdp.internal.homotopy.FieldPrograms.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.homotopy.cost.Forecast;
import org.exactsdp.internal.homotopy.sampling.Fibres;
import org.exactsdp.internal.homotopy.systems.Arrow;
import org.exactsdp.internal.homotopy.systems.CriticalStructure;
import org.exactsdp.internal.homotopy.systems.ExpandedSdp;
import org.exactsdp.internal.homotopy.systems.KktSystem;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;

class CriticalEquationsTest {
  private static final String ELLIPSE = "minimize x + 2*y\n[[g + 2 + x, y], [y, 3 - x]] >= 0";
  private static final String SEXTIC =
      "minimize 3*a - 7*b\n[[9 + a, 2*b - a, 1 + b], [2*b - a, 8 - 3*a + b, 4*a],"
          + " [1 + b, 4*a, 7 + 2*a - 5*b]] >= 0";

  private final Run run = new Run(SolverOptions.defaults());

  private static List<Rational> guess(double... numbers) {
    return Arrays.stream(numbers).mapToObj(x -> Rational.of(new BigDecimal(x))).toList();
  }

  private static List<Rational> origin(SparseSdp sdp) {
    return guess(new double[sdp.variableCount()]);
  }

  private AlgebraicPair solved(SparseSdp sdp, List<Rational> guess, int... ranks) {
    AlgebraicPair pair = CriticalEquations.pair(sdp, ranks, guess, run).orElseThrow();
    assertOptimal(sdp, pair, run);
    return pair;
  }

  private static double value(AlgebraicPair pair) {
    return Double.parseDouble(pair.value().decimal(17));
  }

  /** The sum of the distances from (x, y) to some points. */
  private static String fermat(int... coordinates) {
    StringBuilder objective = new StringBuilder("minimize 0");
    StringBuilder cones = new StringBuilder();
    for (int i = 0; i < coordinates.length; i += 2) {
      objective.append(" + t").append(i);
      cones.append(
          "\n[[T, X, Y], [X, T, 0], [Y, 0, T]] >= 0"
              .replace("T", "t" + i)
              .replace("X", "x - " + coordinates[i])
              .replace("Y", "y - " + coordinates[i + 1]));
    }
    return objective.append(cones).toString();
  }

  @Test
  void eachConjugateProgramGetsItsOwnOptimum() {
    for (NumberField field :
        List.of(FieldPrograms.ROOT_TWO, FieldPrograms.MINUS_ROOT_TWO, FieldPrograms.CUBIC)) {
      SparseSdp sdp = parse(ELLIPSE, field);
      double g = field.generator().doubleValue();
      assertEquals(
          (1 - g) / 2 - Math.sqrt(5) * (5 + g) / 2, value(solved(sdp, origin(sdp), 1)), 1e-12);
    }
  }

  @Test
  void aChangeOfBasisOverAFieldKeepsTheValue() {
    SparseSdp sdp = parse(SEXTIC);
    AlgebraicNumber value = solved(sdp, origin(sdp), 2).value();
    assertEquals(6, value.degree());
    for (NumberField field : List.of(FieldPrograms.ROOT_TWO, FieldPrograms.CUBIC)) {
      SparseSdp hidden = FieldPrograms.hidden(sdp, field, new Random(1));
      assertEquals(0, Reals.compare(value, solved(hidden, origin(sdp), 2).value()));
    }
  }

  @Test
  void aPairInTheProgramsFieldNeedsNoExtension() {
    SparseSdp vertex = parse("minimize x\nx >= g", FieldPrograms.CUBIC);
    SparseSdp rationalData = parse("minimize x\n[[x, 2], [2, 2*x]] >= 0", FieldPrograms.ROOT_TWO);
    assertTrue(solved(vertex, origin(vertex), 0).exact(run).extension().changesNothing());
    assertTrue(solved(rationalData, guess(1.4), 1).exact(run).extension().changesNothing());
  }

  @Test
  void theFermatPointOfATriangleHasItsClosedForm() {
    // The square of the sum is half that of the squared sides, plus 2 sqrt(3) times the area.
    SparseSdp sdp = parse(fermat(0, 0, 4, 0, 0, 3));
    assertEquals(
        Math.sqrt(25 + 12 * Math.sqrt(3)), value(solved(sdp, origin(sdp), 2, 2, 2)), 1e-12);
  }

  @Test
  void anArrowIsFoundWithAnyHeadWeightsAndScale() {
    for (NumberField field : List.of(FieldPrograms.ROOT_TWO, FieldPrograms.CUBIC)) {
      SparseSdp sdp =
          parse(
              "minimize s + 2*t + x - y + 3*z\n"
                  + "[[2*t, x - g, 0, 0], [x - g, s, y + 1, z], [0, y + 1, 3*t, 0], [0, z, 0, t]]"
                  + " >= 0\n[[1, 0, x], [0, 1, y + z], [x, y + z, 5 - t]] >= 0",
              field);
      assertEquals(
          List.of(1, 2),
          Arrow.onBoundaries(sdp, new int[] {3, 2}).values().stream().map(Arrow::head).toList());
      solved(sdp, origin(sdp), 3, 2);
    }
  }

  @Test
  void aSegmentOfOptimaIsCutAtAShortNumber() {
    SparseSdp sdp = parse("minimize x\n[[x, 2], [2, 2*x]] >= 0\n[[y - x, 1], [1, 4 - y]] >= 0");
    AlgebraicPair pair = solved(sdp, guess(Math.sqrt(2), 2.70710678), 1, 2);
    assertEquals(Scalar.of(3), pair.exact(run).x().get(1));
  }

  @Test
  void theCutDoesNotDependOnTheUnits() {
    SparseSdp sdp =
        parse(
            "minimize x\n[[1e-30*x, 2e-9], [2e-9, 2e12*x]] >= 0\n"
                + "[[1e20*y - x, 1], [1, 4 - 1e20*y]] >= 0");
    assertEquals(
        Math.sqrt(2), value(solved(sdp, guess(Math.sqrt(2), 2.70710678e-20), 1, 2)), 1e-12);
  }

  @Test
  void theManyMultipliersAtAnApexAreCutToOne() {
    SparseSdp sdp = parse("minimize 2*t + x + y\n[[t, x - 1, y], [x - 1, t, 0], [y, 0, t]] >= 0");
    AlgebraicPair pair = solved(sdp, guess(0, 1, 0, 1.02, 0.5, 0.49, 0.5, 0.247, 0.49), 0);
    assertEquals(1, value(pair));
  }

  @Test
  void aBudgetEndsAnAttemptAtTheSamePointOnAnyThreads() {
    SparseSdp sdp = parse(SEXTIC);
    int[] ranks = {2};
    Set<Boolean> endings = new HashSet<>();
    for (int log2 : new int[] {0, 10, 11, 20}) {
      Set<List<Object>> outcomes = new HashSet<>();
      for (int threads : new int[] {1, 3}) {
        Run own = new Run(SolverOptions.defaults().withThreads(threads));
        Optional<AlgebraicPair> attempt =
            own.budget()
                .within(
                    Math.pow(2, log2),
                    () -> CriticalEquations.pair(sdp, ranks, origin(sdp), own).orElseThrow());
        assertTrue(own.budget().spent() <= Math.pow(2, log2));
        outcomes.add(List.of(attempt, own.budget().spent()));
        endings.add(attempt.isEmpty());
      }
      assertEquals(1, outcomes.size());
    }
    assertEquals(2, endings.size());
  }

  @Test
  void theForecastDegreeIsThatOfGenericData() {
    assertEquals(6, Forecast.degree(parse(SEXTIC), new int[] {2}));
    SparseSdp sdp =
        parse(
            "minimize 12*x - 31*y + 5*z\n[[T, V, W], [V, T, 0], [W, 0, T]] >= 0\n"
                    .replace("T", "9 + x + 3*y")
                    .replace("V", "2*y - 5*z")
                    .replace("W", "4*x + z + 1")
                + "[[7 - x + 6*y, z + 2*x], [z + 2*x, 8 - y - 3*z]] >= 0");
    int[] ranks = {2, 1};
    KktSystem system =
        KktSystem.of(
                ExpandedSdp.of(sdp),
                CriticalStructure.of(sdp, ranks).withoutLowerRanks(run.random()),
                KktSystem.genericForm(3, run.random()),
                run)
            .orElseThrow();
    assertEquals(
        Forecast.degree(sdp, ranks), Fibres.learn(system, run).orElseThrow().trace().dimension());
  }

  @Test
  void theHomotopyFindsThePairOfEachConjugate() {
    for (NumberField field : List.of(FieldPrograms.MINUS_ROOT_TWO, FieldPrograms.CUBIC)) {
      SparseSdp sdp = parse(ELLIPSE, field);
      assertOptimal(sdp, Homotopy.minimize(sdp, run).orElseThrow(), run);
    }
    String text = "minimize x\n[[g, x], [x, 1]] >= 0";
    assertTrue(Homotopy.minimize(parse(text, FieldPrograms.MINUS_ROOT_TWO), run).isEmpty());
    AlgebraicPair point = Homotopy.minimize(parse(text, FieldPrograms.ROOT_TWO), run).orElseThrow();
    assertEquals(-Math.pow(2, 0.25), value(point), 1e-12);
  }
}
