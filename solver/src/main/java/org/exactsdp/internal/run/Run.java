package org.exactsdp.internal.run;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.exactsdp.LimitException;
import org.exactsdp.SolverOptions;

/**
 * One solve in progress. Only the solve's own thread draws from {@link #random}, so that the result
 * does not depend on the number of threads.
 */
public final class Run {
  private final SolverOptions options;
  private final ImageStore images;
  private final Random random;
  private final Thread owner = Thread.currentThread();
  private final long started = System.nanoTime();
  private final Map<String, Long> stageNanos = new LinkedHashMap<>();
  private long nanosInStages;
  private boolean busy;

  public Run(SolverOptions options) {
    this(options, ImageStore.NONE);
  }

  public Run(SolverOptions options, ImageStore images) {
    this.options = options;
    this.images = images;
    // Random's first draws are alike for nearby seeds unless the seed is spread first.
    this.random = new Random(Long.rotateLeft(options.seed() * 0x9E3779B97F4A7C15L, 31));
  }

  public SolverOptions options() {
    return options;
  }

  public ImageStore images() {
    return images;
  }

  public Random random() {
    return random;
  }

  public void progress(String message) {
    options.progress().accept(message);
  }

  /** Throws if the time is up or the solve's thread was interrupted. Every long loop calls this. */
  public void checkAlive() {
    if (owner.isInterrupted()) {
      throw new CancellationException("the solve was interrupted");
    }
    Optional<Duration> limit = options.timeLimit();
    if (limit.isPresent()
        && Duration.ofNanos(System.nanoTime() - started).compareTo(limit.get()) > 0) {
      throw new LimitException(
          "the time limit of "
              + limit.get().toMillis() / 1000.0
              + " s has passed; raise it to go on");
    }
  }

  /** Does the work, and books its wall time, less that of stages inside it, under the name. */
  public <T> T stage(String name, Supplier<T> work) {
    if (!Thread.currentThread().equals(owner)) {
      return work.get();
    }
    long before = nanosInStages;
    long start = System.nanoTime();
    try {
      return work.get();
    } finally {
      long elapsed = System.nanoTime() - start;
      stageNanos.merge(name, elapsed - (nanosInStages - before), Long::sum);
      nanosInStages = before + elapsed;
    }
  }

  public Map<String, Long> stageNanos() {
    return new LinkedHashMap<>(stageNanos);
  }

  /** Returns task(0), ..., task(count - 1), computed on the solve's threads. */
  public <T> List<T> parallel(int count, IntFunction<T> task) {
    boolean nested = !Thread.currentThread().equals(owner) || busy;
    if (nested || count < 2 || options.threads() == 1) {
      return Workers.map(1, count, task, this::checkAlive);
    }
    busy = true;
    try {
      return Workers.map(options.threads(), count, task, this::checkAlive);
    } finally {
      busy = false;
    }
  }
}
