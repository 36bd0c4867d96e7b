package org.exactsdp.internal.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.exactsdp.CheckFailedException;
import org.exactsdp.LimitException;
import org.exactsdp.Solution;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.verify.Verdicts;

/** Repeats a randomised procedure until a witness proves its verdict or two draws agree on it. */
final class RepeatedTrials {
  private static final int MOST_DRAWS = 5;

  private RepeatedTrials() {}

  /**
   * Returns a verdict that passed its check. At a limit, one that no draw has contradicted will do.
   *
   * @param procedure gives a verdict on the user's program, from fresh random choices
   * @param passesCheck tells whether its point and its witness, if any, hold exactly there
   */
  static Solution confirmed(
      Supplier<Solution> procedure, Predicate<Solution> passesCheck, Run run) {
    List<Solution> earlier = new ArrayList<>();
    String fault = "their verdicts differ";
    for (int draw = 0; draw < MOST_DRAWS; draw++) {
      try {
        Solution solution = procedure.get();
        if (!passesCheck.test(solution)) {
          throw new CheckFailedException("a point or a certificate failed its check");
        }
        if (solution.certified()) {
          return solution;
        }
        for (Solution other : earlier) {
          if (agree(other, solution)) {
            return other;
          }
        }
        earlier.add(solution);
        run.progress("no witness proves the verdict; confirming it with a fresh draw");
      } catch (CheckFailedException failure) {
        fault = String.valueOf(failure.getMessage());
      } catch (LimitException limit) {
        if (earlier.size() != 1) {
          throw limit;
        }
        return earlier.get(0);
      }
    }
    throw new CheckFailedException(
        "no two of " + MOST_DRAWS + " independent draws agree: " + fault);
  }

  private static boolean agree(Solution a, Solution b) {
    if (a.getClass() != b.getClass()) {
      return false;
    }
    return Verdicts.value(a)
        .map(value -> Reals.compare(value, Verdicts.value(b).orElseThrow()) == 0)
        .orElse(true);
  }
}
