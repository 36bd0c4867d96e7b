package org.exactsdp.bench.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.exactsdp.bench.cli.answer.SquaresAnswer;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.json.Encoder;
import org.exactsdp.format.internal.json.JsonTree;
import org.exactsdp.format.internal.text.Decoding;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.sos.Identity;
import org.exactsdp.internal.sos.Polynomial;
import org.exactsdp.internal.sos.SumOfSquares;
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
      "  exactsdp sos \"x^4 - 2*x\" --lower-bound --json"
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
    Run run = options.run();
    Polynomial f = Polynomial.parse(text());
    SumOfSquares.Answer answer =
        lowerBound ? SumOfSquares.lowerBound(f, run) : SumOfSquares.decompose(f, run);
    if (json) {
      Map<String, Object> tree = tree(f, answer, run);
      Output.print(out -> JsonTree.write(tree, out));
    } else {
      Output.print(SquaresAnswer.of(answer, lowerBound, options.digits()));
    }
    return ExitStatus.ANSWER;
  }

  private String text() {
    if (polynomial.startsWith("--")) {
      throw new InputException("unknown option '" + polynomial + "'; see 'exactsdp sos --help'");
    }
    if (!polynomial.equals("-")) {
      return polynomial;
    }
    return Decoding.text(System.in, Inputs.name(polynomial));
  }

  private Map<String, Object> tree(Polynomial f, SumOfSquares.Answer answer, Run run) {
    Encoder encoder = new Encoder(options.digits(), run);
    Map<String, Object> tree = new LinkedHashMap<>();
    String found = lowerBound ? "optimal" : "sos";
    String none = lowerBound ? "infeasible" : "not-sos";
    tree.put("status", answer instanceof SumOfSquares.None ? none : found);
    tree.put("proof", answer.certified() ? "certified" : "probabilistic");
    tree.put("variables", f.variables());
    if (answer instanceof SumOfSquares.None no) {
      tree.put("reason", no.reason());
    } else if (answer instanceof SumOfSquares.Bound bound) {
      tree.put("value", encoder.number(bound.value()));
      bound.identity().ifPresent(identity -> putIdentity(tree, identity, encoder));
    } else {
      putIdentity(tree, ((SumOfSquares.Found) answer).identity(), encoder);
    }
    tree.put("seed", run.options().seed());
    return tree;
  }

  private void putIdentity(Map<String, Object> tree, Identity identity, Encoder encoder) {
    if (identity.field().isPresent()) {
      Map<String, Object> field = encoder.number(identity.field().get());
      field.put("name", identity.root());
      tree.put("field", field);
    }
    if (lowerBound) {
      tree.put("bound", identity.bound().toString());
    }
    List<Object> terms = new ArrayList<>();
    for (Identity.Term term : identity.terms()) {
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("weight", term.weight().toString());
      entry.put("square", term.square().toString());
      terms.add(entry);
    }
    tree.put("terms", terms);
  }
}
