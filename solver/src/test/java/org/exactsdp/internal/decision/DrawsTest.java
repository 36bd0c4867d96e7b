package org.exactsdp.internal.decision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.SolverOptions;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;

class DrawsTest {
  private final Run run = new Run(SolverOptions.defaults());
  private final Presolved problem =
      Presolve.of(ProgramReader.parse("minimize a\n[[a, 1], [1, b]] >= 0"), run);

  private static Solution infimum(long value) {
    return new Solution.Unattained(AlgebraicNumber.of(Rational.of(value)), 1);
  }

  private Solution confirmed(Solution... script) {
    Deque<Solution> draws = new ArrayDeque<>(List.of(script));
    return Draws.confirmed(problem, (sdp, unused) -> draws.removeFirst(), run);
  }

  @Test
  void aVerdictWithoutAWitnessWaitsForASecondDrawWithItsValue() {
    Solution unbounded = new Solution.Unbounded(Optional.empty(), 1);
    assertEquals(
        problem.lift(infimum(0)), confirmed(infimum(7), infimum(0), unbounded, infimum(0)));
  }

  @Test
  void aFalseCertificateIsDrawnAgain() {
    Solution lie = Witnesses.infeasible(List.of(SymmetricMatrix.identity(2)), run);
    assertEquals(problem.lift(infimum(0)), confirmed(lie, infimum(0), lie, infimum(0)));
  }

  @Test
  void drawsThatKeepDisagreeingGiveNoAnswer() {
    assertThrows(
        CheckFailedException.class,
        () -> confirmed(infimum(1), infimum(2), infimum(3), infimum(4), infimum(5)));
  }
}
