package org.exactsdp;

import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.verify.CertificateCheck;

/** Checks a solution in exact arithmetic, without solving and without trusting any part of it. */
public final class Verifier {
  private Verifier() {}

  /** Checks with the default options. */
  public static Verification verify(Program program, Solution solution) {
    return verify(program, solution, SolverOptions.defaults());
  }

  /**
   * Checks with the options' threads and time limit. The outcome depends on no option. To cancel,
   * interrupt the calling thread.
   *
   * @throws LimitException if the time limit is passed
   */
  public static Verification verify(Program program, Solution solution, SolverOptions options) {
    return CertificateCheck.audit(
        program, solution, new Run(options.withCertify(true).withImages(ImageStore.NONE)));
  }

  /**
   * Checks an enclosure: its bounds and its status. The options count as they do for a solution.
   */
  public static Verification verify(Program program, Enclosure enclosure, SolverOptions options) {
    return CertificateCheck.audit(program, enclosure, new Run(options.withCertify(true)));
  }
}
