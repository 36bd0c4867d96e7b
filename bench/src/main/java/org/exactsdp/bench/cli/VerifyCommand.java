package org.exactsdp.bench.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.exactsdp.Program;
import org.exactsdp.SolverOptions;
import org.exactsdp.Verification;
import org.exactsdp.format.InputException;
import org.exactsdp.format.SolutionJson;
import org.exactsdp.format.internal.text.Decoding;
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

  @Mixin private Resources resources;

  @Override
  public Integer call() {
    if (file.equals("-") && result.equals("-")) {
      throw new InputException("only one of the program and the result can be standard input");
    }
    SolverOptions options = resources.options();
    resources.startClock();
    Program program = Inputs.read(file);
    Verification verification;
    try (InputStream in = Inputs.open(result)) {
      verification =
          SolutionJson.verify(program, in, Inputs.name(result), resources.withProgress(options));
    } catch (IOException failure) {
      throw Decoding.unreadable(Inputs.name(result), failure);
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

  private static int report(String headline, List<String> findings, int status) {
    Output.print(
        headline
            + "\n"
            + findings.stream().map(line -> "  - " + line + "\n").collect(Collectors.joining()));
    return status;
  }
}
