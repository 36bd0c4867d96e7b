package org.exactsdp.cli.solving;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.exactsdp.Enclosure;
import org.exactsdp.Program;
import org.exactsdp.Solver;
import org.exactsdp.SolverOptions;
import org.exactsdp.cli.console.ExitStatus;
import org.exactsdp.cli.console.Messages;
import org.exactsdp.cli.console.Output;
import org.exactsdp.cli.console.ProgramInput;
import org.exactsdp.cli.console.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Gives a program's verdict, and proved bounds on its value. */
@Command(
    name = "enclose",
    description =
        "Give a program's verdict, and proved bounds on its value that agree to --digits.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  exactsdp enclose examples/ellipse.lmi --digits 100",
      "  exactsdp enclose examples/ellipse.lmi --json --out result.json"
    })
final class EncloseCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The program, or - for standard input.")
  private String file;

  @Mixin private ResultOptions delivery;

  @Mixin private ProgramInput input;

  @Mixin private SolveOptions options;

  @Override
  public Integer call() throws IOException {
    delivery.prepare(file);
    options.startClock();
    List<String> notes = new ArrayList<>();
    Program program = input.readToSolve(file, notes::add, options.options());
    if (delivery.json() || delivery.toFile()) {
      notes.forEach(Messages::note);
    }
    Report report = new Report(program, notes, input.decimals(), options.options());
    SolverOptions watched =
        delivery.watching(
            options.started(), best -> Output.print(report.of(best, delivery.json())));
    Enclosure enclosure = Solver.enclose(program, watched);
    delivery.deliver(() -> report.of(enclosure, delivery.json()));
    return ExitStatus.ANSWER;
  }
}
