package org.exactsdp.bench.race;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.exactsdp.bench.experiment.Sweep;
import org.exactsdp.bench.table.Columns;
import org.exactsdp.bench.table.Table;

/** Times {@code enclose}, {@code verify} and the numerical peers on files, taking turns. */
public final class EnclosureRace {
  /** The columns for a terminal. */
  public static final List<String> MAIN_COLUMNS =
      List.of("program", "contender", "status", "runs", "seconds", "ratio", "agreeing_digits");

  /** All columns. */
  public static final List<String> COLUMNS =
      List.of(
          ("experiment,program,digits,contender,threads,status,runs,seconds,fastest,slowest,"
                  + "ratio,value,agreeing_digits")
              .split(",", -1));

  private static final String MAIN = "org.exactsdp.cli.Main";

  private final Race.Rules rules;
  private final List<NumericalPeer> peers;
  private final int digits;
  private final Consumer<String> log;
  private final List<Map<String, String>> rows = new ArrayList<>();

  /** One contender's runs on one file. */
  private static final class Tally {
    final String name;
    final List<Double> seconds = new ArrayList<>();
    String status = Sweep.OK;
    Optional<BigDecimal> value = Optional.empty();

    Tally(String name) {
      this.name = name;
    }

    double median() {
      List<Double> sorted = seconds.stream().sorted().toList();
      return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
  }

  /** The log gets a line for each run. */
  public EnclosureRace(
      Race.Rules rules, List<NumericalPeer> peers, int digits, Consumer<String> log) {
    this.rules = rules;
    this.peers = peers;
    this.digits = digits;
    this.log = log;
  }

  /** Returns the rows so far. */
  public Table table() {
    return Table.of(COLUMNS, rows);
  }

  /** Races on one file; the peers only if it is in SDPA's sparse format. */
  public void heat(Path file) throws IOException, InterruptedException {
    Tally own = new Tally("exactsdp");
    Tally check = new Tally("exactsdp verify");
    Map<NumericalPeer, Tally> others = new LinkedHashMap<>();
    if (file.toString().endsWith(".dat-s")) {
      peers.forEach(peer -> others.put(peer, new Tally(peer.title())));
    }
    Path folder = Files.createTempDirectory("exactsdp-race");
    try {
      for (int round = 0; round < rules.runs(); round++) {
        ownTurn(file, folder, own, check);
        for (Map.Entry<NumericalPeer, Tally> other : others.entrySet()) {
          peerTurn(file, folder, other.getKey(), other.getValue());
        }
      }
    } finally {
      ChildProcess.delete(folder);
    }
    rows.add(row(file, own, own));
    if (!own.seconds.isEmpty()) {
      rows.add(row(file, check, own));
    }
    others.values().forEach(tally -> rows.add(row(file, tally, own)));
  }

  private void ownTurn(Path file, Path folder, Tally own, Tally check)
      throws IOException, InterruptedException {
    String input = file.toAbsolutePath().toString();
    String threads = "--threads=" + rules.threads();
    List<String> enclose = List.of("enclose", input, "--json", "--digits=" + digits, threads);
    Optional<String> output = run(file, folder, own, ChildProcess.java(MAIN, enclose));
    if (output.isPresent()) {
      JsonObject json = JsonParser.parseString(output.get()).getAsJsonObject();
      own.value = Optional.ofNullable(json.get("decimal")).map(cell -> cell.getAsBigDecimal());
      String result = Files.writeString(folder.resolve("result.json"), output.get()).toString();
      run(file, folder, check, ChildProcess.java(MAIN, List.of("verify", input, result, threads)));
    }
  }

  private void peerTurn(Path file, Path folder, NumericalPeer peer, Tally tally)
      throws IOException, InterruptedException {
    Optional<String> output =
        run(file, folder, tally, peer.command(file, digits, rules.threads(), folder));
    if (output.isPresent()) {
      tally.value = peer.value(output.get());
    }
    // That a peer cannot solve a program is a result of the race, and no fault.
    if (tally.status.equals(Sweep.FAILED) || (output.isPresent() && tally.value.isEmpty())) {
      tally.status = "unsolved";
    }
  }

  /** Returns the output; empty if the contender sits this round out, or does not finish well. */
  private Optional<String> run(Path file, Path folder, Tally tally, List<String> command)
      throws IOException, InterruptedException {
    double used = tally.seconds.stream().mapToDouble(Double::doubleValue).sum();
    if (!tally.status.equals(Sweep.OK)
        || (used > 0 && 1000 * used >= rules.patience().toMillis())) {
      return Optional.empty();
    }
    ChildProcess run = ChildProcess.run(command, folder, rules.limit());
    String outcome = Columns.seconds(run.seconds()) + " s";
    if (run.timedOut()) {
      tally.status = ChildProcess.over(rules.limit());
      outcome = tally.status;
    } else if (run.status() != 0) {
      tally.status = Sweep.FAILED;
      outcome = "exit status " + run.status() + ". " + run.complaint();
    } else {
      tally.seconds.add(run.seconds());
    }
    log.accept(file.getFileName() + ", " + tally.name + ": " + outcome);
    return tally.status.equals(Sweep.OK) ? Optional.of(run.output()) : Optional.empty();
  }

  private Map<String, String> row(Path file, Tally tally, Tally own) {
    Map<String, String> row = new LinkedHashMap<>();
    row.put("experiment", "enclose");
    row.put("program", String.valueOf(file.getFileName()));
    row.put("digits", Integer.toString(digits));
    row.put("contender", tally.name);
    row.put("threads", Integer.toString(rules.threads()));
    row.put("status", tally.status);
    row.put("runs", Integer.toString(tally.seconds.size()));
    if (!tally.status.equals(Sweep.OK)) {
      return row;
    }
    row.put("seconds", Columns.seconds(tally.median()));
    row.put("fastest", Columns.seconds(Collections.min(tally.seconds)));
    row.put("slowest", Columns.seconds(Collections.max(tally.seconds)));
    tally.value.ifPresent(value -> row.put("value", value.toPlainString()));
    if (own.status.equals(Sweep.OK)) {
      row.put("ratio", String.format(Locale.ROOT, "%.2f", tally.median() / own.median()));
    }
    if (!tally.equals(own) && tally.value.isPresent() && own.value.isPresent()) {
      row.put("agreeing_digits", "" + agreeingDigits(tally.value.get(), own.value.get()));
    }
    return row;
  }

  /** Counts against the greater of the proved value and 1, up to the digits that both show. */
  static int agreeingDigits(BigDecimal printed, BigDecimal proved) {
    int shown = Math.min(printed.precision(), proved.precision());
    BigDecimal error =
        printed
            .subtract(proved)
            .abs()
            .divide(proved.abs().max(BigDecimal.ONE), MathContext.DECIMAL32);
    return error.signum() == 0
        ? shown
        : Math.max(0, Math.min(printed.precision(), error.scale() - error.precision()));
  }
}
