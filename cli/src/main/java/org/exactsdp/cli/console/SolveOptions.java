package org.exactsdp.cli.console;

import org.exactsdp.SolverOptions;
import org.exactsdp.format.InputException;
import org.exactsdp.format.SolutionJson;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that solves, as a picocli mixin. */
public final class SolveOptions {
  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The source of every random choice (default 1).")
  private long seed = 1;

  @Option(
      names = "--digits",
      paramLabel = "D",
      description = "Digits of decimals, and to which bounds agree (default 30).")
  private int digits = 30;

  @Option(names = "--no-certify", description = "Skip the certificate.")
  private boolean noCertify;

  @Option(names = "--force", description = "Lift the limits on m and n.")
  private boolean force;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "auto, or homotopy: the paper's route, with no floating point.")
  private SolverOptions.Method method = SolverOptions.defaults().method();

  @Option(
      names = "--lifting",
      paramLabel = "HOW",
      description = "How the homotopy gets its curve: sampling or newton.")
  private SolverOptions.Lifting lifting = SolverOptions.defaults().lifting();

  @Mixin private ResourceOptions resources;

  /** Returns the number of significant digits to print. */
  public int digits() {
    if (digits < 1 || digits > SolutionJson.MOST_DIGITS) {
      throw new InputException(
          "--digits must be 1 to " + SolutionJson.MOST_DIGITS + ", not " + digits);
    }
    return digits;
  }

  /** Returns the options as the library takes them, with no display of progress. */
  public SolverOptions options() {
    return resources
        .options()
        .withSeed(seed)
        .withDigits(digits())
        .withCertify(!noCertify)
        .withForce(force)
        .withMethod(method)
        .withLifting(lifting);
  }

  /** Returns the options on threads and time, with the command's clock. */
  public ResourceOptions resources() {
    return resources;
  }

  /** Checks the options, and holds the process to the time limit from now on. */
  public void startClock() {
    digits();
    resources.startClock();
  }

  /** Starts the clock and the display of progress, and returns the options that feed it. */
  public SolverOptions started() {
    startClock();
    return resources.withProgress(options());
  }
}
