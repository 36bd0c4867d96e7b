package org.exactsdp;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** How to solve. Immutable: each {@code with} method returns a changed copy. */
public final class SolverOptions {
  /** The route to the answer. */
  public enum Method {
    /** Digits and critical equations first, each checked exactly, and the homotopy last. */
    AUTO,
    /** The homotopy alone, with no floating point. */
    HOMOTOPY
  }

  /** How the homotopy gets its curve. */
  public enum Lifting {
    /** Solves many fibres and interpolates. */
    SAMPLING,
    /** Solves one fibre and lifts it by Newton iteration, as the paper does. */
    NEWTON
  }

  private long seed = 1;
  private int threads = Runtime.getRuntime().availableProcessors();
  private Method method = Method.AUTO;
  private Lifting lifting = Lifting.SAMPLING;
  private boolean certify = true;
  private boolean force;
  private int digits = 30;
  private Consumer<Supplier<Enclosure>> enclosures = best -> {};
  private Optional<Duration> timeLimit = Optional.empty();
  private Consumer<String> progress = message -> {};
  private BiConsumer<String, Duration> stageTimes = (stage, time) -> {};
  private ImageStore images = ImageStore.NONE;

  private SolverOptions() {}

  /** Returns seed 1, every core, the default method, certificates, and no time limit. */
  public static SolverOptions defaults() {
    return new SolverOptions();
  }

  private SolverOptions with(Consumer<SolverOptions> change) {
    SolverOptions copy = new SolverOptions();
    copy.seed = seed;
    copy.threads = threads;
    copy.method = method;
    copy.lifting = lifting;
    copy.certify = certify;
    copy.force = force;
    copy.digits = digits;
    copy.enclosures = enclosures;
    copy.timeLimit = timeLimit;
    copy.progress = progress;
    copy.stageTimes = stageTimes;
    copy.images = images;
    change.accept(copy);
    return copy;
  }

  /** Sets the source of every random choice. */
  public SolverOptions withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** Sets the number of threads, on which the result does not depend. */
  public SolverOptions withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("the number of threads must be at least 1");
    }
    return with(copy -> copy.threads = threads);
  }

  /** Sets the route to the answer. */
  public SolverOptions withMethod(Method method) {
    return with(copy -> copy.method = method);
  }

  /** Sets how the homotopy gets its curve. */
  public SolverOptions withLifting(Lifting lifting) {
    return with(copy -> copy.lifting = lifting);
  }

  /** Sets whether to find and check a certificate. */
  public SolverOptions withCertify(boolean certify) {
    return with(copy -> copy.certify = certify);
  }

  /** Sets whether to try programs past the limits on m and n. */
  public SolverOptions withForce(boolean force) {
    return with(copy -> copy.force = force);
  }

  /** Sets the digits to which the bounds of an enclosure agree; 30 by default. */
  public SolverOptions withDigits(int digits) {
    if (digits < 1) {
      throw new IllegalArgumentException("the number of digits must be at least 1");
    }
    return with(copy -> copy.digits = digits);
  }

  /**
   * Sets a listener that is told whenever better bounds can be had. Asking its argument for them
   * rounds and checks the latest digits, and nothing is spent unless it is asked. Any thread may
   * ask, also after a limit or an interrupt has ended the solve.
   */
  public SolverOptions withEnclosures(Consumer<Supplier<Enclosure>> enclosures) {
    return with(copy -> copy.enclosures = enclosures);
  }

  /** Sets the time after which a solve ends with a {@link LimitException}. */
  public SolverOptions withTimeLimit(Duration limit) {
    return with(copy -> copy.timeLimit = Optional.of(limit));
  }

  /** Sets a listener for short lines on what a solve is doing. Any thread may call it, often. */
  public SolverOptions withProgress(Consumer<String> progress) {
    return with(copy -> copy.progress = progress);
  }

  /**
   * Sets a listener that gets a stage's name and wall time, less that of stages inside it, whenever
   * one ends, also by a limit. A name may come many times. The calling thread calls it.
   */
  public SolverOptions withStageTimes(BiConsumer<String, Duration> stageTimes) {
    return with(copy -> copy.stageTimes = stageTimes);
  }

  /** Sets where to keep modular images. A store serves one program, with one set of options. */
  public SolverOptions withImages(ImageStore images) {
    return with(copy -> copy.images = images);
  }

  /** Returns the source of every random choice. */
  public long seed() {
    return seed;
  }

  /** Returns the number of threads. */
  public int threads() {
    return threads;
  }

  /** Returns the route to the answer. */
  public Method method() {
    return method;
  }

  /** Returns how the homotopy gets its curve. */
  public Lifting lifting() {
    return lifting;
  }

  /** Tells whether to find and check a certificate. */
  public boolean certify() {
    return certify;
  }

  /** Tells whether to try programs past the limits on m and n. */
  public boolean force() {
    return force;
  }

  /** Returns the time limit. */
  public Optional<Duration> timeLimit() {
    return timeLimit;
  }

  /** Returns the listener for progress. */
  public Consumer<String> progress() {
    return progress;
  }

  /** Returns the listener for the stages' times. */
  public BiConsumer<String, Duration> stageTimes() {
    return stageTimes;
  }

  /** Returns where modular images are kept. */
  public ImageStore images() {
    return images;
  }

  /** Returns the digits to which the bounds of an enclosure agree. */
  public int digits() {
    return digits;
  }

  /** Returns the listener for bounds. */
  public Consumer<Supplier<Enclosure>> enclosures() {
    return enclosures;
  }
}
