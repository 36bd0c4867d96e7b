package org.exactsdp.cli.solving;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.exactsdp.Enclosure;
import org.exactsdp.ImageStore;
import org.exactsdp.Program;
import org.exactsdp.Solver;
import org.exactsdp.SolverOptions;
import org.exactsdp.bench.store.Checkpoint;
import org.exactsdp.bench.store.Shard;
import org.exactsdp.cli.answer.OutputSyntax;
import org.exactsdp.format.InputException;
import org.exactsdp.format.LmiWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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
  @Mixin private SolveJob job;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "plain, json, or ready to paste: maple, mathematica, sage, latex.")
  private @Nullable Format format;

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
    Format chosen = Format.chosen(format, job.json());
    if (shard != null && checkpoint == null) {
      throw new InputException("--shard needs --checkpoint DIR, a folder that all shards share");
    }
    if (job.sweeps() && checkpoint != null) {
      throw new InputException("a checkpoint serves one program; drop --checkpoint or --sweep");
    }
    boolean own = chosen == Format.PLAIN || chosen == Format.JSON;
    return job.run(
        this::solve,
        chosen == Format.JSON,
        own ? Optional.empty() : Optional.of(OutputSyntax.valueOf(chosen.name())));
  }

  private Enclosure solve(Program program, SolverOptions options) {
    ImageStore images = checkpoint == null ? ImageStore.NONE : images(checkpoint, program, options);
    if (!job.sweeps()) {
      job.announceBounds();
    }
    return Enclosure.of(Solver.solve(program, options.withImages(images)));
  }

  /** The identity holds every option on which the images depend. */
  private ImageStore images(Path folder, Program program, SolverOptions chosen) {
    Shard share = shard == null ? new Shard(1, 1) : Shard.parse(shard);
    String identity =
        LmiWriter.write(program)
            + List.of(chosen.seed(), chosen.method(), chosen.lifting(), chosen.certify());
    try {
      return Checkpoint.open(folder, identity, share.number(), share.count());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
