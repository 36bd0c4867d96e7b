package org.exactsdp.cli.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.exactsdp.bench.experiment.Sweep;
import org.exactsdp.bench.plot.Figure;
import org.exactsdp.bench.plot.Pictures;
import org.exactsdp.bench.race.EnclosureRace;
import org.exactsdp.bench.race.Experiment;
import org.exactsdp.bench.race.NumericalPeer;
import org.exactsdp.bench.race.Peer;
import org.exactsdp.bench.race.Race;
import org.exactsdp.bench.table.Columns;
import org.exactsdp.bench.table.Table;
import org.exactsdp.cli.console.ExitStatus;
import org.exactsdp.cli.console.Messages;
import org.exactsdp.generators.Parameters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times whole processes against each other. */
@Command(
    name = "race",
    description = "Time whole processes against other solvers, or against each other.",
    sortOptions = false,
    footer =
        "%nExamples:%n  exactsdp race --programs 4x4,5x4 --csv race.csv --plot race.png"
            + "%n  exactsdp race enclose --files theta2.dat-s arch0.dat-s --digits 30")
public final class RaceCommand implements Callable<Integer> {
  private static final String ENCLOSE = "enclose";
  private static final List<String> MAIN_COLUMNS =
      List.of(
          "program", "r", "degree", "contender", "status", "runs", "seconds", "ratio", "agrees");

  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "EXPERIMENT",
      description =
          "peers (the default: msolve, Singular and Rings), threads, bits, hidden-face, scaling, or enclose (SDPA-GMP and CSDP).")
  private String name = Experiment.PEERS.label();

  @Option(
      names = "--programs",
      split = ",",
      paramLabel = "MxN",
      description = "Sizes of random programs, smallest first.")
  private @Nullable List<String> sizes;

  @Option(
      names = "--files",
      arity = "1..*",
      paramLabel = "FILE",
      description = "The programs of enclose; its peers read only .dat-s.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--digits", paramLabel = "D", description = "For enclose (default 30).")
  private int digits = 30;

  @Option(names = "--bits", split = ",", paramLabel = "B", description = "The entries' lengths.")
  private @Nullable List<Integer> bits;

  @Mixin private Seeds seeds;

  @Option(names = "--threads", paramLabel = "N", description = "For everyone (default 1).")
  private int threads = 1;

  @Option(
      names = "--peers",
      split = ",",
      paramLabel = "NAME",
      description = "msolve, singular or rings (default: each that is installed).")
  private @Nullable List<Peer> peers;

  @Option(names = "--runs", paramLabel = "N", description = "Runs for a median (default 3).")
  private int runs = 3;

  @Option(
      names = "--patience",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Stop repeating a contender's run once this much is used (default 60).")
  private Duration patience = Duration.ofSeconds(60);

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "For one run (default 900).")
  private Duration limit = Duration.ofMinutes(15);

  @Option(
      names = "--peer-limit",
      split = ",",
      paramLabel = "NAME=SECONDS",
      converter = {CommandLine.UseDefaultConverter.class, Seconds.class},
      description = "Another time limit for one peer.")
  private Map<Peer, Duration> peerLimits = new LinkedHashMap<>();

  @Mixin private TableOutput output;

  @Option(names = "--plot", paramLabel = "FILE", description = "Draw it as .png, .svg or .pdf.")
  private @Nullable Path plot;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (threads < 1 || runs < 1) {
      throw new IllegalArgumentException("--threads and --runs must be at least 1");
    }
    if (name.equals(ENCLOSE)) {
      return raceEnclosures();
    }
    Experiment experiment = experiment();
    List<Parameters> programs = programs(experiment);
    output.check(seeds.allColumns(Columns.TIMINGS));
    if (!files.isEmpty()) {
      throw new IllegalArgumentException("--files belongs to 'race enclose'");
    }
    if (plot != null) {
      Pictures.check(plot);
    }
    List<Peer> entered = experiment == Experiment.PEERS ? installedPeers() : List.of();
    Map<String, Duration> limits = new LinkedHashMap<>();
    peerLimits.forEach((peer, seconds) -> limits.put(peer.title(), seconds));
    Race race =
        new Race(
            experiment,
            new Race.Rules(threads, entered, runs, patience, limit, limits),
            Messages::line);
    for (Parameters program : programs) {
      race.heat(program);
      output.saveSoFar(seeds.summary(race.table()));
    }
    Table table = race.table();
    Table written = seeds.summary(table);
    output.write(written, seeds.mainColumns(MAIN_COLUMNS, "seconds"));
    if (plot != null && written.count("status", Sweep.OK) > 0) {
      Pictures.write(Figure.suiting(written).draw(written), plot);
    }
    if (table.count("agrees", "NO") + table.count("status", Sweep.FAILED) > 0) {
      Messages.error("a contender failed or the answers differ; see the columns status and agrees");
      return ExitStatus.CHECK_FAILED;
    }
    return ExitStatus.ANSWER;
  }

  private int raceEnclosures() throws IOException, InterruptedException {
    if (files.isEmpty() || digits < 1) {
      throw new IllegalArgumentException(
          "'race enclose' needs --files, and --digits of at least 1");
    }
    if (sizes != null || bits != null || peers != null || plot != null || !peerLimits.isEmpty()) {
      throw new IllegalArgumentException(
          "'race enclose' takes no --programs, --bits, --peers, --peer-limit or --plot");
    }
    for (Path file : files) {
      if (!Files.isRegularFile(file)) {
        throw new IOException(file + ": no such file");
      }
    }
    output.check(EnclosureRace.COLUMNS);
    List<NumericalPeer> entered = new ArrayList<>();
    for (NumericalPeer peer : NumericalPeer.values()) {
      if (peer.isInstalled()) {
        entered.add(peer);
      } else {
        Messages.note(peer.executable() + " is not on the PATH, so it does not race");
      }
    }
    Race.Rules rules = new Race.Rules(threads, List.of(), runs, patience, limit, Map.of());
    EnclosureRace race = new EnclosureRace(rules, entered, digits, Messages::line);
    for (Path file : files) {
      race.heat(file);
      output.saveSoFar(race.table());
    }
    output.write(race.table(), EnclosureRace.MAIN_COLUMNS);
    if (race.table().count("status", Sweep.FAILED) > 0) {
      Messages.error("a program was not enclosed, or not verified; see the column status");
      return ExitStatus.CHECK_FAILED;
    }
    return ExitStatus.ANSWER;
  }

  private Experiment experiment() {
    List<String> labels = Arrays.stream(Experiment.values()).map(Experiment::label).toList();
    return Arrays.stream(Experiment.values())
        .filter(experiment -> experiment.label().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no experiment '"
                        + name
                        + "'; choose from "
                        + String.join(", ", labels)
                        + ", "
                        + ENCLOSE));
  }

  private List<Parameters> programs(Experiment experiment) {
    List<Parameters> programs = new ArrayList<>();
    for (String size : sizes == null ? experiment.programs() : sizes) {
      if (!size.matches("\\d{1,3}x[1-9]\\d{0,2}")) {
        throw new IllegalArgumentException("write a size as MxN, such as 5x4, not '" + size + "'");
      }
      int[] mn = Arrays.stream(size.split("x", -1)).mapToInt(Integer::parseInt).toArray();
      for (int length : bits == null ? experiment.bits() : bits) {
        for (long seed : seeds.values(Experiment.SEED)) {
          programs.add(Parameters.of(mn[0], mn[1], seed).withBits(length));
        }
      }
    }
    return programs.stream().distinct().toList();
  }

  private List<Peer> installedPeers() {
    List<Peer> installed = new ArrayList<>();
    for (Peer peer : peers == null ? List.of(Peer.values()) : new LinkedHashSet<>(peers)) {
      if (peer.isInstalled()) {
        installed.add(peer);
      } else if (peers == null) {
        Messages.note(peer.title() + " is not on the PATH, so it does not race");
      } else {
        throw new IllegalArgumentException(peer.title() + " is not on the PATH");
      }
    }
    return installed;
  }
}
