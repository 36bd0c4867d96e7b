package org.exactsdp.cli.console;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.exactsdp.CheckFailedException;
import org.exactsdp.LimitException;
import org.exactsdp.format.InputException;
import picocli.CommandLine;

/** Turns whatever a command throws into one line and an exit status. */
public final class Failures {
  private Failures() {}

  public static int report(Throwable failure) {
    if (Boolean.getBoolean("exactsdp.trace")) {
      failure.printStackTrace(System.err);
    }
    Throwable cause = failure;
    while (isWrapper(cause) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    if (cause instanceof OutOfMemoryError) {
      return end(
          ExitStatus.LIMIT,
          "out of memory: the heap's limit of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MiB is reached; raise it, as in EXACTSDP_JAVA_OPTS=-Xmx16g");
    }
    if (cause instanceof LimitException) {
      return end(ExitStatus.LIMIT, message);
    }
    if (cause instanceof InputException || cause instanceof IllegalArgumentException) {
      return end(ExitStatus.BAD_INPUT, message);
    }
    if (cause instanceof CancellationException || cause instanceof InterruptedException) {
      return end(ExitStatus.INTERRUPTED, ProcessExit.INTERRUPTED);
    }
    if (cause instanceof IOException io) {
      return reportFile(io, message, failure);
    }
    return end(
        ExitStatus.CHECK_FAILED,
        cause instanceof CheckFailedException
            ? "an internal check failed, so there is no answer: " + message + "; try another --seed"
            : "internal error, so there is no answer: "
                + cause
                + "; EXACTSDP_JAVA_OPTS=-Dexactsdp.trace=true shows where");
  }

  private static boolean isWrapper(Throwable failure) {
    return failure instanceof UncheckedIOException
        || failure instanceof CommandLine.ExecutionException
        || failure instanceof ExceptionInInitializerError;
  }

  private static int reportFile(IOException cause, String message, Throwable outer) {
    String context = outer.getMessage();
    boolean hasContext =
        outer instanceof UncheckedIOException && context != null && !context.contains(message);
    String text = hasContext ? context + ": " + message : message;
    if (message.matches("(?is).*(no space|not enough space|quota|too large).*")) {
      return end(ExitStatus.LIMIT, text + "; free some disk space, or write elsewhere");
    }
    if (cause instanceof NoSuchFileException) {
      text += ": no such file or directory";
    } else if (cause instanceof AccessDeniedException) {
      text += ": permission denied";
    } else if (cause instanceof FileAlreadyExistsException) {
      text += ": a file of that name is in the way";
    }
    return end(ExitStatus.BAD_INPUT, text);
  }

  private static int end(int status, String message) {
    ProcessExit.fail(message, status == ExitStatus.LIMIT || status == ExitStatus.INTERRUPTED);
    return status;
  }
}
