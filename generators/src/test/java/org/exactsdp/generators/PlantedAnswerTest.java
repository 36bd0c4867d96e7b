package org.exactsdp.generators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
import org.exactsdp.SolverOptions;
import org.exactsdp.generators.Instance.Verdict;
import org.exactsdp.generators.applied.AppliedFamily;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the solver to answers that it did not compute. */
class PlantedAnswerTest {
  private static final SolverOptions OPTIONS = SolverOptions.defaults().withThreads(1);

  @ParameterizedTest
  @CsvSource({
    "random, 3, 2",
    "planted, 4, 3",
    "planted, 3, 6",
    "hidden-face, 4, 3",
    "hidden-face, 3, 5",
    "irrational-point, 4, 1",
    "irrational-point, 4, 3",
    "singular, 4, 3",
    "singular, 10, 8",
    "duality-gap, 3, 2",
    "duality-gap, 4, 3",
    "weakly-infeasible, 2, 1",
    "weakly-infeasible, 4, 2",
    "unattained, 2, 2",
    "unattained, 3, 3",
    "unbounded, 2, 2",
    "unbounded, 3, 3",
    "sos, 4, 3",
    "sos-boundary, 4, 3"
  })
  void solverFindsThePlantedAnswer(String family, int m, int n) {
    for (long seed = 1; seed <= 2; seed++) {
      Instance instance = Family.named(family).generate(Parameters.of(m, n, seed));
      assertAgrees(instance, Solver.solve(instance.program(), OPTIONS), "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"motzkin", "robinson", "choi-lam", "scheiderer"})
  void namedFormsGetTheirKnownVerdicts(String family) {
    Instance instance = Family.named(family).generate(Parameters.of(1, 0, 1));
    assertAgrees(instance, Solver.solve(instance.program(), OPTIONS), family);
  }

  @ParameterizedTest
  @CsvSource({
    "theta-cycle, 3",
    "theta-cycle, 9",
    "theta-cycle, 13",
    "theta-paley, 13",
    "theta-kneser, 6",
    "bell-chained, 3",
    "bell-chained, 4",
    "delsarte, 10",
    "descent, 4",
    "sos-zeros, 4"
  })
  void appliedProgramsHaveTheirKnownValues(String family, int size) {
    Instance instance = AppliedFamily.named(family).orElseThrow().generate(size, 1);
    assertTrue(instance.value().isPresent());
    assertAgrees(instance, Solver.solve(instance.program(), OPTIONS), family);
  }

  @Test
  void maxCutRelaxationOfThreeVerticesIsThatOfItsEdges() {
    for (long seed = 1; seed <= 8; seed++) {
      Program program = AppliedFamily.MAX_CUT.generate(3, seed).program();
      long edges =
          program.constraints().get(0).pencil().matrix(0).lowerTriangle().stream()
              .filter(entry -> entry.signum() > 0)
              .count();
      Rational value = edges == 3 ? Rational.of(9, 4) : Rational.of(edges);
      assertSameNumber(AlgebraicNumber.of(value), optimum(program).value(), "seed " + seed);
    }
  }

  @Test
  void plantedOptimumHasTheRankAskedFor() {
    for (int rank = 2; rank <= 3; rank++) {
      Program program = Family.PLANTED.generate(Parameters.of(4, 3, 1).withK(rank)).program();
      assertEquals(List.of(rank), optimum(program).ranks());
    }
  }

  @Test
  void hidingOrDisguisingKeepsTheValueOfAProgramWithEveryKindOfConstraint() {
    Program random = Family.RANDOM.generate(Parameters.of(2, 2, 1)).program();
    Pencil difference = Pencil.scalar(List.of(Rational.ZERO, Rational.ONE, Rational.of(-2)));
    Pencil bound = Pencil.scalar(List.of(Rational.of(9), Rational.ONE, Rational.ZERO));
    Program program =
        new Program(
            random.variables(),
            Program.Sense.MAXIMIZE,
            random.objective().stream().map(Rational::negate).toList(),
            List.of(
                random.constraints().get(0),
                new Constraint(Constraint.Kind.EQUALITY, difference),
                new Constraint(Constraint.Kind.INEQUALITY, bound)));
    AlgebraicNumber value = optimum(program).value();
    assertSameNumber(value, optimum(Disguise.of(program, 1)).value(), "disguised");
    assertSameNumber(value, optimum(HiddenFace.around(program, 5, 4, 7, 1)).value(), "hidden");
  }

  private static Solution.Optimal optimum(Program program) {
    return assertInstanceOf(Solution.Optimal.class, Solver.solve(program, OPTIONS));
  }

  private static void assertAgrees(Instance planted, Solution solution, String context) {
    Verdict verdict = Verdict.valueOf(solution.getClass().getSimpleName().toUpperCase(Locale.ROOT));
    assertEquals(planted.verdict(), verdict, context);
    if (planted.value().isPresent()) {
      AlgebraicNumber found =
          solution instanceof Solution.Optimal optimal
              ? optimal.value()
              : ((Solution.Unattained) solution).value();
      assertSameNumber(planted.value().get(), found, context);
    }
  }

  private static void assertSameNumber(
      AlgebraicNumber expected, AlgebraicNumber found, String context) {
    assertEquals(expected.minpoly(), found.minpoly(), context);
    assertEquals(expected.decimal(30), found.decimal(30), context);
  }
}
