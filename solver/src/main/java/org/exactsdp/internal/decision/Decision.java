package org.exactsdp.internal.decision;

import java.util.Optional;
import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.SolverOptions;
import org.exactsdp.Verification;
import org.exactsdp.internal.exact.Programs;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.numeric.CentralPath;
import org.exactsdp.internal.numeric.Guide;
import org.exactsdp.internal.run.Limits;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.verify.CertificateCheck;

/** From a user's program to its verdict: presolve, the short cuts, then the general procedure. */
public final class Decision {
  private Decision() {}

  /** Returns the verdict. It is certified only if its witness passed the check on this program. */
  public static Solution solve(Program program, Run run) {
    return solve(program, CentralPath::follow, run);
  }

  static Solution solve(Program program, Guide guide, Run run) {
    Limits.check(program, run.options());
    run.bindTo(program);
    Presolved problem = Presolve.of(program, run);
    Optional<Solution> found = Optional.empty();
    if (run.options().method() == SolverOptions.Method.AUTO) {
      ShortCuts.Attempt attempt = new ShortCuts(guide, run).attempt(problem);
      problem = attempt.rest();
      found = attempt.solution();
    }
    Solution solution = found.isPresent() ? found.get() : byHomotopy(problem, run);
    return run.options().certify() ? solution : Witnesses.dropped(solution);
  }

  private static Solution byHomotopy(Presolved problem, Run run) {
    Sdp sdp = problem.sdp();
    return Draws.confirmed(
        () ->
            problem.lift(
                sdp.variableCount() == 0
                    ? Witnesses.withoutVariables(sdp, run)
                    : GeneralProcedure.decide(Programs.sparse(sdp), run)),
        solution ->
            run.stage("certificate", () -> CertificateCheck.check(problem.program(), solution, run))
                    .outcome()
                != Verification.Outcome.REJECTED,
        run);
  }
}
