package org.exactsdp.cli.solving;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.exactsdp.Enclosure;
import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.SolverOptions;
import org.exactsdp.cli.answer.OutputSyntax;
import org.exactsdp.cli.console.ExitStatus;
import org.exactsdp.cli.console.InputFile;
import org.exactsdp.cli.console.Output;
import org.exactsdp.cli.console.ProgramInput;
import org.exactsdp.cli.console.ResourceOptions;
import org.exactsdp.cli.console.SolveOptions;
import org.exactsdp.format.InputChoices;
import org.exactsdp.format.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * What {@code solve} and {@code enclose} share, as a picocli mixin: read, decide, explain, print.
 */
final class SolveJob {
  /** How a command decides a program. An exact verdict is an enclosure too. */
  @FunctionalInterface
  interface Method {
    Enclosure decide(Program program, SolverOptions options);
  }

  @Parameters(paramLabel = "FILE", description = "The program, or - for standard input.")
  private String file = "";

  @Mixin private ResultOptions delivery;

  @Option(names = "--duals", description = "Give each constraint's multiplier, in its shape.")
  private boolean duals;

  @Option(
      names = "--explain",
      description = "If the program is infeasible, name constraints that clash.")
  private boolean explain;

  @Mixin private ProgramInput input;

  @Mixin private ParameterSweep sweep;

  @Mixin private SolveOptions options;

  boolean json() {
    return delivery.json();
  }

  boolean sweeps() {
    return sweep.isAsked();
  }

  /** Shows the bounds on standard error once a solve has taken a while. */
  void announceBounds() {
    delivery.announce(options.digits());
  }

  /** Prints the answer as JSON, in another system's syntax, or else for a person. */
  int run(Method method, boolean json, Optional<OutputSyntax> syntax) throws IOException {
    if (sweep.isAsked()) {
      if (json || syntax.isPresent() || delivery.toFile() || duals || explain) {
        throw new InputException(
            "--sweep writes one table, to --csv; drop --json, --format, --out, --duals and --explain");
      }
      return sweep.run(file, input, options, method);
    }
    if (syntax.isPresent() && (duals || explain)) {
      throw new InputException("--duals and --explain go with the plain answer or with --json");
    }
    delivery.prepare(file);
    options.startClock();
    boolean forPerson = !json && syntax.isEmpty() && !delivery.toFile();
    InputChoices choices = input.choices();
    Report report = new Report(new InputFile(file), choices, options.options(), !forPerson);
    Function<Enclosure, Output.Content> render =
        result -> {
          if (syntax.isEmpty()) {
            return json ? report.json(result) : report.plain(result);
          }
          return report.pasted(syntax.get(), result.solution().orElseThrow());
        };
    // Another system would take bounds for the exact answer, so it gets none.
    Consumer<Enclosure> atLimit =
        syntax.isEmpty()
            ? best -> Output.print(render.apply(best))
            : best -> BestBounds.mention(best, options.digits());
    SolverOptions started = options.started();
    ResourceOptions clock = options.resources();
    Enclosure result =
        clock.inTimeLeft(
            started, left -> method.decide(report.program(), delivery.watching(left, atLimit)));
    report.warnOfRounding(result);
    if (duals || explain || !result.certified()) {
      // At the limit this prints the verdict: the homotopy's then has no second draw to confirm it.
      delivery.settle(() -> render.apply(result));
      clock.requireTimeLeft();
    }
    if (explain && result.solution().orElse(null) instanceof Solution.Infeasible verdict) {
      report.add(clock.inTimeLeft(started, left -> report.explainer().conflict(verdict, left)));
    }
    if (duals) {
      report.add(result, clock.inTimeLeft(started, left -> report.explainer().duals(result, left)));
    }
    delivery.deliver(() -> render.apply(result));
    return ExitStatus.ANSWER;
  }
}
