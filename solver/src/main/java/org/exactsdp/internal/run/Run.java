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
import org.exactsdp.ImageStore;
import org.exactsdp.LimitException;
import org.exactsdp.Program;
import org.exactsdp.SolverOptions;

/**
 * One solve in progress. Only the solve's own thread draws from {@link #random}, so that the result
 * does not depend on the number of threads.
 */
public final class Run {
  /** Every prime that is drawn has more bits than this. */
  private static final int PRIME_BITS = 22;

  private volatile SolverOptions options;
  private final ImageStore images;
  private final Random random;
  private final WorkBudget budget = new WorkBudget();
  private final Thread owner = Thread.currentThread();
  private final long started = System.nanoTime();
  private final Map<String, Long> stageNanos = new LinkedHashMap<>();
  private long nanosInStages;
  private boolean busy;
  private int longestBits;

  public Run(SolverOptions options) {
    this(options, options.images());
  }

  /** Returns a run for short work outside a solve. It has one thread, and can be interrupted. */
  public static Run plain() {
    return new Run(SolverOptions.defaults().withThreads(1));
  }

  public Run(SolverOptions options, ImageStore images) {
    // Random's first draws are alike for nearby seeds unless the seed is spread first.
    this(options, images, new Random(Long.rotateLeft(options.seed() * 0x9E3779B97F4A7C15L, 31)));
  }

  /** Takes the source of the random choices, so that a test can watch or fix them. */
  public Run(SolverOptions options, ImageStore images, Random random) {
    this.options = options;
    this.images = images;
    this.random = random;
  }

  /**
   * Makes all later draws depend on the program as well as the seed, so that no coefficient can be
   * fitted to the primes. Every entry point calls this first.
   */
  public void bindTo(Program program) {
    Fingerprint fingerprint = new Fingerprint(program);
    random.setSeed(random.nextLong() ^ fingerprint.hash());
    longestBits = Math.max(longestBits, fingerprint.longestBits());
  }

  /**
   * Returns how many primes must agree on something that is not proved. Their product exceeds every
   * number in the program, so modulo all of them no number passes for a much shorter one.
   */
  public int quorum() {
    return Math.max(2, longestBits / PRIME_BITS + 1);
  }

  public SolverOptions options() {
    return options;
  }

  /** Does some work under other options, with the same clock and random choices. */
  public <T> T under(SolverOptions other, Supplier<T> work) {
    SolverOptions before = options;
    options = other;
    try {
      return work.get();
    } finally {
      options = before;
    }
  }

  public ImageStore images() {
    return images;
  }

  public Random random() {
    return random;
  }

  public WorkBudget budget() {
    return budget;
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

  /**
   * Does work that cannot call {@link #checkAlive}, such as a library's, and still ends on time.
   * Work that is abandoned runs to its end on a daemon thread, so it must touch nothing shared.
   */
  public <T> T abandonable(Supplier<T> work) {
    return Workers.watched(work, this::checkAlive);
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
      long own = elapsed - (nanosInStages - before);
      stageNanos.merge(name, own, Long::sum);
      nanosInStages = before + elapsed;
      options.stageTimes().accept(name, Duration.ofNanos(own));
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
