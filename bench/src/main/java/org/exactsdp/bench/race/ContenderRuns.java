package org.exactsdp.bench.race;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.exactsdp.bench.experiment.Sweep;
import org.exactsdp.bench.table.Columns;

/** One contender's runs on one program. */
final class ContenderRuns {
  static final String SKIPPED = "skipped";

  private record Timed(double seconds, Answer answer) {}

  private final Contender contender;
  private final List<Timed> runs = new ArrayList<>();
  private String status = Sweep.OK;
  private String agrees = "";

  ContenderRuns(Contender contender) {
    this.contender = contender;
  }

  Contender contender() {
    return contender;
  }

  Optional<Answer> answer() {
    return runs.stream().map(Timed::answer).findFirst();
  }

  boolean mayRun(Duration patience) {
    return status.equals(Sweep.OK)
        && runs.stream().mapToDouble(Timed::seconds).sum() < patience.toMillis() / 1e3;
  }

  /** Ends the runs, and returns the status. The first reason stands. */
  String stop(String reason) {
    status = status.equals(Sweep.OK) ? reason : status;
    return status;
  }

  /** Books a run. The very first has no answer to be compared with. */
  void add(double seconds, Answer answer, Optional<Answer> reference) {
    if (reference.isPresent()) {
      boolean same = answer.confirms(reference.get());
      agrees = same ? "yes" : "NO";
      // The time of a different answer must not count for anyone.
      status = same ? status : "disagrees";
    }
    runs.add(new Timed(seconds, answer));
    runs.sort(Comparator.comparingDouble(Timed::seconds));
  }

  /** A contender that was stopped has no time, since its finished runs are only its faster ones. */
  Map<String, String> cells(ContenderRuns reference) {
    Map<String, String> cells = new LinkedHashMap<>();
    cells.put("contender", contender.name());
    cells.put("threads", Integer.toString(contender.threads()));
    cells.put("status", status);
    cells.put("runs", Integer.toString(runs.size()));
    cells.put("agrees", agrees);
    if (status.equals(Sweep.OK)) {
      cells.put("seconds", Columns.seconds(median(Timed::seconds)));
      cells.put("fastest", Columns.seconds(runs.get(0).seconds()));
      cells.put("slowest", Columns.seconds(runs.get(runs.size() - 1).seconds()));
      if (reference.status.equals(Sweep.OK)) {
        double ratio = median(Timed::seconds) / reference.median(Timed::seconds);
        cells.put("ratio", String.format(Locale.ROOT, "%.2f", ratio));
      }
      for (String stage : runs.get(0).answer().stages().keySet()) {
        double seconds = median(run -> run.answer().stages().getOrDefault(stage, 0.0));
        cells.put(Columns.stage(stage), Columns.seconds(seconds));
      }
    }
    return cells;
  }

  /** Returns a quantity in the run of median time, or its mean over the middle two. */
  private double median(ToDoubleFunction<Timed> quantity) {
    Timed lower = runs.get((runs.size() - 1) / 2);
    Timed upper = runs.get(runs.size() / 2);
    return (quantity.applyAsDouble(lower) + quantity.applyAsDouble(upper)) / 2;
  }
}
