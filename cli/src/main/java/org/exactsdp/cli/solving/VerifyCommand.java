package org.exactsdp.cli.solving;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.exactsdp.SolverOptions;
import org.exactsdp.SumOfSquares;
import org.exactsdp.Verification;
import org.exactsdp.cli.console.ExitStatus;
import org.exactsdp.cli.console.InputFile;
import org.exactsdp.cli.console.Inputs;
import org.exactsdp.cli.console.Output;
import org.exactsdp.cli.console.ProgramInput;
import org.exactsdp.cli.console.ResourceOptions;
import org.exactsdp.format.InputException;
import org.exactsdp.format.InputFiles;
import org.exactsdp.format.SquaresJson;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks a saved result against its program. */
@Command(
    name = "verify",
    description = {
      "Check a saved result in exact arithmetic, without solving.",
      "Exit status 0: proved. 1: rejected. 5: the result has no witness, so its verdict was not checked."
    },
    footer = {
      "%nExample:",
      "  exactsdp solve examples/ellipse.lmi --json > result.json",
      "  exactsdp verify examples/ellipse.lmi result.json",
      "  exactsdp sos \"2 - x\" --on \"x^2 <= 1\" --json > result.json",
      "  exactsdp verify --sos \"2 - x\" --on \"x^2 <= 1\" result.json"
    })
final class VerifyCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..2",
      paramLabel = "[FILE] RESULT",
      hideParamSyntax = true,
      description = "The program, and what --json printed; one may be - for standard input.")
  private List<String> files = List.of();

  @Option(
      names = "--sos",
      paramLabel = "POLYNOMIAL",
      description = "Check a result of sos: this takes the place of FILE.")
  private @Nullable String polynomial;

  @Option(
      names = "--on",
      paramLabel = "CONSTRAINT",
      description = "With --sos, each constraint that sos was given.")
  private List<String> constraints = new ArrayList<>();

  @Mixin private ProgramInput input;

  @Mixin private ResourceOptions resources;

  private String caveat = "";

  @Override
  public Integer call() {
    if (files.size() != (polynomial == null ? 2 : 1)
        || (polynomial == null && !constraints.isEmpty())) {
      throw new InputException(
          "give verify FILE RESULT, or verify --sos POLYNOMIAL [--on CONSTRAINT]... RESULT");
    }
    String result = files.get(files.size() - 1);
    if (result.equals("-") && result.equals(polynomial == null ? files.get(0) : polynomial)) {
      throw new InputException("only one of the program and the result can be standard input");
    }
    SolverOptions options = resources.options();
    resources.startClock();
    Verification verification;
    try (InputStream in = Inputs.open(result)) {
      verification = verify(in, Inputs.name(result), resources.withProgress(options));
    } catch (IOException failure) {
      throw InputFiles.unreadable(Inputs.name(result), failure);
    }
    List<String> findings = verification.findings();
    return switch (verification.outcome()) {
      case PROVED -> report("proved: the verdict holds", findings, ExitStatus.ANSWER);
      case UNPROVED ->
          report(
              "not proved: the result has no witness, so its verdict was not checked",
              findings,
              ExitStatus.UNPROVED);
      case REJECTED ->
          report(
              "rejected: " + findings.get(findings.size() - 1),
              findings.subList(0, findings.size() - 1),
              ExitStatus.REJECTED);
    };
  }

  private Verification verify(InputStream in, String name, SolverOptions options) {
    if (polynomial == null) {
      ProgramInput.Checked checked = input.verify(new InputFile(files.get(0)), in, name, options);
      caveat = checked.caveat();
      return checked.verification();
    }
    SumOfSquares question =
        new SumOfSquares(SosCommand.text(polynomial), constraints, OptionalInt.empty());
    return SquaresJson.verify(question, in, name, options);
  }

  private int report(String headline, List<String> findings, int status) {
    Output.print(
        headline
            + (caveat.isEmpty() ? "" : " (" + caveat + ")")
            + "\n"
            + findings.stream().map(line -> "  - " + line + "\n").collect(Collectors.joining()));
    return status;
  }
}
