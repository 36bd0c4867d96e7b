package org.exactsdp.bench.experiment;

import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.exactsdp.CheckFailedException;
import org.exactsdp.LimitException;
import org.exactsdp.SolverOptions;
import org.exactsdp.bench.store.CaseStore;
import org.exactsdp.bench.store.Shard;
import org.exactsdp.bench.table.Columns;
import org.exactsdp.bench.table.Table;
import org.exactsdp.generators.Family;
import org.exactsdp.internal.run.Run;

/** Runs cases smallest first, keeps each as it ends, and goes on past those that meet a limit. */
public final class Sweep {
  private static final String TIME_LIMIT = "time-limit";
  private static final String MEMORY_LIMIT = "memory-limit";

  /** The status of a case that was measured. */
  public static final String OK = "ok";

  /** The status of a case that the store lacks and that was not started. */
  public static final String NOT_RUN = "not-run";

  /** The status of a case in which an internal check failed. */
  public static final String FAILED = "failed";

  /** Marks a random program whose curve does not have the predicted degree. */
  public static final String DIFFERS = "differs";

  /** Measures one case. */
  @FunctionalInterface
  public interface Measurer {
    /** Returns the measured cells and the parametrization; the key is not read. */
    CaseStore.Entry measure(SweepCase sweepCase, Run run);
  }

  private final Measurer measurer;
  private final Optional<CaseStore> store;
  private final SolverOptions options;
  private final Consumer<String> log;

  /** The options' time limit holds for each case. The log gets a line for each. */
  public Sweep(
      Measurer measurer, Optional<CaseStore> store, SolverOptions options, Consumer<String> log) {
    this.measurer = measurer;
    this.store = store;
    this.options = options;
    this.log = log;
  }

  /**
   * Returns the shard's rows in the order of the cases, less those of ranks with no points.
   *
   * @param budget after this time no case is started; zero only reads the store
   */
  public Table run(List<SweepCase> cases, Shard shard, Duration budget) throws IOException {
    long started = System.nanoTime();
    // Cheap cases first, so that a sweep that is cut short has the most to show.
    Map<SweepCase, BigInteger> sizes = new HashMap<>();
    cases.forEach(sweepCase -> sizes.put(sweepCase, sweepCase.size()));
    List<SweepCase> queue =
        cases.stream()
            .sorted(
                Comparator.<SweepCase, BigInteger>comparing(sizes::get)
                    .thenComparing(sweepCase -> sweepCase.triple().m()))
            .toList();
    Map<SweepCase, Map<String, String>> rows = new HashMap<>();
    for (int i = 0; i < queue.size(); i++) {
      if (shard.owns(i)) {
        boolean mayStart = Duration.ofNanos(System.nanoTime() - started).compareTo(budget) < 0;
        SweepCase next = queue.get(i);
        rows.put(next, compared(next, row(next, mayStart, (i + 1) + "/" + queue.size())));
      }
    }
    return Table.of(
        Columns.ALL_DEGREES,
        cases.stream()
            .map(rows::get)
            .filter(row -> row != null && !Table.cell(row, "fibre_degree").equals("0"))
            .toList());
  }

  /** Sets the prediction beside a row once it is measured, in this release or an earlier one. */
  private static Map<String, String> compared(SweepCase sweepCase, Map<String, String> measured) {
    Map<String, String> row = new LinkedHashMap<>(measured);
    String predicted = sweepCase.triple().predictedCurveDegree().toString();
    row.put(Columns.PREDICTED, predicted);
    row.put(Columns.SHARP, sweepCase.triple().sharpBound().toString());
    row.putIfAbsent("method", Measurement.SAMPLING.label());
    if (sweepCase.family() == Family.RANDOM && Table.cell(row, "status").equals(OK)) {
      row.put("prediction", predicted.equals(row.get("curve_degree")) ? "agrees" : DIFFERS);
    }
    return row;
  }

  private Map<String, String> row(SweepCase sweepCase, boolean mayStart, String place)
      throws IOException {
    Optional<CaseStore.Entry> kept =
        store.isPresent() ? store.get().find(sweepCase.key()) : Optional.empty();
    if (kept.isPresent() && !(mayStart && deservesAnotherTry(sweepCase, kept.get().cells()))) {
      return kept.get().cells();
    }
    if (!mayStart) {
      return unmeasured(sweepCase, NOT_RUN, "").cells();
    }
    CaseStore.Entry entry = attempt(sweepCase);
    String status = Table.cell(entry.cells(), "status");
    if (store.isPresent()) {
      store.get().save(entry);
    }
    String outcome = status.equals(OK) ? Table.cell(entry.cells(), "seconds") + " s" : status;
    log.accept("[" + place + "] " + sweepCase.key() + ": " + outcome);
    return entry.cells();
  }

  /** A case that met a limit is tried again only under a higher one, or by another method. */
  private boolean deservesAnotherTry(SweepCase sweepCase, Map<String, String> cells) {
    if (!cells
        .getOrDefault("method", Measurement.SAMPLING.label())
        .equals(sweepCase.method().label())) {
      return sweepCase.measurement() != Measurement.AUTO || !Table.cell(cells, "status").equals(OK);
    }
    return switch (Table.cell(cells, "status")) {
      case TIME_LIMIT -> secondsAllowed() > Double.parseDouble(Table.cell(cells, "limit"));
      case MEMORY_LIMIT -> heapMebibytes() > Long.parseLong(Table.cell(cells, "limit"));
      case FAILED -> true;
      default -> false;
    };
  }

  private CaseStore.Entry attempt(SweepCase sweepCase) {
    Run run = new Run(options.withSeed(sweepCase.seed()));
    long started = System.nanoTime();
    try {
      CaseStore.Entry measured = measurer.measure(sweepCase, run);
      Map<String, String> cells = sweepCase.cells();
      cells.put("status", OK);
      cells.put("seconds", Columns.seconds((System.nanoTime() - started) / 1e9));
      cells.putAll(measured.cells());
      int fibre = Integer.parseInt(Table.cell(cells, "fibre_degree"));
      int curve = Integer.parseInt(Table.cell(cells, "curve_degree"));
      boolean perturbed = Boolean.parseBoolean(Table.cell(cells, "objective_perturbed"));
      cells.put(
          "exceeds",
          String.join(" ", sweepCase.triple().boundsExceededBy(fibre, curve, perturbed)));
      return new CaseStore.Entry(
          sweepCase.key(), cells, measured.prime(), measured.parametrization());
    } catch (LimitException limit) {
      if ((System.nanoTime() - started) / 1e9 + 0.001 >= secondsAllowed()) {
        return unmeasured(sweepCase, TIME_LIMIT, Double.toString(secondsAllowed()));
      }
      log.accept(sweepCase.key() + ": " + limit.getMessage());
      return unmeasured(sweepCase, "size-limit", "");
    } catch (OutOfMemoryError full) {
      // All that the case allocated is unreachable by now, so the next starts with a free heap.
      return unmeasured(sweepCase, MEMORY_LIMIT, Long.toString(heapMebibytes()));
    } catch (CheckFailedException failure) {
      log.accept(sweepCase.key() + ": " + failure.getMessage());
      return unmeasured(sweepCase, FAILED, "");
    }
  }

  private static CaseStore.Entry unmeasured(SweepCase sweepCase, String status, String limit) {
    Map<String, String> cells = sweepCase.cells();
    cells.put("status", status);
    cells.put("limit", limit);
    return new CaseStore.Entry(sweepCase.key(), cells, 0, List.of());
  }

  private double secondsAllowed() {
    return options.timeLimit().map(t -> t.toMillis() / 1e3).orElse(Double.POSITIVE_INFINITY);
  }

  private static long heapMebibytes() {
    return Runtime.getRuntime().maxMemory() >> 20;
  }
}
