package org.exactsdp.cli.console;

import java.util.function.Consumer;
import org.exactsdp.Program;
import org.exactsdp.SolverOptions;
import org.exactsdp.format.DecimalReading;
import picocli.CommandLine.Option;

/** The options of every command that reads a program, as a picocli mixin. */
public final class ProgramInput {
  @Option(
      names = "--snap",
      description = "Read rounded decimals as the short numbers they stand for: 0.333333 as 1/3.")
  private boolean snap;

  public DecimalReading decimals() {
    return snap ? DecimalReading.SNAPPED : DecimalReading.AS_WRITTEN;
  }

  /** Reads a program in any format; remarks go to standard error. */
  public Program read(String file) {
    return Inputs.read(file, decimals());
  }

  /** Reads a program, and refuses it as early as it can if it is too large for these options. */
  public Program readToSolve(String file, Consumer<String> notes, SolverOptions options) {
    return Inputs.read(file, notes, options, decimals());
  }
}
