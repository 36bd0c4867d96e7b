package org.exactsdp.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Spreads numbered tasks over short-lived threads, of which the caller's is one. */
final class Workers {
  private static final int WATCH_MILLIS = 20;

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
    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, count); i++) {
      Thread helper = new Thread(worker, "exactsdp-" + i);
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    worker.run();
    helpers.forEach(Workers::await);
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

  private static void await(Thread helper) {
    try {
      helper.join();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the solve was interrupted");
    }
  }
}
