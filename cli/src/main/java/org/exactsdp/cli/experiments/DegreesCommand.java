package org.exactsdp.cli.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.exactsdp.SolverOptions;
import org.exactsdp.bench.experiment.CurveMeasurer;
import org.exactsdp.bench.experiment.Measurement;
import org.exactsdp.bench.experiment.Sweep;
import org.exactsdp.bench.experiment.SweepCase;
import org.exactsdp.bench.experiment.Triple;
import org.exactsdp.bench.store.CaseStore;
import org.exactsdp.bench.store.Shard;
import org.exactsdp.bench.table.Columns;
import org.exactsdp.bench.table.Table;
import org.exactsdp.cli.console.ExitStatus;
import org.exactsdp.cli.console.Messages;
import org.exactsdp.generators.Family;
import org.exactsdp.generators.Parameters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Sweeps families of programs and measures their homotopy curves. */
@Command(
    name = "degrees",
    description = "Measure the degrees of homotopy curves, beside the paper's bounds.",
    sortOptions = false,
    footer = "%nExample:%n  exactsdp degrees --family random --m 2..4 --n 1..5 --csv degrees.csv")
public final class DegreesCommand implements Callable<Integer> {
  @Option(
      names = "--family",
      split = ",",
      paramLabel = "NAME",
      description = "random (the default), degenerate, sos, or any of 'generate --list'.")
  private List<String> families = List.of("random");

  @Mixin private ShapeRanges ranges;
  @Mixin private TableOutput output;

  @Mixin private Seeds seeds;

  @Option(names = "--bits", paramLabel = "B", description = "The entries' length (default 7).")
  private int bits = Parameters.DEFAULT_BITS;

  @Option(
      names = "--over-q",
      description = "Also reconstruct each curve over Q, and count the cost.")
  private boolean overQ;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "sampling fills every column; branch gives the degrees of random pencils far sooner;"
              + " auto (the default) samples the small cases.")
  private Measurement method = Measurement.AUTO;

  @Option(names = "--threads", paramLabel = "N", description = "Threads (default: every core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "For each case. The limit on memory is the JVM's heap.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--budget",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Start no case after this long. The smallest go first.")
  private Duration budget = ChronoUnit.FOREVER.getDuration();

  @Option(
      names = "--store",
      paramLabel = "DIR",
      description = "Keep finished cases here, and resume from them.")
  private @Nullable Path store;

  @Option(names = "--shard", paramLabel = "K/N", description = "Do every N-th case. Needs --store.")
  private String shard = "1/1";

  @Option(
      names = "--no-times",
      description = "Leave out the times, so that every run gives the same table.")
  private boolean noTimes;

  @Option(names = "--merge", description = "Compute nothing: tabulate the cases in --store.")
  private boolean merge;

  @Override
  public Integer call() throws IOException {
    Shard own = Shard.parse(shard);
    if (store == null && (merge || own.count() > 1)) {
      throw new IllegalArgumentException("--shard and --merge need the shards' --store DIR");
    }
    if (merge && store != null && !Files.isDirectory(store)) {
      throw new IllegalArgumentException(store + ": no such folder; give the shards' --store");
    }
    SolverOptions options = SolverOptions.defaults().withThreads(threads).withForce(true);
    options = timeLimit == null ? options : options.withTimeLimit(timeLimit);
    List<SweepCase> cases = cases();
    output.check(
        seeds.allColumns(
            noTimes ? Columns.withoutTimes(Columns.ALL_DEGREES) : Columns.ALL_DEGREES));

    Optional<Path> folder = Optional.ofNullable(store).or(this::temporaryStore);
    Optional<CaseStore> kept =
        folder.isPresent() ? Optional.of(new CaseStore(folder.get())) : Optional.empty();
    Table table =
        new Sweep(new CurveMeasurer(), kept, options, Messages::line)
            .run(cases, own, merge ? Duration.ZERO : budget);
    output.write(
        seeds.summary(noTimes ? table.select(Columns.withoutTimes(table.columns())) : table),
        seeds.mainColumns(mainColumns(table), "curve_degree"));
    if (store == null && kept.isPresent() && table.count("status", Sweep.NOT_RUN) == 0) {
      kept.get().delete();
    }
    return judge(table);
  }

  /** Without --store a sweep to a file still resumes, from a folder that goes when it is done. */
  private Optional<Path> temporaryStore() {
    return output.csvFile().map(csv -> Path.of(csv + ".unfinished"));
  }

  private List<SweepCase> cases() {
    List<Triple> triples = ranges.triples();
    List<SweepCase> cases = new ArrayList<>();
    for (Family family : families.stream().map(Family::named).distinct().toList()) {
      List<SweepCase> own =
          triples.stream()
              .flatMap(
                  triple ->
                      seeds.values(1).stream()
                          .map(seed -> new SweepCase(family, triple, bits, seed, overQ, method)))
              .filter(SweepCase::exists)
              .toList();
      if (own.isEmpty()) {
        throw new IllegalArgumentException(family.label() + " has no program with these m and n");
      }
      cases.addAll(own);
    }
    return cases;
  }

  private static List<String> mainColumns(Table table) {
    boolean allMeasured = table.count("status", Sweep.OK) == table.rows().size();
    List<String> columns = new ArrayList<>(Columns.DEGREES);
    columns.addAll(List.of(Columns.PREDICTED, Columns.SHARP));
    if (!allMeasured) {
      columns.add("status");
    }
    return columns;
  }

  private int judge(Table table) {
    int status = ExitStatus.ANSWER;
    long missing = table.count("status", Sweep.NOT_RUN);
    if (missing > 0) {
      Messages.note(missing + " cases have not been run; their rows say so");
      status = merge ? ExitStatus.LIMIT : status;
    }
    if (table.count("status", Sweep.FAILED) > 0) {
      Messages.error(
          table.count("status", Sweep.FAILED) + " cases failed a check; try another --seed");
      status = ExitStatus.CHECK_FAILED;
    }
    for (Map<String, String> row : table.rows()) {
      if (Table.cell(row, "prediction").equals(Sweep.DIFFERS)) {
        Messages.note(
            "a finding: at m=%s n=%s r=%s the curve has degree %s, and the formula gives %s"
                .formatted(
                    row.get("m"),
                    row.get("n"),
                    row.get("r"),
                    row.get("curve_degree"),
                    row.get(Columns.PREDICTED)));
      }
      if (!Table.cell(row, "exceeds").isEmpty()) {
        Messages.error(
            "A MEASURED DEGREE EXCEEDS %s at %s m=%s n=%s r=%s: the bound or the measurement is wrong"
                .formatted(
                    row.get("exceeds"),
                    row.get("family"),
                    row.get("m"),
                    row.get("n"),
                    row.get("r")));
        status = ExitStatus.CHECK_FAILED;
      }
    }
    return status;
  }
}
