package org.exactsdp.cli.console;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.exactsdp.LimitException;
import org.exactsdp.SolverOptions;
import org.exactsdp.format.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options on threads, time and progress, as a picocli mixin. They change no result. */
public final class ResourceOptions {
  private static final int MOST_THREADS = 4096;
  private static final double MOST_SECONDS = 1e9;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: every core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Give up after this long, with exit status 3.")
  private @Nullable Double timeLimit;

  @Option(names = "--quiet", description = "Show no progress.")
  private boolean quiet;

  private boolean clockStarted;
  private long startNanos;

  public SolverOptions options() {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException("--threads must be 1 to " + MOST_THREADS + ", not " + threads);
    }
    SolverOptions options = SolverOptions.defaults().withThreads(threads);
    if (timeLimit == null) {
      return options;
    }
    if (!(timeLimit > 0)) {
      throw new InputException("--time-limit must be a positive number of seconds");
    }
    return options.withTimeLimit(
        Duration.ofNanos((long) (Math.min(timeLimit, MOST_SECONDS) * 1e9)));
  }

  /** Starts the watchdog, once. */
  public void startClock() {
    if (!clockStarted) {
      clockStarted = true;
      startNanos = System.nanoTime();
      options().timeLimit().ifPresent(ProcessExit::watchClock);
    }
  }

  /** Does work in the time that is left since the clock started. */
  public <T> T inTimeLeft(SolverOptions options, Function<SolverOptions, T> work) {
    try {
      return work.apply(timeLeft().map(options::withTimeLimit).orElse(options));
    } catch (LimitException limit) {
      requireTimeLeft();
      throw limit;
    }
  }

  /** Throws a {@link LimitException} if the time limit has passed. */
  public void requireTimeLeft() {
    if (timeLeft().filter(Duration::isNegative).isPresent()) {
      throw new LimitException(ProcessExit.timeIsUp(options().timeLimit().orElseThrow()));
    }
  }

  private Optional<Duration> timeLeft() {
    return options().timeLimit().map(limit -> limit.minusNanos(System.nanoTime() - startNanos));
  }

  /** Starts the display of progress, which {@link Output} ends. */
  public SolverOptions withProgress(SolverOptions options) {
    return quiet ? options : options.withProgress(Progress.start());
  }
}
