package org.exactsdp.bench.suites;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.exactsdp.SolverOptions;
import org.exactsdp.bench.experiment.SweepCase;
import org.exactsdp.bench.experiment.Triple;
import org.exactsdp.bench.race.Experiment;
import org.exactsdp.generators.Family;
import org.exactsdp.generators.Parameters;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.sampling.Fibres;
import org.exactsdp.internal.homotopy.systems.ExpandedSdp;
import org.exactsdp.internal.homotopy.systems.KktSystem;
import org.exactsdp.internal.homotopy.systems.Perturbation;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.run.Run;

/** The seeded inputs that benchmarks share. */
final class Fixtures {
  static final PrimeField FIELD = new Primes(new Random(1)).next();

  private Fixtures() {}

  /** Reads a parameter such as {@code random-5-4-3}: a family, then m, n and r. */
  static SweepCase sweepCase(String text) {
    List<String> parts = List.of(text.split("-", -1));
    int first = parts.size() - 3;
    int[] mnr = parts.subList(first, parts.size()).stream().mapToInt(Integer::parseInt).toArray();
    return new SweepCase(
        Family.named(String.join("-", parts.subList(0, first))),
        new Triple(mnr[0], mnr[1], mnr[2]),
        Parameters.DEFAULT_BITS,
        Experiment.SEED,
        false);
  }

  /** Learns the critical equations of some ranks, with the objective as the parameter. */
  static Fibres fibres(SparseSdp sdp, int[] ranks) {
    KktSystem system =
        KktSystem.of(
                ExpandedSdp.of(sdp), Perturbation.none(sdp), ranks, sdp.objective().linear(), run())
            .orElseThrow();
    return Fibres.learn(system, run()).orElseThrow();
  }

  static SolverOptions options() {
    return SolverOptions.defaults().withThreads(1);
  }

  static Run run() {
    return new Run(options());
  }

  static double[] residues(int count) {
    Random random = new Random(count);
    return DoubleStream.generate(() -> FIELD.randomUnit(random)).limit(count).toArray();
  }

  /**
   * Makes the whole JVM use {@code lanes} or {@code scalar}, and returns those kernels. The choice
   * is read once, so it needs the fresh JVM that JMH forks for each set of parameters.
   */
  static Kernels choose(String name) {
    System.setProperty("exactsdp.kernels", name);
    Kernels wanted =
        switch (name) {
          case "scalar" -> Kernels.scalar();
          case "lanes" ->
              Kernels.lanes().orElseThrow(() -> new IllegalStateException("this JVM has no lanes"));
          default -> throw new IllegalArgumentException("kernels are lanes or scalar, not " + name);
        };
    if (!wanted.equals(Kernels.forWork(0))) {
      throw new IllegalStateException("this JVM has chosen its kernels already; run with -f 1");
    }
    return wanted;
  }
}
