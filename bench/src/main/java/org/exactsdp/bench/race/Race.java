package org.exactsdp.bench.race;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.exactsdp.Program;
import org.exactsdp.bench.experiment.Sweep;
import org.exactsdp.bench.table.Columns;
import org.exactsdp.bench.table.Table;
import org.exactsdp.generators.Family;
import org.exactsdp.generators.Parameters;

/** Times contenders on random programs, taking turns, and compares their answers. */
public final class Race {
  /**
   * The rules.
   *
   * @param threads for every contender
   * @param peers those to race
   * @param runs the most runs of a contender on one program
   * @param patience a contender that has used this much time on a program does not repeat it
   * @param limit for one run
   * @param limits other limits, by contender's name
   */
  public record Rules(
      int threads,
      List<Peer> peers,
      int runs,
      Duration patience,
      Duration limit,
      Map<String, Duration> limits) {}

  private final Experiment experiment;
  private final Rules rules;
  private final Consumer<String> log;
  private final Set<String> retired = new HashSet<>();
  private final List<Map<String, String>> rows = new ArrayList<>();

  /** The log gets a line for each run. */
  public Race(Experiment experiment, Rules rules, Consumer<String> log) {
    this.experiment = experiment;
    this.rules = rules;
    this.log = log;
  }

  /** Returns the rows so far. */
  public Table table() {
    return Table.of(Columns.TIMINGS, rows);
  }

  /** Races on one program. Whoever passes the time limit sits out the later ones. */
  public void heat(Parameters parameters) throws IOException, InterruptedException {
    heat(parameters, experiment.contenders(parameters, rules.threads(), rules.peers()));
  }

  void heat(Parameters parameters, List<Contender> contenders)
      throws IOException, InterruptedException {
    Program program = Family.RANDOM.generate(parameters).program();
    List<ContenderRuns> standings = contenders.stream().map(ContenderRuns::new).toList();
    ContenderRuns reference = standings.get(0);
    for (int round = 0; round < rules.runs(); round++) {
      for (ContenderRuns standing : standings) {
        boolean unchecked = standing != reference && reference.answer().isEmpty();
        if (unchecked || retired.contains(standing.contender().name())) {
          standing.stop(ContenderRuns.SKIPPED);
        } else if (standing.mayRun(rules.patience())) {
          String outcome = turn(standing, program, reference);
          log.accept(label(parameters) + ", " + standing.contender().name() + ": " + outcome);
        }
      }
    }
    standings.forEach(standing -> rows.add(row(parameters, standing, reference)));
  }

  private String turn(ContenderRuns standing, Program program, ContenderRuns reference)
      throws IOException, InterruptedException {
    Contender contender = standing.contender();
    List<Integer> ranks = reference.answer().map(Answer::ranks).orElse(List.of());
    Duration limit = rules.limits().getOrDefault(contender.name(), rules.limit());
    Path folder = Files.createTempDirectory("exactsdp-race");
    ChildProcess run;
    try {
      run = ChildProcess.run(contender.prepare(program, ranks, folder), folder, limit);
    } finally {
      ChildProcess.delete(folder);
    }
    if (run.timedOut()) {
      retired.add(contender.name());
      return standing.stop(ChildProcess.over(limit));
    }
    Optional<Answer> answer =
        run.status() == 0 ? contender.answer(run.output(), run.errors()) : Optional.empty();
    if (answer.isEmpty()) {
      standing.stop(Sweep.FAILED);
      return "no usable answer, exit status " + run.status() + ". " + run.complaint();
    }
    standing.add(run.seconds(), answer.get(), reference.answer());
    return Columns.seconds(run.seconds()) + " s";
  }

  private String label(Parameters parameters) {
    String size = parameters.m() + "x" + parameters.n();
    boolean usual = parameters.bits() == Parameters.DEFAULT_BITS && experiment != Experiment.BITS;
    return usual ? size : size + ", " + parameters.bits() + " bits";
  }

  private Map<String, String> row(
      Parameters parameters, ContenderRuns standing, ContenderRuns reference) {
    Map<String, String> row = standing.cells(reference);
    row.put("experiment", experiment.label());
    row.put("program", label(parameters));
    row.put("m", Integer.toString(parameters.m()));
    row.put("n", Integer.toString(parameters.n()));
    row.put("bits", Integer.toString(parameters.bits()));
    row.put("seed", Long.toString(parameters.seed()));
    reference
        .answer()
        .ifPresent(
            answer -> {
              row.put("r", answer.ranks().get(0).toString());
              row.put("degree", Integer.toString(answer.polynomial().degree()));
            });
    return row;
  }
}
