package org.exactsdp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.format.SolutionJson;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.program.SecondOrderCone;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.verify.Verdicts;
import org.junit.jupiter.api.Test;

/** Long cones, against the same arrows given as plain matrices. */
class SecondOrderConeTest {
  private static final SolverOptions OPTIONS = SolverOptions.defaults().withThreads(1);
  private static final int ROUNDS = Integer.getInteger("exactsdp.rounds", 1);

  private static SparseVector affine(Random random, int n, int terms) {
    SparseVector.Sum sum = new SparseVector.Sum();
    for (int k = 0; k < terms; k++) {
      sum.add(random.nextInt(n + 1), Scalar.of(random.nextInt(5) - 2));
    }
    return sum.build();
  }

  private static Constraint cone(Random random, int n, int length) {
    List<SparseVector> few = List.of(affine(random, n, 2), affine(random, n, 1));
    List<SparseVector> v = new ArrayList<>();
    List<Scalar> weights = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      v.add(few.get(random.nextInt(2)).scale(Scalar.of(random.nextInt(3) - 1)));
      weights.add(Scalar.of(1 + random.nextInt(3)));
    }
    Block arrow = SecondOrderCone.of(affine(random, n, 2), v, affine(random, n, 2), weights);
    return Programs.constraint(
        Constraint.Kind.SECOND_ORDER_CONE, arrow, n, random.nextInt(8) == 0, false);
  }

  private static Program program(int n, SparseVector objective, List<Constraint> constraints) {
    List<String> names = IntStream.range(0, n).mapToObj(i -> "x" + i).toList();
    return Programs.program(
        names, Program.Sense.MINIMIZE, objective, constraints, NumberField.RATIONALS);
  }

  private static Program asMatrices(Program program) {
    return new Program(
        program.variables(),
        program.sense(),
        program.objective(),
        program.constraints().stream()
            .map(
                c ->
                    c.kind() == Constraint.Kind.SECOND_ORDER_CONE
                        ? new Constraint(
                            Constraint.Kind.MATRIX, c.pencil(), c.irrational(), c.strict(), false)
                        : c)
            .toList(),
        program.field());
  }

  private static Verification.Outcome outcome(Program program, Solution solution) {
    return Verifier.verify(program, solution).outcome();
  }

  @Test
  void degenerateConesGetTheVerdictsOfTheirArrows() {
    Set<Enclosure.Status> seen = new HashSet<>();
    for (int seed = 0; seed < 150 * ROUNDS; seed++) {
      Random random = new Random(seed * 7919L);
      int n = 2 + random.nextInt(2);
      List<Constraint> cones = new ArrayList<>(List.of(cone(random, n, 17)));
      if (random.nextBoolean()) {
        cones.add(cone(random, n, 2));
      }
      Program program = program(n, affine(random, n, 3), cones);
      Solution found = Solver.solve(program, OPTIONS);
      Solution dense = Solver.solve(asMatrices(program), OPTIONS);
      String name = "seed " + seed;
      assertEquals(Enclosure.Status.of(dense), Enclosure.Status.of(found), name);
      Optional<AlgebraicNumber> value = Verdicts.value(found);
      Verdicts.value(dense)
          .ifPresent(known -> assertEquals(0, Reals.compare(known, value.orElseThrow()), name));
      assertEquals(Verification.Outcome.PROVED, outcome(program, found), name);
      if (!(dense instanceof Solution.Optimal)) {
        assertEquals(Verification.Outcome.PROVED, outcome(program, dense), "whole arrows, " + name);
      }
      seen.add(Enclosure.Status.of(found));
    }
    assertEquals(4, seen.size(), seen.toString());
  }

  private static String nearestPoint(int length) {
    return "vector x(%d); minimize norm(x - (1:%d)'); sum(x) == 0".formatted(length, length);
  }

  @Test
  void aConeWithManyVariablesIsSharedAmongSmallOnes() {
    // The distance to the plane is 49 * 25 / 7.
    Solution.Optimal best =
        (Solution.Optimal) Solver.solve(ProgramReader.parse(nearestPoint(49)), OPTIONS);
    assertEquals(AlgebraicNumber.of(Rational.of(175)).minpoly(), best.value().minpoly());
    assertEquals(49 + 2, best.certificate().orElseThrow().multiplier().coordinates().size());
  }

  @Test
  void manyEntriesInManyVariablesGiveWayToTheirGramMatrix() {
    // Two copies of a connected system, whose residuals can at best be 1 and -1.
    Program program =
        ProgramReader.parse(
            """
            vector x(20)
            A = [eye(20); ones(1, 20)]
            minimize norm([A*x - 1; A*x + 1])
            """);
    Solution.Optimal best = (Solution.Optimal) Solver.solve(program, OPTIONS);
    assertEquals(
        List.of(BigInteger.valueOf(-42), BigInteger.ZERO, BigInteger.ONE), best.value().minpoly());
  }

  @Test
  void leastSquaresWithLongNumbersIsLinearAlgebra() {
    String data =
        "A = zeros(90, 25); vector x(25)\nfor i = 1:90, j = 1:25\n A(i, j) = mod(i*i*j + 7*j^3 + i, 103) - 51\nend\n";
    Program program = ProgramReader.parse(data + "minimize norm(A*x - 9); x >= 0; sum(x) <= 1/3");
    List<String> stages = new ArrayList<>();
    Solution.Optimal best =
        (Solution.Optimal)
            Solver.solve(program, OPTIONS.withStageTimes((stage, time) -> stages.add(stage)));
    assertEquals(2, best.value().degree());
    assertEquals(Verification.Outcome.PROVED, outcome(program, best));
    assertFalse(stages.contains("learning"), "no critical equations are needed");
  }

  @Test
  void irrationalDataAndHighDegreesKeepTheShortForm() {
    for (String rest :
        List.of(
            "x + sqrt(2)*y >= 9",
            "[x - 3, y, z + 1; y, 2*x + y - 7, x - z; z + 1, x - z, y + z - 5] >= 0")) {
      Program program =
          ProgramReader.parse(
              "k = (1:18)'; minimize norm(x + k*y + k.^2*z/9 - mod(k.^3, 7)); " + rest);
      Solution.Optimal best = (Solution.Optimal) Solver.solve(program, OPTIONS);
      Enclosure dense = Solver.enclose(asMatrices(program), OPTIONS);
      assertTrue(Reals.compare(AlgebraicNumber.of(dense.lower().orElseThrow()), best.value()) <= 0);
      assertTrue(Reals.compare(AlgebraicNumber.of(dense.upper().orElseThrow()), best.value()) >= 0);
      assertEquals(Verification.Outcome.PROVED, outcome(program, best));
      assertTrue(SolutionJson.of(program, best).toString().matches("(?s).*\"format\": ?3.*"));
    }
  }

  @Test
  void aShortMultiplierOutsideTheConeIsRejected() {
    Program program = ProgramReader.parse("minimize norm([x; ones(16, 1)])");
    Solution.Optimal best = (Solution.Optimal) Solver.solve(program, OPTIONS);
    List<Scalar> z =
        new ArrayList<>(Fields.coordinates(best.certificate().orElseThrow().multiplier()));
    // Moving weight between two constant entries keeps the equations and the bound.
    z.set(2, z.get(2).add(Scalar.ONE));
    z.set(3, z.get(3).subtract(Scalar.ONE));
    Solution forged =
        new Solution.Optimal(
            best.value(),
            best.point(),
            best.ranks(),
            Optional.of(new DualCertificate(List.of(), Fields.point(z))),
            0);
    List<String> findings = Verifier.verify(program, forged).findings();
    assertEquals("the multiplier is not positive semidefinite", findings.get(findings.size() - 1));
  }
}
