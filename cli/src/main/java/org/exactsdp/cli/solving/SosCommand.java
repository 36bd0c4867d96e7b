package org.exactsdp.cli.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.exactsdp.SolverOptions;
import org.exactsdp.SquaresResult;
import org.exactsdp.SumOfSquares;
import org.exactsdp.cli.answer.SquaresAnswer;
import org.exactsdp.cli.console.ExitStatus;
import org.exactsdp.cli.console.Inputs;
import org.exactsdp.cli.console.Messages;
import org.exactsdp.cli.console.Output;
import org.exactsdp.cli.console.SolveOptions;
import org.exactsdp.format.InputException;
import org.exactsdp.format.InputFiles;
import org.exactsdp.format.SquaresJson;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a polynomial as a sum of squares, or bounds it from below by one. */
@Command(
    name = "sos",
    description = "Write a polynomial as an exact sum of squares, or show that it is none.",
    footer = {
      "%nExamples:",
      "  exactsdp sos \"x^4 + y^4 - x*y + 1\"",
      "  exactsdp sos \"x^4 - 2*x\" --lower-bound --json",
      "  exactsdp sos \"x*y\" --on \"x^2 + y^2 <= 1\" --lower-bound --order 2"
    })
public final class SosCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "POLYNOMIAL",
      description = "With rational coefficients, as in \"x^2 - x*y/3 + 0.5\"; - is standard input.")
  private String polynomial = "";

  @Option(
      names = "--lower-bound",
      description = "Find the largest t for which POLYNOMIAL - t is a sum of squares.")
  private boolean lowerBound;

  @Option(
      names = "--on",
      paramLabel = "CONSTRAINT",
      description = "Restrict to the set where \"g >= 0\" or \"h == 0\"; repeatable.")
  private List<String> constraints = new ArrayList<>();

  @Option(
      names = "--order",
      paramLabel = "D",
      description =
          "With --on, allow products of degree 2D. By default the least order that fits, and"
              + " without --lower-bound also the next two.")
  private @Nullable Integer order;

  @Option(names = "--json", description = "Print the answer as JSON.")
  private boolean json;

  @Mixin private SolveOptions options;

  /** A polynomial may start with a minus sign. */
  @Spec
  void configure(CommandSpec command) {
    command
        .parser()
        .unmatchedOptionsArePositionalParams(true)
        .posixClusteredShortOptionsAllowed(false);
  }

  @Override
  public Integer call() {
    SolverOptions started = options.started();
    SumOfSquares question =
        new SumOfSquares(
            text(polynomial),
            constraints,
            order == null ? OptionalInt.empty() : OptionalInt.of(order));
    question.notes().forEach(Messages::note);
    SquaresResult result = lowerBound ? bounded(question, started) : question.decompose(started);
    Output.print(
        json
            ? SquaresJson.write(result, options.digits(), started)
            : SquaresAnswer.of(result, !constraints.isEmpty(), options.digits()));
    return ExitStatus.ANSWER;
  }

  private static SquaresResult bounded(SumOfSquares question, SolverOptions options) {
    BestBounds bounds = new BestBounds();
    SolverOptions watched =
        bounds.watching(options, best -> BestBounds.mention(best, options.digits()));
    bounds.announce(options.digits(), "f is at least the lower of these bounds");
    return question.lowerBound(watched);
  }

  /** Returns the polynomial that an argument stands for. */
  static String text(String argument) {
    if (argument.startsWith("--")) {
      throw new InputException("unknown option '" + argument + "'; see 'exactsdp sos --help'");
    }
    return argument.equals("-")
        ? InputFiles.text(System.in, Inputs.name(argument), Messages::note)
        : argument;
  }
}
