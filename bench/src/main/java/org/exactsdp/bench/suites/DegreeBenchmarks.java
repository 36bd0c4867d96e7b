package org.exactsdp.bench.suites;

import org.exactsdp.bench.degrees.CurveDegrees;
import org.exactsdp.bench.experiment.SweepCase;
import org.exactsdp.bench.experiment.Triple;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * The time to measure a curve, with its degrees and bounds as auxiliary counters. JMH adds counters
 * up over iterations and forks, so each iteration reports its share.
 */
public class DegreeBenchmarks extends Defaults {
  @Param({"random-3-2-2", "random-4-3-2", "random-4-4-2", "hidden-face-4-3-2", "sos-4-3-2"})
  public String program;

  private SweepCase subject;
  private SparseSdp sdp;

  /** The counters. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Degrees {
    public double fibreDegree;
    public double projectedDegree;
    public double curveDegree;
    public double delta;
    public double theta;
    public double multilinearBound;
    public double theta1Bound;
    public double thetaBound;
    private double share;

    @Setup
    public void countIterations(BenchmarkParams params) {
      int forks = Math.max(1, params.getForks());
      share = 1.0 / (params.getMeasurement().getCount() * forks * params.getThreads());
    }

    private void record(CurveDegrees measured, Triple triple) {
      fibreDegree = share * measured.fibre();
      projectedDegree = share * measured.projected();
      curveDegree = share * measured.curve();
      delta = share * triple.delta().doubleValue();
      theta = share * triple.theta().doubleValue();
      multilinearBound = share * triple.multilinearBound().doubleValue();
      theta1Bound = share * triple.theta1Bound().doubleValue();
      thetaBound = share * triple.thetaBound().doubleValue();
    }
  }

  @Setup
  public void generate() {
    subject = Fixtures.sweepCase(program);
    sdp = subject.sdp();
  }

  @Benchmark
  public void measure(Degrees degrees) {
    int[] ranks = {subject.triple().r()};
    degrees.record(CurveDegrees.measure(sdp, ranks, Fixtures.run()), subject.triple());
  }
}
