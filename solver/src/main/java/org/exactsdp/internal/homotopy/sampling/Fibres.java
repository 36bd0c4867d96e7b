package org.exactsdp.internal.homotopy.sampling;

import java.util.Optional;
import org.exactsdp.CheckFailedException;
import org.exactsdp.internal.homotopy.cost.Forecast;
import org.exactsdp.internal.homotopy.systems.KktSystem;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;
import org.exactsdp.internal.zerodim.Trace;

/** A KKT system with the trace that solves it at any prime and any values of the parameters. */
public final class Fibres {
  private static final int ATTEMPTS = 3;

  /** A whole solve with short data takes about the work of so many replays, for each point. */
  private static final int REPLAYS_PER_POINT = 8;

  /** What the points that a trace finds are like. */
  private enum Quality {
    SIMPLE,
    SOME_REPEATED,
    SOME_FALSE
  }

  private final KktSystem system;
  private final Trace trace;
  private final Quality quality;

  private Fibres(KktSystem system, Trace trace, Quality quality) {
    this.system = system;
    this.trace = trace;
    this.quality = quality;
    Kernels.expect(REPLAYS_PER_POINT * trace.multiplyAdds() * trace.dimension());
  }

  /**
   * Learns at one prime and confirms at another, both with random parameters. Returns nothing if
   * the solutions are not finite in number.
   */
  public static Optional<Fibres> learn(KktSystem system, Run run) {
    Primes primes = new Primes(run.random());
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      try {
        PrimeField first = primes.next();
        double[] coefficients = atRandom(system, first, run);
        Optional<Trace> learnt = Trace.learn(system.system(), first, coefficients, run);

        if (learnt.isEmpty()) {
          return Optional.empty();
        }
        Trace trace = learnt.get();
        PrimeField second = primes.next();
        Trace.Census census = trace.census(second, atRandom(system, second, run));
        if (census.solutions() == trace.dimension()) {
          return Optional.of(new Fibres(system, trace, Quality.SIMPLE));
        }
        if (census.found() < trace.dimension()
            && census.found() == trace.solve(first, coefficients, true).degree()) {
          return Optional.of(
              new Fibres(
                  system,
                  trace,
                  census.solutions() == census.found()
                      ? Quality.SOME_REPEATED
                      : Quality.SOME_FALSE));
        }
      } catch (UnluckyException coincidence) {
        run.progress("learning again: " + coincidence.getMessage());
      }
    }
    throw new CheckFailedException("no trace of the critical system held on a second prime");
  }

  private static double[] atRandom(KktSystem system, PrimeField field, Run run) {
    return system
        .modulo(field)
        .coefficients(field.randomUnit(run.random()), field.randomUnit(run.random()));
  }

  /**
   * Returns the fibres of a system that differs only in its perturbation, which is less generic.
   */
  public Fibres specialisedTo(KktSystem other) {
    return new Fibres(other, trace, quality);
  }

  public KktSystem system() {
    return system;
  }

  public Trace trace() {
    return trace;
  }

  /** Returns what one fibre costs, in the units of the run's budget. */
  public double work() {
    return system.work() + Forecast.fibre((double) trace.multiplyAdds(), trace.dimension());
  }

  /** Tells whether every solution is simple and t separates them. */
  public boolean simple() {
    return quality == Quality.SIMPLE;
  }

  /**
   * Returns the critical points over each ε, in x and then Z if asked. Where simple ones meet, the
   * family throws {@link UnluckyException}.
   */
  public ParametricSet along(PrimeField field, double eta, boolean withDual) {
    KktSystem.Image image = system.modulo(field);
    return epsilon -> {
      double[] coefficients = image.coefficients(epsilon, eta);
      Parametrization solutions =
          switch (quality) {
            case SIMPLE ->
                trace.solveSimple(field, coefficients, withDual || system.needsGenerators());
            case SOME_REPEATED -> trace.solve(field, coefficients, true);
            case SOME_FALSE ->
                system
                    .system()
                    .solutionsAmong(trace.solve(field, coefficients, true), coefficients);
          };
      return image.toPrimalDual(solutions, epsilon, eta, withDual);
    };
  }
}
