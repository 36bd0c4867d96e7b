package org.exactsdp.internal.decision;

import java.util.Optional;
import java.util.function.Supplier;
import org.exactsdp.Enclosure;
import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.exact.program.StatedProgram;
import org.exactsdp.internal.run.Limits;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.verify.CertificateCheck;

/** The entry points: from a user's program to its verdict, or to bounds on its value. */
public final class Decision {
  private Decision() {}

  /** Returns the verdict. It is certified only if its witness passed the check on this program. */
  public static Solution solve(Program program, Run run) {
    StatedProgram stated = start(program, run);
    Solution solution =
        guarded(
            () ->
                byHomotopy(stated, run)
                    .orElseGet(() -> new DecisionProcedure(stated, run).solve()));
    return run.options().certify() ? solution : Witnesses.dropped(solution);
  }

  /** Returns bounds that agree to the options' digits. */
  public static Enclosure enclose(Program program, Run run) {
    StatedProgram stated = start(program, run);
    Enclosure found =
        guarded(
            () ->
                byHomotopy(stated, run)
                    .map(exact -> Enclosures.around(exact, run))
                    .orElseGet(() -> new DecisionProcedure(stated, run).enclose()));
    return run.options().certify()
        ? found
        : new Enclosure(
            found.status(),
            found.lower(),
            found.upper(),
            found.point(),
            Optional.empty(),
            found.solution().map(Witnesses::dropped),
            found.seed());
  }

  private static StatedProgram start(Program program, Run run) {
    Limits.check(program, run.options());
    run.bindTo(program);
    CertificateCheck.requireField(program, run);
    return run.stage("presolve", () -> StatedProgram.of(program));
  }

  /** The input has been accepted, so an illegal argument from here on is not the caller's fault. */
  private static <T> T guarded(Supplier<T> work) {
    try {
      return work.get();
    } catch (IllegalArgumentException fault) {
      throw new IllegalStateException(fault);
    }
  }

  private static Optional<Solution> byHomotopy(StatedProgram program, Run run) {
    return run.options().method() == SolverOptions.Method.HOMOTOPY
        ? HomotopyMethod.solve(program, run)
        : Optional.empty();
  }
}
