package org.exactsdp.bench.suites;

import java.util.concurrent.TimeUnit;
import org.exactsdp.bench.experiment.SweepCase;
import org.exactsdp.internal.homotopy.sampling.Fibres;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.zerodim.Parametrization;
import org.exactsdp.internal.zerodim.Trace;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The work of one prime: the replay of a learnt Gröbner basis, and then sparse FGLM. */
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
public class ReplayBenchmarks extends Defaults {
  @Param({"random-5-4-3", "random-5-5-3", "random-6-5-4"})
  public String program;

  @Param({"lanes", "scalar"})
  public String kernels;

  private Kernels chosen;
  private Trace.Replay replay;
  private double[] coefficients;
  private long multiplyAdds;

  @Setup
  public void learn() {
    chosen = Fixtures.choose(kernels);
    SweepCase subject = Fixtures.sweepCase(program);
    Fibres fibres = Fixtures.fibres(subject.sdp(), new int[] {subject.triple().r()});
    Trace trace = fibres.trace();
    multiplyAdds = trace.multiplyAdds();
    coefficients = fibres.system().modulo(Fixtures.FIELD).coefficients(0, 0);
    replay = trace.newReplay();
    replay.run(Fixtures.FIELD, chosen, coefficients);
  }

  @Benchmark
  public void replay(MultiplyAddCounter work) {
    replay.run(Fixtures.FIELD, chosen, coefficients);
    work.multiplyAdds += multiplyAdds;
  }

  @Benchmark
  public Parametrization replayAndFglm() {
    replay.run(Fixtures.FIELD, chosen, coefficients);
    return replay.parametrize(Fixtures.FIELD, false);
  }
}
