package org.exactsdp.internal.decision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
import org.exactsdp.SolverOptions;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.Verification;
import org.exactsdp.Verifier;
import org.exactsdp.format.ProgramReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The homotopy must stand without digits. The property exactsdp.rounds asks for more seeds. */
class HomotopyProcedureTest {
  private static final int ROUNDS = Integer.getInteger("exactsdp.rounds", 1);
  private static final SolverOptions HOMOTOPY =
      SolverOptions.defaults().withMethod(SolverOptions.Method.HOMOTOPY);

  static List<Examples.Example> examples() {
    return Examples.ALL;
  }

  @ParameterizedTest
  @MethodSource("examples")
  void verdictAndValueSurviveMergingAChangeOfBasisAndAnotherSeed(Examples.Example example) {
    example.assertSolvedBy(
        example.program(), Solver.solve(example.program(), HOMOTOPY), "as written");
    for (long seed = 2; seed < 2 + ROUNDS; seed++) {
      Program hidden = Examples.hidden(example.program(), seed);
      example.assertSolvedBy(hidden, Solver.solve(hidden, HOMOTOPY.withSeed(seed)), "seed " + seed);
    }
  }

  /** Sparse matrices of small integers are degenerate in every way. */
  @Test
  void agreesWithTheShortCutsOnRandomSparsePrograms() {
    Set<Class<?>> verdicts = new HashSet<>();
    for (int seed = 0; seed < 40 * ROUNDS; seed++) {
      Program program = sparse(new Random(7919L * seed));
      Solution expected = Solver.solve(program);
      Solution found = Solver.solve(program, HOMOTOPY.withSeed(seed));
      assertEquals(summary(expected), summary(found), "seed " + seed);
      assertEquals(
          found.certified() ? Verification.Outcome.PROVED : Verification.Outcome.UNPROVED,
          Verifier.verify(program, found).outcome(),
          "seed " + seed);
      verdicts.add(found.getClass());
    }
    assertTrue(verdicts.size() >= 3);
  }

  private static Program sparse(Random random) {
    long[] costs = random.longs(1 + random.nextInt(3), -1, 3).toArray();
    int size = 2 + random.nextInt(2);
    List<SymmetricMatrix> matrices = new ArrayList<>();
    while (matrices.size() <= costs.length) {
      matrices.add(
          SymmetricMatrix.of(
              size, (i, j) -> Rational.of(random.nextInt(5) < 3 ? 0 : random.nextInt(4) - 1)));
    }
    return Program.minimize(new Pencil(matrices), costs);
  }

  private static String summary(Solution solution) {
    if (solution instanceof Solution.Optimal optimal) {
      return "optimal " + optimal.value().minpoly() + optimal.value().decimal(20);
    }
    return solution instanceof Solution.Unattained unattained
        ? "unattained " + unattained.value().decimal(20)
        : solution.getClass().getName();
  }

  @Test
  void neitherThreadsNorTheLiftingChangeTheAnswer() {
    Program program =
        ProgramReader.parse(
            "minimize 3*a - 7*b\n[[9 + a, 2*b - a, 1 + b], [2*b - a, 8 - 3*a + b, 4*a], [1 + b, 4*a, 7 + 2*a - 5*b]] >= 0");
    Solution.Optimal alone =
        assertInstanceOf(Solution.Optimal.class, Solver.solve(program, HOMOTOPY.withThreads(1)));
    assertEquals(6, alone.value().degree());
    assertTrue(alone.certified());
    assertEquals(alone, Solver.solve(program, HOMOTOPY.withThreads(3)));
    assertEquals(
        summary(alone),
        summary(Solver.solve(program, HOMOTOPY.withLifting(SolverOptions.Lifting.NEWTON))));
  }

  @Test
  void aCoefficientThatManyPrimesDivideDoesNoHarm() {
    BigInteger product = BigInteger.ONE;
    for (BigInteger prime = BigInteger.valueOf(8_380_000);
        prime.bitLength() <= 23;
        prime = prime.nextProbablePrime()) {
      product = product.multiply(prime);
    }
    Solution solution =
        Solver.solve(
            ProgramReader.parse(
                "maximize x\n[[1, x], [x, " + product.add(BigInteger.ONE) + "]] >= 0"),
            HOMOTOPY);
    assertEquals(
        List.of(product.add(BigInteger.ONE).negate(), BigInteger.ZERO, BigInteger.ONE),
        assertInstanceOf(Solution.Optimal.class, solution).value().minpoly());
  }

  @Test
  void anInterruptCancelsASolve() {
    Program program = examples().get(0).program();
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> Solver.solve(program, HOMOTOPY));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }
}
