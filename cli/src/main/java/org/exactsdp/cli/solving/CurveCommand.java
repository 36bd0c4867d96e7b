package org.exactsdp.cli.solving;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.exactsdp.CurveRequest;
import org.exactsdp.HomotopyCurve;
import org.exactsdp.Program;
import org.exactsdp.SolverOptions;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.bench.plot.CurveFigure;
import org.exactsdp.bench.plot.Pictures;
import org.exactsdp.cli.answer.CurveText;
import org.exactsdp.cli.console.ExitStatus;
import org.exactsdp.cli.console.Output;
import org.exactsdp.cli.console.ProgramInput;
import org.exactsdp.cli.console.SolveOptions;
import org.exactsdp.format.CurveJson;
import org.exactsdp.format.InputException;
import org.exactsdp.format.ProgramReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints, and may draw, the homotopy curve of one rank. */
@Command(
    name = "curve",
    description =
        "The critical points of one rank of A(x) + eps*B as a curve over Q: its parametrization,"
            + " its degrees and its limit points at eps = 0.",
    footer =
        "%nExample:%n  exactsdp curve point.lmi --rank 1 --perturbation \"[[80,-68],[-68,109]]\" \\"
            + "%n    --plot curve.svg")
public final class CurveCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The program; - is standard input.")
  private String file;

  @Option(
      names = "--rank",
      required = true,
      split = ",",
      paramLabel = "R",
      description =
          "One rank for each matrix constraint, or for each constraint but the equalities: a linear"
              + " inequality has rank 0 where it is tight, and otherwise 1.")
  private List<Integer> ranks;

  @Option(
      names = "--perturbation",
      paramLabel = "MATRIX",
      description = "The positive definite B, once for each block (default: drawn from the seed).")
  private List<String> perturbation = new ArrayList<>();

  @Option(names = "--perturb-objective", description = "Let the objective move with eps too.")
  private boolean perturbObjective;

  @Option(names = "--json", description = "Print everything, as JSON.")
  private boolean json;

  @Option(
      names = "--plot",
      paramLabel = "OUT",
      description = "For two variables, a picture: .svg, .png or .pdf. May be repeated.")
  private List<Path> pictures = new ArrayList<>();

  @Mixin private ProgramInput input;

  @Mixin private SolveOptions options;

  @Override
  public Integer call() throws IOException {
    Program program = input.read(file);
    CurveRequest request =
        new CurveRequest(
            ranks, perturbation.stream().map(CurveCommand::matrix).toList(), perturbObjective);
    for (Path picture : pictures) {
      Pictures.check(picture);
      CurveFigure.check(program);
    }
    SolverOptions started = options.started();
    HomotopyCurve curve =
        HomotopyCurve.of(program, request, started)
            .orElseThrow(() -> new InputException(tooSpecial()));
    for (Path picture : pictures) {
      Pictures.write(CurveFigure.draw(program, curve, started), picture);
    }
    if (json) {
      Output.print(CurveJson.of(program, curve, started)::writeTo);
    } else {
      Output.print(CurveText.of(program, curve, options.digits()));
    }
    return ExitStatus.ANSWER;
  }

  private static SymmetricMatrix matrix(String text) {
    String remedy = "--perturbation takes one symmetric matrix of numbers, like [[2,1],[1,3]]";
    Program parsed;
    try {
      parsed = ProgramReader.parse(text + " >= 0");
    } catch (InputException unreadable) {
      throw new InputException(remedy + " (" + unreadable.getMessage() + ")");
    }
    if (parsed.constraints().size() != 1 || !parsed.variables().isEmpty()) {
      throw new InputException(remedy);
    }
    return parsed.constraints().get(0).pencil().matrix(0);
  }

  private String tooSpecial() {
    String fault =
        " too special for a curve: the critical points of this rank are missing, repeated or infinitely many; ";
    if (perturbObjective) {
      return "the perturbation is" + fault + "take another --perturbation or --seed";
    }
    return perturbation.isEmpty()
        ? "the objective is" + fault + "--perturb-objective moves it with eps too"
        : "the objective or the perturbation is"
            + fault
            + "--perturb-objective moves the objective with eps too";
  }
}
