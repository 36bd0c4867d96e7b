package org.exactsdp.cli.console;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Work beside a command, which may wait and which ends with it. */
public final class Background {
  /** What it computes is an extra, so its faults are left to the command to meet. */
  @FunctionalInterface
  public interface Work {
    void run() throws InterruptedException;
  }

  private static final Queue<Thread> THREADS = new ConcurrentLinkedQueue<>();

  private Background() {}

  /** Starts the work on a thread of its own. */
  public static Thread start(Work work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (InterruptedException | RuntimeException | OutOfMemoryError ended) {
                if (Boolean.getBoolean("exactsdp.trace")) {
                  ended.printStackTrace(System.err);
                }
              }
            },
            "exactsdp-bounds");
    thread.setDaemon(true);
    THREADS.add(thread);
    thread.start();
    return thread;
  }

  /** Ends all such work. */
  public static void interruptAll() {
    for (Thread thread = THREADS.poll(); thread != null; thread = THREADS.poll()) {
      thread.interrupt();
    }
  }
}
