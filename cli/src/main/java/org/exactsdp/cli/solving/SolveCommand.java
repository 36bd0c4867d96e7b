package org.exactsdp.cli.solving;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.exactsdp.Enclosure;
import org.exactsdp.ImageStore;
import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
import org.exactsdp.SolverOptions;
import org.exactsdp.bench.store.Checkpoint;
import org.exactsdp.bench.store.Shard;
import org.exactsdp.cli.answer.OutputSyntax;
import org.exactsdp.cli.console.ExitStatus;
import org.exactsdp.cli.console.Messages;
import org.exactsdp.cli.console.Output;
import org.exactsdp.cli.console.ProgramInput;
import org.exactsdp.cli.console.SolveOptions;
import org.exactsdp.format.InputException;
import org.exactsdp.format.LmiWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Gives a program's verdict, exact value and exact point. */
@Command(
    name = "solve",
    description = "Give a program's verdict, its exact value and an exact point.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  exactsdp solve examples/ellipse.lmi",
      "  exactsdp solve examples/ellipse.lmi --json --out result.json"
    })
final class SolveCommand implements Callable<Integer> {
  private enum Format {
    PLAIN,
    JSON,
    MAPLE,
    MATHEMATICA,
    SAGE,
    LATEX
  }

  @Parameters(paramLabel = "FILE", description = "The program, or - for standard input.")
  private String file;

  @Mixin private ResultOptions delivery;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "plain, json, or ready to paste: maple, mathematica, sage, latex.")
  private @Nullable Format format;

  @Mixin private ProgramInput input;

  @Mixin private SolveOptions options;

  @Option(
      names = "--checkpoint",
      paramLabel = "DIR",
      description = "Keep modular images here, and resume from them.")
  private @Nullable Path checkpoint;

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      description = "Take share K of N of the primes; needs --checkpoint.")
  private @Nullable String shard;

  @Override
  public Integer call() throws IOException {
    Format chosen = format();
    if (shard != null && checkpoint == null) {
      throw new InputException("--shard needs --checkpoint DIR, a folder that all shards share");
    }
    delivery.prepare(file);
    options.startClock();
    List<String> notes = new ArrayList<>();
    Program program = input.readToSolve(file, notes::add, options.options());
    if (chosen != Format.PLAIN || delivery.toFile()) {
      notes.forEach(Messages::note);
    }
    ImageStore images = checkpoint == null ? ImageStore.NONE : images(checkpoint, program);
    Report report = new Report(program, notes, input.decimals(), options.options());
    SolverOptions watched =
        delivery.watching(
            options.started().withImages(images), best -> unfinished(chosen, report, best));
    delivery.announce(options.digits());
    Solution solution = Solver.solve(program, watched);
    delivery.deliver(() -> render(chosen, report, solution));
    return ExitStatus.ANSWER;
  }

  private Format format() {
    if (format == null) {
      return delivery.json() ? Format.JSON : Format.PLAIN;
    }
    if (delivery.json() && format != Format.JSON) {
      throw new InputException("--json and --format ask for different outputs; give one");
    }
    return format;
  }

  /** The identity holds every option on which the images depend. */
  private ImageStore images(Path folder, Program program) throws IOException {
    Shard share = shard == null ? new Shard(1, 1) : Shard.parse(shard);
    SolverOptions chosen = options.options();
    String identity =
        LmiWriter.write(program)
            + List.of(chosen.seed(), chosen.method(), chosen.lifting(), chosen.certify());
    return Checkpoint.open(folder, identity, share.number(), share.count());
  }

  private static Output.Content render(Format chosen, Report report, Solution solution) {
    if (chosen == Format.PLAIN || chosen == Format.JSON) {
      return report.of(solution, chosen == Format.JSON);
    }
    String text = OutputSyntax.valueOf(chosen.name()).answer(report.program(), solution);
    return writer -> writer.append(text);
  }

  /** Another system would take bounds for the exact answer, so it gets none. */
  private void unfinished(Format chosen, Report report, Enclosure best) {
    if (chosen == Format.PLAIN || chosen == Format.JSON) {
      Output.print(report.of(best, chosen == Format.JSON));
    } else {
      BestBounds.mention(best, options.digits());
    }
  }
}
