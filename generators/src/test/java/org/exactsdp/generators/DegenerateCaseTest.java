package org.exactsdp.generators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.LongStream;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
import org.exactsdp.SolverOptions;
import org.exactsdp.Verification;
import org.exactsdp.Verifier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every degenerate program gets its planted answer, with a proof. -Dexactsdp.cases=5000 runs more.
 */
class DegenerateCaseTest {
  static LongStream seeds() {
    return LongStream.rangeClosed(1, Long.getLong("exactsdp.cases", 144));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void theVerdictIsRightAndItsWitnessVerifies(long seed) {
    DegenerateCase planted = DegenerateCase.of(seed);
    Solution solution = Solver.solve(planted.program(), SolverOptions.defaults().withThreads(1));
    assertEquals(Optional.empty(), planted.disagreement(solution), planted.name());
    assertTrue(solution.certified(), planted.name());
    assertEquals(
        Verification.Outcome.PROVED,
        Verifier.verify(planted.program(), solution).outcome(),
        planted.name());
  }
}
