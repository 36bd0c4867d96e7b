package org.exactsdp.internal.decision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.CheckFailedException;
import org.exactsdp.LimitException;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;

class RepeatedTrialsTest {
  private static final Solution REJECTED = infimum(-1);

  private static Solution infimum(long value) {
    return new Solution.Unattained(AlgebraicNumber.of(Rational.of(value)), 1);
  }

  private static Solution confirmed(Solution... script) {
    Deque<Solution> draws = new ArrayDeque<>(List.of(script));
    return RepeatedTrials.confirmed(
        draws::removeFirst,
        solution -> !solution.equals(REJECTED),
        new Run(SolverOptions.defaults()));
  }

  @Test
  void aVerdictWithoutAWitnessWaitsForASecondDrawWithItsValue() {
    Solution unbounded = new Solution.Unbounded(Optional.empty(), 1);
    assertEquals(infimum(0), confirmed(infimum(7), infimum(0), unbounded, infimum(0)));
  }

  @Test
  void aVerdictThatFailsItsCheckIsDrawnAgainHoweverOftenItComes() {
    assertEquals(infimum(0), confirmed(REJECTED, infimum(0), REJECTED, infimum(0)));
  }

  @Test
  void drawsThatKeepDisagreeingGiveNoAnswer() {
    assertThrows(
        CheckFailedException.class,
        () -> confirmed(infimum(1), infimum(2), infimum(3), infimum(4), infimum(5)));
  }

  @Test
  void aLimitLeavesTheVerdictInHand() {
    Deque<Solution> draws = new ArrayDeque<>(List.of(infimum(7)));
    Supplier<Solution> once =
        () -> Optional.ofNullable(draws.poll()).orElseThrow(() -> new LimitException("time"));
    Run run = new Run(SolverOptions.defaults());
    assertEquals(infimum(7), RepeatedTrials.confirmed(once, solution -> true, run));
    assertThrows(LimitException.class, () -> RepeatedTrials.confirmed(once, solution -> true, run));
  }
}
