package org.exactsdp.bench.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.exactsdp.bench.degrees.CurveDegrees;
import org.exactsdp.bench.degrees.branch.BranchDegrees;
import org.exactsdp.bench.store.CaseStore;
import org.exactsdp.bench.table.Columns;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.curve.RationalCost;
import org.exactsdp.internal.run.Run;

/** Measures a case on its actual Lagrange system. */
public final class CurveMeasurer implements Sweep.Measurer {
  @Override
  public CaseStore.Entry measure(SweepCase sweepCase, Run run) {
    return sweepCase.method() == Measurement.BRANCH
        ? fromBranch(sweepCase, run)
        : bySampling(sweepCase, run);
  }

  private static CaseStore.Entry fromBranch(SweepCase sweepCase, Run run) {
    BranchDegrees degrees = BranchDegrees.measure(sweepCase.sdp(), sweepCase.triple().r(), run);
    Map<String, String> cells = cells(degrees.fibre(), degrees.fibre(), degrees.curve());
    cells.put("fibre_side", degrees.fibreOnDualSide() ? "dual" : "primal");
    addStages(cells, run);
    return new CaseStore.Entry(sweepCase.key(), cells, 0, List.of());
  }

  private static CaseStore.Entry bySampling(SweepCase sweepCase, Run run) {
    SparseSdp sdp = sweepCase.sdp();
    int[] ranks = {sweepCase.triple().r()};
    CurveDegrees degrees = CurveDegrees.measure(sdp, ranks, run);
    Map<String, String> cells = cells(degrees.fibre(), degrees.projected(), degrees.curve());
    cells.put("fibre_side", "primal");
    cells.put("finite_limit_points", Integer.toString(degrees.finiteLimitPoints()));
    cells.put("lifting_precision", Integer.toString(degrees.liftingPrecision()));
    cells.put("objective_perturbed", Boolean.toString(degrees.objectivePerturbed()));
    if (sweepCase.overQ() && degrees.fibre() > 0) {
      RationalCost cost = CurveDegrees.overQ(sdp, ranks, run);
      cells.put("primes", Integer.toString(cost.primes()));
      cells.put("output_bits", Long.toString(cost.outputBits()));
    }
    addStages(cells, run);
    return new CaseStore.Entry(sweepCase.key(), cells, degrees.prime(), degrees.parametrization());
  }

  private static Map<String, String> cells(int fibre, int projected, int curve) {
    Map<String, String> cells = new LinkedHashMap<>();
    cells.put("fibre_degree", Integer.toString(fibre));
    cells.put("projected_degree", Integer.toString(projected));
    cells.put("curve_degree", Integer.toString(curve));
    return cells;
  }

  private static void addStages(Map<String, String> cells, Run run) {
    run.stageNanos()
        .forEach((stage, nanos) -> cells.put(Columns.stage(stage), Columns.seconds(nanos / 1e9)));
  }
}
