package org.exactsdp.internal.decision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
import org.exactsdp.Verification;
import org.exactsdp.Verifier;
import org.exactsdp.format.ProgramReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AttainmentTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void anOptimumOfTheCoreIsCarriedBackWhenTheDroppedRowCanFollowIt(int corner) {
    Program program =
        ProgramReader.parse("minimize a\n[[1, a, b], [a, " + corner + ", 50], [b, 50, c]] >= 0");
    Solution.Optimal optimal = assertInstanceOf(Solution.Optimal.class, Solver.solve(program));
    assertEquals(-Math.sqrt(corner), Double.parseDouble(optimal.value().decimal(12)), 1e-9);
    assertEquals(Verification.Outcome.PROVED, Verifier.verify(program, optimal).outcome());
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void theInfimumIsNotAttainedWhenTheDroppedRowCannotFollow(int corner) {
    Program program =
        ProgramReader.parse("minimize a\n[[1, a, 7], [a, " + corner + ", 50], [7, 50, c]] >= 0");
    Solution.Unattained unattained =
        assertInstanceOf(Solution.Unattained.class, Solver.solve(program));
    assertEquals(-Math.sqrt(corner), Double.parseDouble(unattained.value().decimal(12)), 1e-9);
  }
}
