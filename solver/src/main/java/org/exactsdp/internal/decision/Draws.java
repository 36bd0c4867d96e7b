package org.exactsdp.internal.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Solution;
import org.exactsdp.Verification;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.real.Reals;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.verify.CertificateCheck;

/** Repeats a randomised procedure until a witness proves its verdict or two draws agree on it. */
final class Draws {
  private static final int MOST_DRAWS = 5;

  private Draws() {}

  static Solution confirmed(Presolved problem, BiFunction<Sdp, Run, Solution> procedure, Run run) {
    Sdp sdp = problem.sdp();
    List<Solution> earlier = new ArrayList<>();
    String fault = "their verdicts differ";
    for (int draw = 0; draw < MOST_DRAWS; draw++) {
      try {
        Solution solution =
            sdp.variableCount() == 0
                ? Witnesses.withoutVariables(sdp, run)
                : procedure.apply(sdp, run);
        if (solution.certified()) {
          return Witnesses.proved(problem, solution, run)
              .orElseThrow(() -> new CheckFailedException("a certificate failed its check"));
        }
        Solution lifted = problem.lift(solution);
        if (CertificateCheck.check(problem.program(), lifted, run).outcome()
            == Verification.Outcome.REJECTED) {
          throw new CheckFailedException("a point failed its check");
        }
        for (Solution other : earlier) {
          if (agree(other, lifted)) {
            return other;
          }
        }
        earlier.add(lifted);
        run.progress("no witness proves the verdict; confirming it with a fresh draw");
      } catch (CheckFailedException failure) {
        fault = String.valueOf(failure.getMessage());
      }
    }
    throw new CheckFailedException(
        "no two of " + MOST_DRAWS + " independent draws agree: " + fault);
  }

  private static boolean agree(Solution a, Solution b) {
    if (a instanceof Solution.Optimal first && b instanceof Solution.Optimal second) {
      return Reals.compare(first.value(), second.value()) == 0;
    }
    if (a instanceof Solution.Unattained first && b instanceof Solution.Unattained second) {
      return Reals.compare(first.value(), second.value()) == 0;
    }
    return a.getClass() == b.getClass();
  }
}
