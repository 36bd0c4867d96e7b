package org.exactsdp.bench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.exactsdp.ImageStore;
import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
import org.exactsdp.SolverOptions;
import org.exactsdp.bench.cli.answer.Dialect;
import org.exactsdp.bench.cli.answer.PlainAnswer;
import org.exactsdp.bench.store.AtomicFile;
import org.exactsdp.bench.store.Checkpoint;
import org.exactsdp.bench.store.Shard;
import org.exactsdp.format.InputException;
import org.exactsdp.format.LmiWriter;
import org.exactsdp.format.SolutionJson;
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

  @Option(names = "--json", description = "Print the whole result, with its certificate.")
  private boolean json;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "plain, json, or ready to paste: maple, mathematica, sage, latex.")
  private @Nullable Format format;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the result here, whole or not at all.")
  private @Nullable Path out;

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

  @Option(names = "--stages", description = "Print each stage's seconds on standard error.")
  private boolean stages;

  @Override
  public Integer call() throws IOException {
    Format chosen = format();
    if (shard != null && checkpoint == null) {
      throw new InputException("--shard needs --checkpoint DIR, a folder that all shards share");
    }
    Path target = out == null || out.toString().equals("-") ? null : out;
    if (target != null) {
      AtomicFile.checkWritable(target);
      Inputs.refuseToOverwrite(file, target);
    }
    options.startClock();
    List<String> notes = new ArrayList<>();
    Program program = input.readToSolve(file, notes::add, options.options());
    if (chosen != Format.PLAIN || target != null) {
      notes.forEach(Messages::note);
    }
    ImageStore images = checkpoint == null ? ImageStore.NONE : images(checkpoint, program);
    Map<String, Duration> stageTimes = new LinkedHashMap<>();
    Solution solution =
        solve(
            program,
            options
                .started()
                .withImages(images)
                .withStageTimes((name, time) -> stageTimes.merge(name, time, Duration::plus)));
    long solved = System.nanoTime();
    Output.Content result = render(chosen, program, solution, notes);
    stageTimes.put("output", Duration.ofNanos(System.nanoTime() - solved));
    if (target == null) {
      Output.print(result);
    } else {
      Output.save(target, result);
    }
    if (stages) {
      stageTimes.forEach(
          (name, time) ->
              Messages.line(
                  String.format(Locale.ROOT, "stage %s %.3f", name, time.toNanos() / 1e9)));
    }
    return ExitStatus.ANSWER;
  }

  /** The program has been read, so an illegal argument now is our fault and not bad input. */
  private static Solution solve(Program program, SolverOptions chosen) {
    try {
      return Solver.solve(program, chosen);
    } catch (IllegalArgumentException bug) {
      throw new IllegalStateException(bug.getMessage(), bug);
    }
  }

  private Format format() {
    if (format == null) {
      return json ? Format.JSON : Format.PLAIN;
    }
    if (json && format != Format.JSON) {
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

  private Output.Content render(
      Format chosen, Program program, Solution solution, List<String> notes) {
    if (chosen == Format.JSON) {
      return SolutionJson.of(program, solution, options.digits(), options.options())
              .withDecimals(input.decimals())
              .withNotes(notes)
          ::writeTo;
    }
    StringBuilder text = new StringBuilder();
    if (chosen == Format.PLAIN) {
      text.append(PlainAnswer.of(program, solution, options.digits()));
      notes.forEach(note -> text.append("note    ").append(note).append('\n'));
    } else {
      text.append(Dialect.valueOf(chosen.name()).answer(program, solution));
    }
    return writer -> writer.append(text);
  }
}
