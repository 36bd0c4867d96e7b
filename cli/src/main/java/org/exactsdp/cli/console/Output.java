package org.exactsdp.cli.console;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import org.exactsdp.LimitException;
import org.exactsdp.bench.store.AtomicFile;

/** Delivers a command's result, after the progress bar is gone. */
public final class Output {
  /** Writes a result that is already computed. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private Output() {}

  /** Prints a result on standard output. */
  public static void print(String text) {
    print(out -> out.write(text));
  }

  /** Streams a result to standard output. */
  public static void print(Content content) {
    Progress.stop();
    ProcessExit.deliver(
        () -> {
          try {
            Writer out =
                new BufferedWriter(new OutputStreamWriter(System.out, StandardStreams.CHARSET));
            content.writeTo(out);
            out.flush();
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
        });
  }

  /** Writes a text to a file, whole or not at all. */
  public static void save(Path file, Content content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Writer out = new OutputStreamWriter(bytes, StandardStreams.CHARSET)) {
      content.writeTo(out);
    }
    save(file, bytes.toByteArray());
  }

  /** Writes a result to a file, whole or not at all. */
  public static void save(Path file, byte[] content) {
    Progress.stop();
    ProcessExit.deliver(
        () -> {
          try {
            AtomicFile.write(file, content);
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
        });
  }

  /** A PrintStream hides its failures, and a lost result must not end with exit status 0. */
  public static void requireWritten() {
    if (System.out.checkError()) {
      throw new LimitException(
          "cannot write to standard output, so the result is incomplete:"
              + " the disk is full or the pipe is closed");
    }
  }
}
