package org.exactsdp.internal.decision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
import org.exactsdp.SolverOptions;
import org.exactsdp.Verification;
import org.exactsdp.Verifier;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DecisionTest {
  static List<Examples.Example> examples() {
    return Examples.ALL;
  }

  @ParameterizedTest
  @MethodSource("examples")
  void verdictValueAndProofSurviveAChangeOfBasisAndVariables(Examples.Example example) {
    for (int seed = 0; seed < 4; seed++) {
      Program program = seed == 0 ? example.program() : Examples.hidden(example.program(), seed);
      Solution solution = Solver.solve(program, SolverOptions.defaults().withSeed(seed));
      example.assertSolvedBy(program, solution, "seed " + seed);
      assertTrue(solution.certified(), example.text() + ", seed " + seed);
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void withoutCertifyingTheAnswerIsTheSameAndHasNoWitness(Examples.Example example) {
    Solution solution =
        Solver.solve(example.program(), SolverOptions.defaults().withCertify(false));
    example.assertSolvedBy(example.program(), solution, "not certifying");
    assertFalse(solution.certified());
  }

  @Test
  void theHomotopyMethodFollowsNoCentralPath() {
    Examples.Example disc = Examples.ALL.get(0);
    for (SolverOptions.Method method : SolverOptions.Method.values()) {
      Set<String> stages = new HashSet<>();
      SolverOptions options =
          SolverOptions.defaults()
              .withMethod(method)
              .withStageTimes((stage, time) -> stages.add(stage));
      disc.assertSolvedBy(disc.program(), Solver.solve(disc.program(), options), method.name());
      assertEquals(method == SolverOptions.Method.AUTO, stages.contains("guess"));
    }
  }

  @Test
  void theLovaszNumberOfTheSevenCycleIsACubic() {
    // 7 cos(pi/7) / (1 + cos(pi/7)).
    String matrix =
        IntStream.range(0, 7)
            .mapToObj(i -> IntStream.range(0, 7).mapToObj(j -> cycleEntry(i, j)).toList())
            .toList()
            .toString();
    Examples.Example theta =
        Examples.optimal("minimize t; " + matrix + " >= 0", 3.3177, 49, -49, 7, 1);
    Solution solution = Solver.solve(theta.program());
    theta.assertSolvedBy(theta.program(), solution, "theta");
    assertTrue(solution.certified());
  }

  private static String cycleEntry(int i, int j) {
    if ((i + 1) % 7 == j || (j + 1) % 7 == i) {
      return "e" + ((i + 1) % 7 == j ? i : j);
    }
    return i == j ? "t - 1" : "-1";
  }

  @Test
  void aLinearProgramWithThirtyConstraintsNeedsNoCriticalSystem() {
    Random random = new Random(5);
    List<Constraint> constraints = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      List<Rational> affine =
          IntStream.concat(IntStream.of(i + 1), random.ints(10, -9, 10))
              .mapToObj(Rational::of)
              .toList();
      constraints.add(new Constraint(Constraint.Kind.INEQUALITY, Pencil.scalar(affine)));
    }
    List<String> names = IntStream.range(0, 10).mapToObj(i -> "x" + i).toList();
    Program program =
        new Program(
            names, Program.Sense.MAXIMIZE, SparseVector.unit(1).rationals(0, 10), constraints);
    List<String> progress = new ArrayList<>();
    Solution solution = Solver.solve(program, SolverOptions.defaults().withProgress(progress::add));
    assertInstanceOf(Solution.Optimal.class, solution);
    assertEquals(Verification.Outcome.PROVED, Verifier.verify(program, solution).outcome());
    assertTrue(
        progress.stream().noneMatch(line -> line.contains("equations")), progress.toString());
  }
}
