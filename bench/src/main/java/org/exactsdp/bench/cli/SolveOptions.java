package org.exactsdp.bench.cli;

import java.time.Duration;
import org.exactsdp.SolverOptions;
import org.exactsdp.format.InputException;
import org.exactsdp.internal.run.ImageStore;
import org.exactsdp.internal.run.Run;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that solves, as a picocli mixin. */
public final class SolveOptions {
  private static final int MOST_DIGITS = 100_000;
  private static final int MOST_THREADS = 4096;
  private static final double MOST_SECONDS = 1e9;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The source of every random choice (default 1).")
  private long seed = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: every core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--digits",
      paramLabel = "D",
      description = "Significant digits of decimals (default 30).")
  private int digits = 30;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Give up after this long, with exit status 3.")
  private @Nullable Double timeLimit;

  @Option(names = "--no-certify", description = "Skip the certificate.")
  private boolean noCertify;

  @Option(names = "--force", description = "Lift the limits on m and n.")
  private boolean force;

  @Option(
      names = "--method",
      paramLabel = "auto|homotopy",
      description = "homotopy takes the paper's route, with no short cut.")
  private SolverOptions.Method method = SolverOptions.defaults().method();

  @Option(
      names = "--lifting",
      paramLabel = "sampling|newton",
      description = "How the homotopy gets its curve.")
  private SolverOptions.Lifting lifting = SolverOptions.defaults().lifting();

  @Option(names = "--quiet", description = "Show no progress.")
  private boolean quiet;

  /** Returns the number of significant digits to print. */
  public int digits() {
    if (digits < 1 || digits > MOST_DIGITS) {
      throw new InputException("--digits must be 1 to " + MOST_DIGITS + ", not " + digits);
    }
    return digits;
  }

  /** Returns the options as the library takes them, with no display of progress. */
  public SolverOptions options() {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException("--threads must be 1 to " + MOST_THREADS + ", not " + threads);
    }
    SolverOptions options =
        SolverOptions.defaults()
            .withSeed(seed)
            .withThreads(threads)
            .withCertify(!noCertify)
            .withForce(force)
            .withMethod(method)
            .withLifting(lifting);
    if (timeLimit == null) {
      return options;
    }
    if (!(timeLimit > 0)) {
      throw new InputException("--time-limit must be a positive number of seconds");
    }
    return options.withTimeLimit(
        Duration.ofNanos((long) (Math.min(timeLimit, MOST_SECONDS) * 1e9)));
  }

  /** Starts the clock and the display of progress, which {@link Output} ends. */
  public Run run() {
    return run(ImageStore.NONE);
  }

  /** Starts a run that keeps its modular images. */
  public Run run(ImageStore images) {
    digits();
    SolverOptions options = options();
    options.timeLimit().ifPresent(Ending::watchClock);
    return new Run(quiet ? options : options.withProgress(Progress.start()), images);
  }
}
