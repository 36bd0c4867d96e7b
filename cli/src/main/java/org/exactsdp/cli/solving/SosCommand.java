package org.exactsdp.cli.solving;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.exactsdp.InequalityResult;
import org.exactsdp.SolverOptions;
import org.exactsdp.SquaresResult;
import org.exactsdp.SumOfSquares;
import org.exactsdp.cli.answer.OutputSyntax;
import org.exactsdp.cli.answer.PastedSquares;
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

/** Decides a relation, writes a polynomial as a sum of squares, or bounds it from below by one. */
@Command(
    name = "sos",
    description = "Decide an inequality, or write a polynomial as an exact sum of squares.",
    footer = {
      "%nExamples:",
      "  exactsdp sos \"a^3 + b^3 + c^3 >= 3*a*b*c\" --on \"a, b, c >= 0\"",
      "  exactsdp sos \"x^4 + y^4 - x*y + 1\"",
      "  exactsdp sos \"x^4 - 2*x\" --lower-bound --json",
      "  exactsdp sos \"x*y\" --on \"x^2 + y^2 <= 1\" --lower-bound --order 2"
    })
public final class SosCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "POLYNOMIAL",
      description =
          "As in \"x^2 - x*y/3 + 0.5\", or a relation such as \"x + y < sqrt(2)\"; - is standard input.")
  private String polynomial = "";

  @Option(
      names = "--lower-bound",
      description = "Find the largest t for which POLYNOMIAL - t is a sum of squares.")
  private boolean lowerBound;

  @Option(
      names = "--on",
      paramLabel = "CONSTRAINT",
      description = "Restrict to the set where \"g >= 0\", \"g > 0\" or \"h == 0\"; repeatable.")
  private List<String> constraints = new ArrayList<>();

  @Option(
      names = "--order",
      paramLabel = "D",
      description =
          "Allow products of degree 2D. By default the least order that fits, and"
              + " without --lower-bound also the next two.")
  private @Nullable Integer order;

  @Mixin private ResultOptions delivery;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "plain, json, or ready to paste: maple, mathematica, sage, latex.")
  private @Nullable Format format;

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
  public Integer call() throws IOException {
    Format chosen = Format.chosen(format, delivery.json());
    delivery.prepare("-");
    SolverOptions started = options.started();
    SumOfSquares question =
        new SumOfSquares(
            text(polynomial),
            constraints,
            order == null ? OptionalInt.empty() : OptionalInt.of(order));
    question.notes().forEach(Messages::note);
    SolverOptions watched = delivery.watching(started, best -> {});
    Supplier<String> answer;
    if (lowerBound) {
      answer = rendering(chosen, bounded(question, chosen, watched), started);
    } else if (question.isRelation()) {
      answer = rendering(chosen, question.decide(watched), started);
    } else {
      answer = rendering(chosen, question.decompose(watched), started);
    }
    delivery.deliver(
        () -> {
          String text = answer.get();
          return writer -> writer.append(text);
        });
    return ExitStatus.ANSWER;
  }

  private Supplier<String> rendering(Format chosen, SquaresResult result, SolverOptions started) {
    return switch (chosen) {
      case PLAIN -> () -> SquaresAnswer.of(result, !constraints.isEmpty(), options.digits());
      case JSON -> () -> SquaresJson.write(result, options.digits(), started);
      default -> () -> PastedSquares.of(OutputSyntax.valueOf(chosen.name()), result);
    };
  }

  private Supplier<String> rendering(
      Format chosen, InequalityResult result, SolverOptions started) {
    return switch (chosen) {
      case PLAIN -> () -> SquaresAnswer.of(result, !constraints.isEmpty(), options.digits());
      case JSON -> () -> SquaresJson.write(result, options.digits(), started);
      default -> () -> PastedSquares.of(OutputSyntax.valueOf(chosen.name()), result);
    };
  }

  private static SquaresResult bounded(
      SumOfSquares question, Format chosen, SolverOptions options) {
    BestBounds bounds = new BestBounds();
    SolverOptions watched =
        bounds.watching(
            options,
            best -> {
              if (chosen == Format.JSON && best.lower().isPresent()) {
                Output.print(SquaresJson.writeBounds(question, best, options));
              }
              BestBounds.mention(best, options.digits());
            });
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
