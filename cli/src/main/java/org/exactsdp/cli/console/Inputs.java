package org.exactsdp.cli.console;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.exactsdp.Program;
import org.exactsdp.SolverOptions;
import org.exactsdp.bench.store.ProgramFile;
import org.exactsdp.bench.store.StoreException;
import org.exactsdp.format.DecimalReading;
import org.exactsdp.format.InputException;
import org.exactsdp.format.InputFiles;
import org.exactsdp.format.ProgramReader;

/** Reads the files that a command names, where "-" is standard input. */
public final class Inputs {
  private Inputs() {}

  /** Reads a program in any format; remarks go to standard error. */
  public static Program read(String file) {
    return read(file, DecimalReading.AS_WRITTEN);
  }

  public static Program read(String file, DecimalReading decimals) {
    return read(file, Messages::note, SolverOptions.defaults().withForce(true), decimals);
  }

  /** Reads a program in any format, the binary one included, for solving with these options. */
  static Program read(
      String file, Consumer<String> notes, SolverOptions options, DecimalReading decimals) {
    byte[] content;
    try (InputStream in = open(file)) {
      content = InputFiles.bytes(in, name(file));
    } catch (IOException failure) {
      throw InputFiles.unreadable(name(file), failure);
    }
    if (!ProgramFile.recognises(content)) {
      return ProgramReader.read(
          new ByteArrayInputStream(content), name(file), notes, options, decimals);
    }
    try {
      return decimals.applyTo(ProgramFile.decode(name(file), content), name(file), notes);
    } catch (StoreException damaged) {
      throw new InputException(String.valueOf(damaged.getMessage()));
    }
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
