package org.exactsdp.cli.console;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;

/**
 * How the process ends. The command, a signal and the watchdog may all try at once; the first to
 * claim the ending says the last word, and a result that has begun to appear is finished first.
 */
public final class ProcessExit {
  static final String INTERRUPTED = "interrupted before the answer was complete";

  /** How long a solve may overrun its time limit before the watchdog steps in. */
  private static final Duration GRACE = Duration.ofMillis(500);

  /** How long a signal waits for a result to be written, in case its reader has stalled. */
  private static final long WRITING_SECONDS = 10;

  private static final ReentrantLock WRITING = new ReentrantLock();
  private static final AtomicBoolean CLAIMED = new AtomicBoolean();
  private static volatile boolean ownsProcess;
  private static volatile boolean answered;

  private static volatile Runnable salvage = () -> {};
  private static volatile Consumer<Duration> hostsClock = limit -> {};

  private ProcessExit() {}

  /** Leaves the process to a host that runs many commands, and tells it each time limit. */
  public static void shareProcess(Consumer<Duration> clock) {
    ownsProcess = false;
    answered = false;
    hostsClock = clock;
  }

  /** Sets what is printed in place of the answer when a limit or a signal ends the command. */
  public static void salvageBy(Runnable printing) {
    // A command that its host has abandoned must not speak for the next one.
    if (!Thread.currentThread().isInterrupted()) {
      salvage = printing;
    }
  }

  /** Says why there is no answer, unless a signal or the watchdog is ending the process already. */
  static void fail(String message, boolean salvaging) {
    WRITING.lock();
    try {
      if (claim()) {
        lastWords(message, salvaging && !answered);
      }
    } finally {
      WRITING.unlock();
    }
  }

  private static void lastWords(String message, boolean salvaging) {
    Progress.erase();
    Runnable printing = salvage;
    salvage = () -> {};
    try {
      if (salvaging) {
        printing.run();
      }
    } catch (RuntimeException | OutOfMemoryError failure) {
      Messages.note("the bounds found so far could not be checked or written");
    }
    Progress.stop();
    Messages.error(message);
  }

  /** Makes Ctrl-C and SIGTERM end with one line. Only the real entry point calls this. */
  public static void watchSignals() {
    ownsProcess = true;
    Runtime.getRuntime().addShutdownHook(new Thread(() -> abandon(INTERRUPTED)));
  }

  /**
   * Ends the process soon after the time limit, even if the solve is in a loop that never polls.
   */
  static void watchClock(Duration limit) {
    if (!ownsProcess) {
      hostsClock.accept(limit);
      return;
    }
    Thread watchdog = new Thread(() -> expire(limit), "exactsdp-watchdog");
    watchdog.setDaemon(true);
    watchdog.start();
  }

  /** Tells whether the caller is the first to end the process. */
  private static boolean claim() {
    return !ownsProcess || CLAIMED.compareAndSet(false, true);
  }

  /** Writes a result, which neither a signal nor the watchdog will cut short. */
  public static void deliver(Runnable writing) {
    WRITING.lock();
    try {
      writing.run();
      answered = ownsProcess;
    } finally {
      WRITING.unlock();
    }
  }

  public static void exit(int status) {
    Progress.stop();
    CLAIMED.set(true);
    answered = true;
    System.exit(status);
  }

  static String timeIsUp(Duration limit) {
    return "the time limit of " + limit.toMillis() / 1000.0 + " s has passed; raise it to go on";
  }

  private static void expire(Duration limit) {
    try {
      Thread.sleep(limit.plus(GRACE).toMillis());
    } catch (InterruptedException stopped) {
      return;
    }
    if (abandon(timeIsUp(limit))) {
      // This also tells the shutdown hook not to wait for the lock, which this thread keeps.
      exit(ExitStatus.LIMIT);
    }
  }

  /** Keeps the lock if it gives up on the command, so that no result starts afterwards. */
  @SuppressWarnings("LockNotBeforeTry")
  private static boolean abandon(String message) {
    if (answered) {
      return false;
    }
    boolean locked;
    try {
      locked = WRITING.tryLock(WRITING_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException stopped) {
      return false;
    }
    if (answered || (!locked && !message.equals(INTERRUPTED)) || !claim()) {
      if (locked) {
        WRITING.unlock();
      }
      return false;
    }
    lastWords(message, locked);
    return true;
  }
}
