package org.exactsdp.bench.suites;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.exactsdp.bench.experiment.SweepCase;
import org.exactsdp.bench.experiment.Triple;
import org.exactsdp.bench.race.Experiment;
import org.exactsdp.generators.Family;
import org.exactsdp.generators.Parameters;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.limits.LiftedPairs;
import org.exactsdp.internal.homotopy.limits.ModularPoints;
import org.exactsdp.internal.homotopy.limits.RationalPoints;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The critical pairs of one rank over Q, from many primes and by p-adic lifting from one. The
 * program is the smallest random one whose pairs have the given degree. Each run includes the JIT
 * compiler's warm-up, as a solve does.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class ReconstructionBenchmarks extends Defaults {
  private static final int LARGEST_SIZE = 8;

  @Param({"90", "207", "290", "420", "672"})
  public int degree;

  private SparseSdp sdp;
  private ModularPoints points;

  @Setup
  public void learn() {
    Triple triple =
        IntStream.rangeClosed(2, LARGEST_SIZE)
            .boxed()
            .flatMap(m -> IntStream.range(1, m * m).mapToObj(n -> Triple.patakiRange(m, n)))
            .flatMap(List::stream)
            .filter(candidate -> candidate.delta().intValueExact() == degree)
            .findFirst()
            .orElseThrow(
                () -> new IllegalArgumentException("'bounds' lists no delta of " + degree));
    sdp =
        new SweepCase(Family.RANDOM, triple, Parameters.DEFAULT_BITS, Experiment.SEED, false).sdp();
    int[] ranks = {triple.r()};
    points = ModularPoints.ofRanks(sdp, ranks, Fixtures.fibres(sdp, ranks), Fixtures.run());
  }

  @Benchmark
  public RationalPoints primes() {
    return points.overQ("pairs", Fixtures.run());
  }

  @Benchmark
  public RationalPoints lifting() {
    return LiftedPairs.of(sdp, points, Fixtures.run()).orElseThrow().lift("pairs").orElseThrow();
  }
}
