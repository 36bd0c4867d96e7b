package org.exactsdp.cli.export;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.SumOfSquares;
import org.exactsdp.Verification;
import org.exactsdp.cli.console.ExitStatus;
import org.exactsdp.cli.console.InputFile;
import org.exactsdp.cli.console.Inputs;
import org.exactsdp.cli.console.Messages;
import org.exactsdp.cli.console.Output;
import org.exactsdp.cli.console.ProcessExit;
import org.exactsdp.cli.console.ProgramInput;
import org.exactsdp.cli.console.ResourceOptions;
import org.exactsdp.format.InputException;
import org.exactsdp.format.InputFiles;
import org.exactsdp.format.SquaresJson;
import org.exactsdp.format.internal.json.JsonTree;
import org.exactsdp.format.internal.json.ProgramEncoder;
import org.exactsdp.format.internal.lmi.QuestionReader;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.sos.Polynomial;
import org.exactsdp.internal.sos.PolynomialProblem;
import org.exactsdp.internal.sos.Squares;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Verifies a saved result, and writes it as a folder that others can check without exactsdp. */
@Command(
    name = "export",
    description = "Write a saved result as a proof that Python or Lean checks without exactsdp.",
    footer = {
      "%nExample:",
      "  exactsdp solve examples/ellipse.lmi --json > result.json",
      "  exactsdp export examples/ellipse.lmi result.json proof",
      "  exactsdp sos \"2 - x\" --on \"x^2 <= 1\" --json > result.json",
      "  exactsdp export --sos \"2 - x\" --on \"x^2 <= 1\" result.json proof"
    })
final class ExportCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..3",
      paramLabel = "[FILE] RESULT FOLDER",
      hideParamSyntax = true,
      description = "The program, what --json printed, and where to write.")
  private List<String> files = List.of();

  @Option(
      names = "--sos",
      paramLabel = "POLYNOMIAL",
      description = "Export a result of sos: this takes the place of FILE.")
  private @Nullable String polynomial;

  @Option(
      names = "--on",
      paramLabel = "CONSTRAINT",
      description = "With --sos, as sos was given it.")
  private List<String> constraints = new ArrayList<>();

  @Mixin private ProgramInput input;

  @Mixin private ResourceOptions resources;

  /** The result is not proved, so nothing is written. */
  private static final class NotProved extends Exception {
    private static final long serialVersionUID = 1;
    private final int status;

    NotProved(String message, int status) {
      super(message);
      this.status = status;
    }
  }

  @Override
  public Integer call() {
    boolean ofProgram = polynomial == null;
    if (files.size() != (ofProgram ? 3 : 2) || (ofProgram && !constraints.isEmpty())) {
      throw new InputException(
          "give export FILE RESULT FOLDER, or export --sos POLYNOMIAL [--on CONSTRAINT]... RESULT"
              + " FOLDER");
    }
    String asked = polynomial == null ? files.get(0) : polynomial;
    String resultFile = files.get(files.size() - 2);
    Path folder = Path.of(files.get(files.size() - 1));
    if (asked.equals("-") && resultFile.equals("-")) {
      throw new InputException("only one of the program and the result can be standard input");
    }
    SolverOptions options = resources.withProgress(resources.options());
    resources.startClock();
    String name = Inputs.name(resultFile);
    String saved;
    try (InputStream in = Inputs.open(resultFile)) {
      saved = InputFiles.text(in, name, Messages::note);
    } catch (IOException failure) {
      throw InputFiles.unreadable(name, failure);
    }
    try {
      ProofFolder proof =
          ofProgram ? program(asked, saved, name, options) : question(asked, saved, name, options);
      ProcessExit.deliver(() -> proof.writeTo(folder));
      if (proof.isSuspect()) {
        Messages.error(proof.summary(folder));
        return ExitStatus.CHECK_FAILED;
      }
      Output.print(proof.summary(folder));
      return ExitStatus.ANSWER;
    } catch (NotProved refusal) {
      Messages.error("nothing is exported: " + refusal.getMessage());
      return refusal.status;
    }
  }

  private ProofFolder program(String file, String saved, String name, SolverOptions options)
      throws NotProved {
    InputFile source = new InputFile(file);
    ProgramInput.Checked checked = input.verify(source, stream(saved), name, options);
    Tree result = proved(checked.verification(), saved);
    Program program = checked.reading().program();
    Run run = run(result, options);
    Map<String, Object> data = ProgramEncoder.tree(program);
    Hints.addTo(data, result, Optional.empty(), run);
    return new ProofFolder(
        data,
        result,
        withoutFolders(saved, result, file),
        Origin.ofProgram(source, checked),
        proof -> new ProgramTheorem(proof, program, run).add(result));
  }

  private ProofFolder question(String argument, String saved, String name, SolverOptions options)
      throws NotProved {
    String text =
        argument.equals("-")
            ? InputFiles.text(System.in, Inputs.name(argument), Messages::note)
            : argument;
    SumOfSquares asked = new SumOfSquares(text, constraints, OptionalInt.empty());
    Tree result = proved(SquaresJson.verify(asked, stream(saved), name, options), saved);
    PolynomialProblem question = QuestionReader.read(text, constraints, asked.order(), note -> {});
    Run run = run(result, options);
    Map<String, Object> data = QuestionJson.tree(question);
    Hints.addTo(data, result, FullGramProgram.witness(question, result, run), run);
    return new ProofFolder(
        data,
        result,
        saved,
        Origin.ofQuestion(asked),
        proof ->
            PolynomialTheorem.add(
                proof, result, bound -> above(question, bound, result, run), run));
  }

  /** Returns the result of sos for f less a number, at the order of the result. */
  private static Tree above(PolynomialProblem question, Rational bound, Tree result, Run run) {
    PolynomialProblem shifted =
        new PolynomialProblem(
            question.variables(),
            question
                .f()
                .plus(
                    Scalar.of(bound.negate()),
                    Polynomial.constant(Scalar.ONE, question.variables().size())),
            question.inequalities(),
            question.equations());
    OptionalInt order = result.find("order").stream().mapToInt(Tree::small).findAny();
    return parse(
        SquaresJson.write(
            Squares.decompose(shifted, order, new Run(LeanProof.search(run))), 3, run.options()));
  }

  private static Tree proved(Verification verification, String saved) throws NotProved {
    List<String> findings = verification.findings();
    if (verification.outcome() == Verification.Outcome.REJECTED) {
      throw new NotProved(
          "the result is rejected: " + findings.get(findings.size() - 1), ExitStatus.REJECTED);
    }
    Tree result = parse(saved);
    boolean empty =
        result.text("status").equals("unknown") && !result.has("lower") && !result.has("upper");
    if (verification.outcome() == Verification.Outcome.UNPROVED || empty) {
      throw new NotProved(
          "the result has no witness; solve again with the default method and no limit",
          ExitStatus.UNPROVED);
    }
    return result;
  }

  /** What is solved here draws on the seed of the result, so an export can be repeated. */
  private static Run run(Tree result, SolverOptions options) {
    return new Run(
        options.withSeed(result.find("seed").map(s -> Long.parseLong(s.text())).orElse(1L)));
  }

  /** Earlier releases began each note with the path of the program. */
  private static String withoutFolders(String saved, Tree result, String file) {
    String path = "^.*[/\\\\](?=" + Pattern.quote(file.replaceFirst("(?s).*[/\\\\]", "")) + "[,:])";
    String text = saved;
    for (Tree note : result.items("notes")) {
      text =
          text.replace(
              JsonTree.text(note.text()).strip(),
              JsonTree.text(note.text().replaceFirst(path, "")).strip());
    }
    return text;
  }

  private static Tree parse(String json) {
    try {
      return new Tree(JsonTree.read(new StringReader(json)));
    } catch (IOException verifiedBefore) {
      throw new UncheckedIOException(verifiedBefore);
    }
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }
}
