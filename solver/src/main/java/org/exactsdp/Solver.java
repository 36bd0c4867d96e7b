package org.exactsdp;

import org.exactsdp.internal.decision.Decision;
import org.exactsdp.internal.run.Run;

/** Solves semidefinite programs exactly. It prints nothing. */
public final class Solver {
  private Solver() {}

  /** Solves with the default options. */
  public static Solution solve(Program program) {
    return solve(program, SolverOptions.defaults());
  }

  /**
   * Returns the verdict on a program. To cancel, interrupt the calling thread.
   *
   * @throws LimitException if a size or time limit is passed
   * @throws CheckFailedException if an internal check fails
   * @throws CancellationException if the thread is interrupted
   */
  public static Solution solve(Program program, SolverOptions options) {
    return Decision.solve(program, new Run(options));
  }

  /**
   * Returns rational bounds on the value that agree to the options' digits, with their proof. It
   * takes far larger programs than {@link #solve} does. To cancel, interrupt the calling thread.
   *
   * @throws LimitException if a size or time limit is passed
   * @throws CheckFailedException if an internal check fails
   * @throws CancellationException if the thread is interrupted
   */
  public static Enclosure enclose(Program program, SolverOptions options) {
    return Decision.enclose(program, new Run(options));
  }
}
