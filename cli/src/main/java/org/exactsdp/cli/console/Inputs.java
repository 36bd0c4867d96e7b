package org.exactsdp.cli.console;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.exactsdp.Program;
import org.exactsdp.format.InputException;

/** Reads the files that a command names, where "-" is standard input. */
public final class Inputs {
  private Inputs() {}

  /** Reads a program in any format; remarks go to standard error. */
  public static Program read(String file) {
    return new ProgramInput().read(file);
  }

  /** Guards against a slip that would replace a program by its result. */
  public static void refuseToOverwrite(String file, Path output) throws IOException {
    Path input = Path.of(file);
    if (Files.isRegularFile(input) && Files.exists(output) && Files.isSameFile(input, output)) {
      throw new InputException(output + " is the input itself; write to another file");
    }
  }

  public static InputStream open(String file) throws IOException {
    Optional<byte[]> attached = Attachments.find(file);
    if (attached.isPresent()) {
      return new ByteArrayInputStream(attached.get());
    }
    return file.equals("-") ? System.in : Files.newInputStream(Path.of(file));
  }

  public static String name(String file) {
    return file.equals("-") ? "standard input" : file;
  }
}
