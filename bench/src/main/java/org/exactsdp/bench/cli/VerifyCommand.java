package org.exactsdp.bench.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.exactsdp.Program;
import org.exactsdp.SolverOptions;
import org.exactsdp.Verification;
import org.exactsdp.format.DecimalReading;
import org.exactsdp.format.InputException;
import org.exactsdp.format.InputFiles;
import org.exactsdp.format.SolutionJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Checks a saved result against its program. */
@Command(
    name = "verify",
    description = {
      "Check a saved result in exact arithmetic, without solving.",
      "Exit status 0: proved. 1: rejected. 5: nothing is false, but no witness proves the verdict."
    },
    footer = {
      "%nExample:",
      "  exactsdp solve examples/ellipse.lmi --json > result.json",
      "  exactsdp verify examples/ellipse.lmi result.json"
    })
final class VerifyCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The program, or - for standard input.")
  private String file;

  @Parameters(
      index = "1",
      paramLabel = "RESULT",
      description = "What solve --json printed, or - for standard input.")
  private String result;

  @Mixin private ProgramInput input;

  @Mixin private Resources resources;

  private boolean snapped;

  @Override
  public Integer call() {
    if (file.equals("-") && result.equals("-")) {
      throw new InputException("only one of the program and the result can be standard input");
    }
    SolverOptions options = resources.options();
    resources.startClock();
    Verification verification;
    try (InputStream in = Inputs.open(result)) {
      verification =
          SolutionJson.verifyAsRead(
              this::program, in, Inputs.name(result), resources.withProgress(options));
    } catch (IOException failure) {
      throw InputFiles.unreadable(Inputs.name(result), failure);
    }
    List<String> findings = verification.findings();
    return switch (verification.outcome()) {
      case PROVED -> report("proved: the verdict holds", findings, ExitStatus.ANSWER);
      case UNPROVED ->
          report(
              "not proved: nothing is false, but no witness proves the verdict",
              findings,
              ExitStatus.UNPROVED);
      case REJECTED ->
          report(
              "rejected: " + findings.get(findings.size() - 1),
              findings.subList(0, findings.size() - 1),
              ExitStatus.REJECTED);
    };
  }

  /** Reads the program as the result says that it was read, unless --snap is given. */
  private Program program(DecimalReading recorded) {
    snapped = recorded == DecimalReading.SNAPPED || input.decimals() == DecimalReading.SNAPPED;
    return Inputs.read(file, snapped ? DecimalReading.SNAPPED : recorded);
  }

  private int report(String headline, List<String> findings, int status) {
    Output.print(
        headline
            + (snapped ? " (for the program as --snap reads it, not as it is written)" : "")
            + "\n"
            + findings.stream().map(line -> "  - " + line + "\n").collect(Collectors.joining()));
    return status;
  }
}
