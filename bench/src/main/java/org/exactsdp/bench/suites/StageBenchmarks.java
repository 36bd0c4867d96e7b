package org.exactsdp.bench.suites;

import org.exactsdp.bench.experiment.SweepCase;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.lifting.CurveParametrization;
import org.exactsdp.internal.homotopy.lifting.LagrangeFibres;
import org.exactsdp.internal.homotopy.lifting.Odp;
import org.exactsdp.internal.homotopy.sampling.Cut;
import org.exactsdp.internal.homotopy.sampling.ParametricSet;
import org.exactsdp.internal.homotopy.systems.Perturbation;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The stages of the homotopy modulo one prime, and its two routes to the curve. */
public class StageBenchmarks extends Defaults {
  private static final int GENERIC = 1 << 24;

  @Param({"random-4-4-2", "hidden-face-4-3-2", "hidden-face-5-4-3"})
  public String program;

  private ParametricSet fibres;
  private CurveParametrization curve;
  private Odp odp;
  private Cut sampledCut;

  @Setup
  public void learn() {
    SweepCase subject = Fixtures.sweepCase(program);
    SparseSdp sdp = subject.sdp();
    Run run = Fixtures.run();
    Perturbation b = Perturbation.of(Perturbation.positiveDefinite(sdp, GENERIC, run.random()));
    LagrangeFibres lagrange =
        LagrangeFibres.inGenericChart(sdp, b, new int[] {subject.triple().r()}, run).orElseThrow();
    fibres = lagrange.inX(Fixtures.FIELD);
    curve =
        CurveParametrization.through(
            Fixtures.FIELD, fibres, sdp.variableCount(), lagrange.points(), run);
    odp = new Odp(lagrange, curve.shape());
    sampledCut = Cut.learn(Fixtures.FIELD, fibres, 0, run);
  }

  /** The critical points over one value of ε. */
  @Benchmark
  public Parametrization fibre() {
    return fibres.at(12345);
  }

  /** The paper's ODP: one fibre, Newton lifting and Padé approximation. */
  @Benchmark
  public CurveParametrization lift() {
    return odp.modulo(Fixtures.FIELD, 0, Fixtures.run());
  }

  /** The limit at 0 of a curve that is known. */
  @Benchmark
  public Parametrization cut() {
    return curve.cut();
  }

  /** The rival of lift and cut together: the same limit, from many fibres. */
  @Benchmark
  public Parametrization sampleAndCut() {
    return sampledCut.limit(Fixtures.FIELD, fibres, Fixtures.run());
  }
}
