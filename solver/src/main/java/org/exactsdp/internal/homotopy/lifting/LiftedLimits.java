package org.exactsdp.internal.homotopy.lifting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.exactsdp.CheckFailedException;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.sampling.Fibres;
import org.exactsdp.internal.homotopy.sampling.PrimeConsensus;
import org.exactsdp.internal.homotopy.systems.ExpandedSdp;
import org.exactsdp.internal.homotopy.systems.KktSystem;
import org.exactsdp.internal.homotopy.systems.Perturbation;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * The loop of DegenerateSDP as the paper writes it, modulo a prime: for each rank, rank 0 included,
 * the UNION over its charts of the ODP of the Lagrange system, and the CUT of that curve.
 */
public final class LiftedLimits {
  /** The charts that have points, for each rank vector that has some. */
  private final List<List<Odp>> chartsByRank;

  private final int variables;
  private final Run run;

  private LiftedLimits(List<List<Odp>> chartsByRank, int variables, Run run) {
    this.chartsByRank = chartsByRank;
    this.variables = variables;
    this.run = run;
  }

  /** Takes one generic chart for each rank. The KKT fibres must be finite and simple. */
  public static LiftedLimits learn(
      SparseSdp sdp, Perturbation perturbation, SparseVector form, Run run) {
    GenericBasis basis = GenericBasis.draw(sdp, perturbation, run);
    return learn(
        basis.sdp(), basis.perturbation(), form, ranks -> List.of(Chart.first(sdp, ranks)), run);
  }

  private static LiftedLimits learn(
      SparseSdp sdp,
      Perturbation perturbation,
      SparseVector form,
      Function<int[], List<Chart>> chartsOf,
      Run run) {
    Fibres kkt =
        KktSystem.of(ExpandedSdp.of(sdp), perturbation, KktSystem.anyRanks(sdp), form, run)
            .flatMap(system -> Fibres.learn(system, run))
            .filter(Fibres::simple)
            .orElseThrow(() -> new UnluckyException("the critical points are not simple"));
    List<List<Odp>> chartsByRank = new ArrayList<>();
    for (int[] ranks : Chart.patakiRange(sdp, run)) {
      List<Odp> charts = new ArrayList<>();
      for (Chart chart : chartsOf.apply(ranks)) {
        run.checkAlive();
        LagrangeFibres fibres =
            LagrangeFibres.mapped(new LagrangeSystem(sdp, perturbation, chart), form, kkt, run);
        if (fibres.points() > 0) {
          run.progress("lifting " + fibres.points() + " points of rank " + Arrays.toString(ranks));
          charts.add(Odp.learn(fibres.solvedIfCheap(run), run));
        }
      }
      if (!charts.isEmpty()) {
        chartsByRank.add(charts);
      }
    }
    LiftedLimits limits = new LiftedLimits(chartsByRank, sdp.variableCount(), run);
    int points = PrimeConsensus.of(run, limits::countPoints, count -> count);
    if (points != kkt.trace().dimension()) {
      throw new CheckFailedException("the Lagrange systems miss some critical points");
    }
    return limits;
  }

  /** Takes every chart of the program's own basis, as the paper does. */
  public static LiftedLimits learnInAllCharts(
      SparseSdp sdp, Perturbation perturbation, SparseVector form, Run run) {
    return learn(sdp, perturbation, form, ranks -> Chart.all(sdp, ranks), run);
  }

  private int countPoints(PrimeField field) {
    double epsilon = field.randomUnit(run.random());
    double eta = field.randomUnit(run.random());
    double[] q = {1};
    for (Odp chart : chartsByRank.stream().flatMap(List::stream).toList()) {
      double[] more = chart.fibres().along(field, eta).at(epsilon).whereNotZero(q).q();
      q = Polynomials.multiply(field, q, more);
    }
    return q.length - 1;
  }

  /**
   * Returns the finite limits in x of the critical points of all ranks. Thread-safe.
   *
   * @throws UnluckyException at a bad prime or a special η
   */
  public Parametrization at(PrimeField field, double eta) {
    Parametrization limits = Union.noPoints(field, variables);
    for (List<Odp> charts : chartsByRank) {
      CurveParametrization curve =
          charts.stream()
              .map(chart -> chart.modulo(field, eta, run))
              .reduce((left, right) -> run.stage("union", () -> Union.of(left, right, run)))
              .orElseThrow();
      Parametrization before = limits;
      limits = run.stage("cut", () -> Union.of(before, curve.cut()));
    }
    return limits;
  }
}
