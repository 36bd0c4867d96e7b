package org.exactsdp.internal.run;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.StampedLock;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Spreads numbered tasks over threads, of which the caller's is one. */
final class Workers {
  private static final int WATCH_MILLIS = 20;

  /** The last task of a helper usually ends within so many looks, sooner than a sleeper wakes. */
  private static final int SPINS = 2000;

  /** Waking a thread costs less than starting one. A helper ends after a second without work. */
  private static final Executor HELPERS =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          1,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          work -> {
            Thread helper = new Thread(work, "exactsdp-helper");
            helper.setDaemon(true);
            return helper;
          });

  private Workers() {}

  static <T> List<T> map(int threads, int count, IntFunction<T> task, Runnable beforeEach) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable worker =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              beforeEach.run();
              results.set(i, task.apply(i));
            }
          } catch (RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
            next.set(count);
          }
        };
    if (Math.min(threads, count) > 1) {
      share(worker, Math.min(threads, count) - 1);
    } else {
      worker.run();
    }
    if (failure.get() instanceof RuntimeException thrown) {
      throw thrown;
    }
    if (failure.get() instanceof Error thrown) {
      throw thrown;
    }
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  /** Does the work on a thread of its own, and gives up waiting if the check throws. */
  static <T> T watched(Supplier<T> work, Runnable check) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread helper = new Thread(task, "exactsdp-watched");
    helper.setDaemon(true);
    helper.start();
    while (true) {
      check.run();
      try {
        return task.get(WATCH_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillBusy) {
        // Look at the clock again.
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the solve was interrupted");
      } catch (ExecutionException failure) {
        if (failure.getCause() instanceof Error thrown) {
          throw thrown;
        }
        throw new IllegalStateException(failure.getCause());
      }
    }
  }

  /** Waits only for the helpers that have begun. One that comes late finds no task left. */
  private static void share(Runnable worker, int helpers) {
    StampedLock working = new StampedLock();
    for (int i = 0; i < helpers; i++) {
      HELPERS.execute(
          () -> {
            long stamp = working.readLock();
            try {
              worker.run();
            } finally {
              working.unlockRead(stamp);
            }
          });
    }
    worker.run();
    for (int spin = 0; spin < SPINS && working.isReadLocked(); spin++) {
      Thread.onSpinWait();
    }
    try {
      working.unlockWrite(working.writeLockInterruptibly());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the solve was interrupted");
    }
  }
}
