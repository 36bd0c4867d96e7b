package org.exactsdp.cli.serve;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntSupplier;
import org.exactsdp.LimitException;
import org.exactsdp.cli.console.ExitStatus;
import org.exactsdp.cli.console.Failures;
import org.exactsdp.cli.console.ProcessExit;
import org.exactsdp.cli.console.Progress;
import org.exactsdp.cli.console.StandardStreams;
import org.jspecify.annotations.Nullable;

/**
 * Runs commands one after another, and keeps what each prints. They run on a thread of their own,
 * which is left behind if it overruns a time limit in a loop that never polls.
 */
final class CommandHost implements AutoCloseable {
  private static final Duration GRACE = Duration.ofMillis(500);

  /** What one thread prints, and the time limit that its command has set. */
  private static final class Capture {
    final ByteArrayOutputStream out = new ByteArrayOutputStream();
    final ByteArrayOutputStream err = new ByteArrayOutputStream();
    final CompletableFuture<Duration> limit;

    Capture(CompletableFuture<Duration> limit) {
      this.limit = limit;
    }
  }

  private static final ThreadLocal<@Nullable Capture> CAPTURE = new ThreadLocal<>();

  private final InputStream realIn = System.in;
  private final PrintStream realOut = System.out;
  private final PrintStream realErr = System.err;
  private ExecutorService worker = newWorker();

  CommandHost() {
    // A bar would be drawn by one thread and erased by another, into a reply.
    System.clearProperty("exactsdp.terminal");
    ProcessExit.shareProcess(
        limit -> {
          Capture capture = CAPTURE.get();
          if (capture != null) {
            capture.limit.complete(limit);
          }
        });
  }

  private static ExecutorService newWorker() {
    return Executors.newSingleThreadExecutor(
        work -> {
          Thread thread = new Thread(work, "exactsdp-request");
          thread.setDaemon(true);
          return thread;
        });
  }

  /** Reads a request on this thread, and then runs it. Whatever either throws is its reply. */
  Reply run(Callable<IntSupplier> reading) throws InterruptedException {
    renewStreams();
    try {
      return await(reading.call());
    } catch (InterruptedException stopped) {
      throw stopped;
    } catch (ExecutionException failure) {
      return failed(failure.getCause() == null ? failure : failure.getCause());
    } catch (Exception | OutOfMemoryError failure) {
      return failed(failure);
    } finally {
      Progress.stop();
      ProcessExit.salvageBy(() -> {});
    }
  }

  private Reply await(IntSupplier command) throws InterruptedException, ExecutionException {
    CompletableFuture<Duration> clock = new CompletableFuture<>();
    Future<Reply> reply =
        worker.submit(
            () -> {
              try {
                return captured(command, clock);
              } finally {
                clock.complete(Duration.ZERO);
              }
            });
    Duration limit = clock.get();
    try {
      return limit.isZero()
          ? reply.get()
          : reply.get(limit.plus(GRACE).toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException overrun) {
      return abandon(reply, limit);
    }
  }

  private Reply abandon(Future<Reply> own, Duration limit)
      throws InterruptedException, ExecutionException {
    String seconds = String.valueOf(limit.toMillis() / 1000.0);
    // This takes the bounds so far, which the interrupted command would keep to itself.
    Reply reply =
        failed(
            new LimitException(
                "the time limit of " + seconds + " s has passed; raise it to go on"));
    worker.shutdownNow();
    boolean ended = worker.awaitTermination(GRACE.toMillis(), TimeUnit.MILLISECONDS);
    worker = newWorker();
    // It may have been writing its answer or its bounds already.
    if (ended && own.get().exit() != ExitStatus.INTERRUPTED && own.get().json() && !reply.json()) {
      return own.get();
    }
    return new Reply(reply.exit(), reply.output(), reply.json(), reply.messages(), !ended);
  }

  /** A stream that ran out of memory in the middle of a write still holds that text. */
  private void renewStreams() {
    System.setOut(new PrintStream(new Routed(true), false, StandardStreams.CHARSET));
    System.setErr(new PrintStream(new Routed(false), false, StandardStreams.CHARSET));
  }

  private Reply failed(Throwable failure) {
    renewStreams();
    return captured(() -> Failures.report(failure), new CompletableFuture<>());
  }

  private static Reply captured(IntSupplier command, CompletableFuture<Duration> clock) {
    Capture capture = new Capture(clock);
    CAPTURE.set(capture);
    try {
      return Reply.of(
          command.getAsInt(),
          capture.out.toString(StandardStreams.CHARSET),
          capture.err.toString(StandardStreams.CHARSET));
    } finally {
      CAPTURE.remove();
    }
  }

  @Override
  public void close() {
    worker.shutdown();
    System.setIn(realIn);
    System.setOut(realOut);
    System.setErr(realErr);
  }

  /** Any other thread, such as the one that shows progress, prints to the real standard error. */
  private final class Routed extends OutputStream {
    private final boolean output;

    Routed(boolean output) {
      this.output = output;
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
      Capture capture = CAPTURE.get();
      if (capture == null) {
        realErr.write(bytes, from, length);
      } else {
        (output ? capture.out : capture.err).write(bytes, from, length);
      }
    }
  }
}
