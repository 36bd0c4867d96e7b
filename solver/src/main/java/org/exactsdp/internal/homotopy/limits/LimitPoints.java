package org.exactsdp.internal.homotopy.limits;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.cost.AlgebraicDegree;
import org.exactsdp.internal.homotopy.lifting.LiftedLimits;
import org.exactsdp.internal.homotopy.sampling.Cut;
import org.exactsdp.internal.homotopy.sampling.Fibres;
import org.exactsdp.internal.homotopy.sampling.ParametricSet;
import org.exactsdp.internal.homotopy.systems.ExpandedSdp;
import org.exactsdp.internal.homotopy.systems.KktSystem;
import org.exactsdp.internal.homotopy.systems.Perturbation;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * The candidates of DegenerateSDP modulo any prime: the finite limits, as ε goes to 0, of the
 * critical points of the perturbed program, of all ranks.
 *
 * <p>The perturbed minimiser is among those points whenever they are finite in number, and that is
 * checked, not assumed. So B may have small entries, which matters because a limit point can depend
 * on B.
 */
public final class LimitPoints {
  /** Bounds on the entries of B, in the order in which they are tried. */
  private static final int[] BOUNDS = {4, 20, 100, 10_000};

  /** About how many fibres the limit takes, for each point of one. */
  private static final int SAMPLES_PER_POINT = 4;

  /** The limits for one perturbation. */
  private interface Source {
    Parametrization at(PrimeField field, double eta);
  }

  /**
   * Which limits to take.
   *
   * @param expanded the program
   * @param tilt the costs that η multiplies
   * @param withDual whether to take the joint limit of (x, Z)
   */
  private record Problem(ExpandedSdp expanded, SparseVector tilt, boolean withDual) {
    SparseSdp sdp() {
      return expanded.rational();
    }

    Perturbation draw(boolean drifts, int bound, Random random) {
      SparseSdp sdp = sdp();
      Perturbation fixed =
          Perturbation.of(Perturbation.positiveDefinite(sdp, bound, random)).withTilt(tilt);
      return drifts ? fixed.withDrift(Perturbation.coerciveCosts(sdp, bound, random)) : fixed;
    }

    Optional<KktSystem> system(Perturbation perturbation, SparseVector form, Run run) {
      return KktSystem.of(expanded, perturbation, KktSystem.anyRanks(sdp()), form, run);
    }
  }

  private final Source source;
  private final Parametrization lucky;
  private final double work;

  private LimitPoints(Source source, Parametrization lucky, double work) {
    this.source = source;
    this.work = work;
    this.lucky = lucky;
  }

  /** Returns the limits of x, for an objective with η times these costs added. */
  public static LimitPoints inX(ExpandedSdp sdp, SparseVector tilt, Run run) {
    return learn(new Problem(sdp, tilt, false), run);
  }

  /** Returns the limits of x and Z together. */
  public static LimitPoints joint(ExpandedSdp sdp, Run run) {
    return learn(new Problem(sdp, SparseVector.ZERO, true), run);
  }

  private static LimitPoints learn(Problem problem, Run run) {
    SparseVector form = KktSystem.genericForm(problem.sdp().variableCount(), run.random());
    AlgebraicDegree.announce(problem.expanded.exact(), KktSystem.anyRanks(problem.sdp()), run);
    // The paper keeps the objective fixed. It must move only if it is special, or for Z to
    // converge.
    for (boolean drifts : problem.withDual ? List.of(true) : List.of(false, true)) {
      Optional<Fibres> fibres =
          problem
              .system(problem.draw(drifts, Perturbation.GENERIC, run.random()), form, run)
              .flatMap(system -> Fibres.learn(system, run))
              .filter(Fibres::simple);
      if (fibres.isPresent()) {
        run.progress(
            "expecting degree "
                + fibres.get().trace().dimension()
                + " on each fibre of the homotopy");
        return run.stage(
            "learning", () -> new Trial(problem, form, fibres.get(), run).limits(drifts));
      }
    }
    throw new UnluckyException("the perturbed critical points are not finite and simple");
  }

  /** Returns the limits at a prime, for a value of η. Thread-safe. */
  Parametrization at(PrimeField field, double eta) {
    Parametrization points = source.at(field, eta);
    if (points.degree() != lucky.degree()) {
      throw new UnluckyException("limit points met");
    }
    return points;
  }

  /** Returns what the limits at one prime cost, in the units of the budget. */
  double work() {
    return work;
  }

  /** Returns the limits of a problem without a tilt. */
  public ModularPoints untilted() {
    return new ModularPoints(field -> at(field, 0), lucky, work);
  }

  /** The first prime, at which the curve's degrees are found and a small B is chosen. */
  private static final class Trial {
    private final Problem problem;
    private final SparseVector form;
    private final SparseVector jointForm;
    private final Fibres fibres;
    private final Run run;
    private final PrimeField field;
    private final double eta;

    Trial(Problem problem, SparseVector form, Fibres fibres, Run run) {
      this.problem = problem;
      this.form = form;
      this.jointForm =
          KktSystem.genericForm(
              problem.sdp().variableCount() + problem.sdp().entryCount(), run.random());
      this.fibres = fibres;
      this.run = run;
      this.field = new Primes(run.random()).next();
      this.eta = field.randomUnit(run.random());
    }

    LimitPoints limits(boolean drifts) {
      // The trial takes the limits of two perturbations, and the first pays as it samples.
      run.budget().spend(work());
      if (run.options().lifting() == SolverOptions.Lifting.NEWTON
          && !problem.withDual
          && problem.expanded.degree() == 1) {
        return withSmallB(small -> LiftedLimits.learn(problem.sdp(), small, form, run)::at, drifts);
      }
      Cut cut = Cut.learn(field, family(fibres, field, eta), fibres.work(), run);
      return withSmallB(
          small -> {
            Fibres special = fibres.specialisedTo(problem.system(small, form, run).orElseThrow());
            return (prime, tilt) -> cut.limit(prime, family(special, prime, tilt), run);
          },
          drifts);
    }

    private double work() {
      return fibres.work() * SAMPLES_PER_POINT * fibres.trace().dimension();
    }

    private ParametricSet family(Fibres of, PrimeField prime, double tilt) {
      ParametricSet family = of.along(prime, tilt, problem.withDual);
      if (!problem.withDual) {
        return family;
      }
      // Z can escape while x stays, so a joint limit needs a parameter that sees both.
      double[] parameter = jointForm.modulo(prime);
      return epsilon -> family.at(epsilon).by(parameter);
    }

    private LimitPoints withSmallB(Function<Perturbation, Source> sources, boolean drifts) {
      for (int bound : BOUNDS) {
        try {
          Source source = sources.apply(problem.draw(drifts, bound, run.random()));
          return new LimitPoints(source, source.at(field, eta), work());
        } catch (UnluckyException special) {
          run.progress("drawing a larger perturbation: " + special.getMessage());
        }
      }
      throw new UnluckyException("every perturbation was special");
    }
  }
}
