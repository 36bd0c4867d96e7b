package org.exactsdp.bench.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.exactsdp.SolverOptions;
import org.exactsdp.bench.store.CaseStore;
import org.exactsdp.bench.store.Shard;
import org.exactsdp.bench.table.Columns;
import org.exactsdp.bench.table.Table;
import org.exactsdp.generators.Family;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
  private static final Shard WHOLE = new Shard(1, 1);
  private static final Duration AMPLE = Duration.ofDays(1);
  private static final List<SweepCase> CASES =
      IntStream.rangeClosed(1, 5)
          .mapToObj(n -> Triple.patakiRange(3, n))
          .flatMap(List::stream)
          .map(triple -> new SweepCase(Family.RANDOM, triple, 7, 1, false))
          .toList();

  @TempDir Path folder;
  private final List<SweepCase> started = new ArrayList<>();

  private Sweep sweep(Sweep.Measurer measurer, Duration limit) throws IOException {
    return new Sweep(
        (sweepCase, run) -> {
          started.add(sweepCase);
          return measurer.measure(sweepCase, run);
        },
        Optional.of(new CaseStore(folder)),
        SolverOptions.defaults().withTimeLimit(limit),
        line -> {});
  }

  private static CaseStore.Entry degrees(int fibre, int curve) {
    return new CaseStore.Entry(
        "", Map.of("fibre_degree", "" + fibre, "curve_degree", "" + curve), 101, List.of(1));
  }

  private static CaseStore.Entry measure(SweepCase sweepCase, Run run) {
    return degrees(1, sweepCase.triple().n());
  }

  private static List<String> column(Table table, String name) {
    return table.rows().stream().map(row -> Table.cell(row, name)).toList();
  }

  @Test
  void degreeThatTheFormulaMissesIsKeptAndMarked() throws IOException {
    Table table = sweep((sweepCase, run) -> degrees(3, 12), AMPLE).run(CASES, WHOLE, AMPLE);
    assertEquals(List.of("12", "12", "12", "4", "12", "3"), column(table, Columns.PREDICTED));
    assertEquals(CASES.size(), table.count("curve_degree", "12"));
    assertEquals(
        List.of("agrees", "agrees", "agrees", "differs", "agrees", "differs"),
        column(table, "prediction"));
  }

  @Test
  void interruptedSweepRepeatsOnlyTheCaseItWasOn() throws IOException {
    Sweep dying =
        sweep(
            (sweepCase, run) -> {
              if (started.size() == 3) {
                throw new CancellationException();
              }
              return measure(sweepCase, run);
            },
            AMPLE);
    assertThrows(CancellationException.class, () -> dying.run(CASES, WHOLE, AMPLE));
    Table table = sweep(SweepTest::measure, AMPLE).run(CASES, WHOLE, AMPLE);
    assertEquals(CASES.size() + 1, started.size());
    assertEquals(List.of("1", "2", "3", "3", "4", "5"), column(table, "curve_degree"));
    assertEquals(
        List.of(3, 3, 6, 6, 6, 4, 4),
        started.stream().map(c -> c.triple().delta().intValue()).toList());
  }

  @Test
  void shardsSplitTheCasesAndTheMergeComputesNothing() throws IOException {
    Sweep sweep = sweep(SweepTest::measure, AMPLE);
    assertEquals(3, sweep.run(CASES, new Shard(2, 2), AMPLE).rows().size());
    Table half = sweep.run(CASES, WHOLE, Duration.ZERO);
    assertEquals(3, Collections.frequency(column(half, "status"), Sweep.NOT_RUN));
    sweep.run(CASES, new Shard(1, 2), AMPLE);
    Table merged = sweep.run(CASES, WHOLE, Duration.ZERO);
    assertEquals(CASES.size(), started.size());
    assertEquals(List.of("1", "2", "3", "3", "4", "5"), column(merged, "curve_degree"));
  }

  @Test
  void caseThatMeetsALimitIsARowAndRunsAgainOnlyUnderAHigherLimit() throws IOException {
    Sweep.Measurer troubled =
        (sweepCase, run) -> {
          while (sweepCase.triple().n() == 1) {
            run.checkAlive();
          }
          if (sweepCase.triple().n() == 2) {
            throw new OutOfMemoryError();
          }
          return measure(sweepCase, run);
        };
    Duration brief = Duration.ofMillis(5);
    List<String> statuses = List.of("time-limit", "memory-limit", "ok", "ok", "ok", "ok");
    assertEquals(statuses, column(sweep(troubled, brief).run(CASES, WHOLE, AMPLE), "status"));
    started.clear();
    assertEquals(statuses, column(sweep(troubled, brief).run(CASES, WHOLE, AMPLE), "status"));
    assertEquals(List.of(), started);
    sweep(SweepTest::measure, AMPLE).run(CASES, WHOLE, AMPLE);
    assertEquals(CASES.subList(0, 1), started);
  }

  @Test
  void rankWithNoPointsHasNoRowAndAnExcessIsRecorded() throws IOException {
    Table table =
        sweep((c, run) -> c.triple().n() == 1 ? degrees(3, 16) : degrees(0, 0), AMPLE)
            .run(CASES, WHOLE, AMPLE);
    assertEquals(
        List.of("multilinear_bound theta1_bound theta_bound predicted_curve_degree sharp_bound"),
        column(table, "exceeds"));
  }
}
