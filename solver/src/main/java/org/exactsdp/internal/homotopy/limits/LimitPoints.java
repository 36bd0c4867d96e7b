package org.exactsdp.internal.homotopy.limits;

import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.matrix.SparseVector;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.homotopy.lifting.LiftedLimits;
import org.exactsdp.internal.homotopy.sampling.Cut;
import org.exactsdp.internal.homotopy.sampling.Fibres;
import org.exactsdp.internal.homotopy.sampling.MovingSet;
import org.exactsdp.internal.homotopy.systems.AlgebraicDegree;
import org.exactsdp.internal.homotopy.systems.ExpandedSdp;
import org.exactsdp.internal.homotopy.systems.KktSystem;
import org.exactsdp.internal.homotopy.systems.Perturbation;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * The candidates of DegenerateSDP modulo any prime: the finite limits, as ε goes to 0, of the
 * critical points of the perturbed program.
 *
 * <p>The perturbed minimiser is among those points whenever they are finite in number, and that is
 * checked, not assumed. So B may have small entries, which matters because a limit point can depend
 * on B. The optimal value cannot, so points whose value a second, generic B does not reach are
 * dropped before they cost any primes.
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
   * @param ranks the ranks to follow, or {@link KktSystem#ANY_RANK}
   * @param tilt the costs that η multiplies
   * @param withDual whether to take the joint limit of (x, Z)
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Problem(ExpandedSdp expanded, int[] ranks, SparseVector tilt, boolean withDual) {
    public static Problem inX(ExpandedSdp sdp, SparseVector tilt) {
      return new Problem(sdp, KktSystem.anyRanks(sdp.rational()), tilt, false);
    }

    public static Problem joint(ExpandedSdp sdp, int[] ranks) {
      return new Problem(sdp, ranks, SparseVector.ZERO, true);
    }

    SparseSdp sdp() {
      return expanded.rational();
    }

    double[] objective(PrimeField field, double eta) {
      return Polynomials.addMultiple(
          field, sdp().objective().modulo(field), eta, tilt.modulo(field));
    }

    Perturbation draw(boolean drifts, int bound, Random random) {
      SparseSdp sdp = sdp();
      Perturbation fixed =
          Perturbation.of(Perturbation.positiveDefinite(sdp, bound, random)).withTilt(tilt);
      return drifts ? fixed.withDrift(Perturbation.coerciveCosts(sdp, bound, random)) : fixed;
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

  /**
   * Returns nothing if these ranks have no curve of simple points. All ranks together always do.
   */
  public static Optional<LimitPoints> learn(Problem problem, Run run) {
    SparseVector form = KktSystem.genericForm(problem.sdp().variableCount(), run.random());
    AlgebraicDegree.announce(problem.expanded.exact(), problem.ranks, run);
    // The paper keeps the objective fixed. It must move only if it is special, or for Z to
    // converge.
    for (boolean drifts : problem.withDual ? List.of(true) : List.of(false, true)) {
      Perturbation generic = problem.draw(drifts, Perturbation.GENERIC, run.random());
      Optional<Fibres> fibres =
          KktSystem.of(problem.expanded, generic, problem.ranks, form, run)
              .flatMap(system -> Fibres.learn(system, run))
              .filter(Fibres::simple);
      if (fibres.isPresent()) {
        run.progress(
            "expecting degree "
                + fibres.get().trace().dimension()
                + " on each fibre of the homotopy");
        return Optional.of(
            run.stage(
                "learning",
                () -> new Trial(problem, form, fibres.get(), run).limits(generic, drifts)));
      }
    }
    return Optional.empty();
  }

  public static LimitPoints ofAllRanks(Problem problem, Run run) {
    return learn(problem, run)
        .orElseThrow(
            () -> new UnluckyException("the perturbed critical points are not finite and simple"));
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
          KktSystem.genericForm(problem.sdp().variableCount() + problem.sdp().entryCount(), run.random());
      this.fibres = fibres;
      this.run = run;
      this.field = new Primes(run.random()).next();
      this.eta = field.randomUnit(run.random());
    }

    LimitPoints limits(Perturbation generic, boolean drifts) {
      // The trial takes the limits of three perturbations, and the first pays as it samples.
      run.budget().spend(2 * work());
      if (run.options().lifting() == SolverOptions.Lifting.NEWTON
          && !problem.withDual
          && problem.expanded.degree() == 1) {
        Function<Perturbation, Source> lifted =
            perturbation -> LiftedLimits.learn(problem.sdp(), perturbation, form, run)::at;
        Source reference = lifted.apply(generic);
        return cleaned(lifted, reference, reference.at(field, eta), drifts);
      }
      MovingSet first = family(fibres, field, eta).remembered();
      Cut cut = Cut.learn(field, first, fibres.work(), run);

      Function<Perturbation, Source> sampled =
          perturbation -> {
            Fibres special =
                fibres.specialisedTo(
                    KktSystem.of(problem.expanded, perturbation, problem.ranks, form, run)
                        .orElseThrow());
            return (prime, tilt) -> cut.limit(prime, family(special, prime, tilt), run);
          };
      return cleaned(sampled, sampled.apply(generic), cut.limit(field, first, run), drifts);
    }

    private double work() {
      return fibres.work() * SAMPLES_PER_POINT * fibres.trace().dimension();
    }

    private MovingSet family(Fibres of, PrimeField prime, double tilt) {
      MovingSet family = of.along(prime, tilt, problem.withDual);
      if (!problem.withDual) {
        return family;
      }
      // Z can escape while x stays, so a joint limit needs a parameter that sees both.
      double[] parameter = jointForm.modulo(prime);
      return epsilon -> family.at(epsilon).by(parameter);
    }

    private LimitPoints cleaned(
        Function<Perturbation, Source> sources,
        Source reference,
        Parametrization referenceHere,
        boolean drifts) {
      for (int bound : BOUNDS) {
        try {
          Source all = sources.apply(problem.draw(drifts, bound, run.random()));
          Parametrization points = all.at(field, eta);
          Parametrization kept = withSharedValues(points, referenceHere, eta);

          return new LimitPoints(
              kept.degree() == points.degree()
                  ? all
                  : (prime, tilt) ->
                      withSharedValues(all.at(prime, tilt), reference.at(prime, tilt), tilt),
              kept,
              work());
        } catch (UnluckyException special) {
          run.progress("drawing a larger perturbation: " + special.getMessage());
        }
      }
      throw new UnluckyException("every perturbation was special");
    }

    private Parametrization withSharedValues(
        Parametrization points, Parametrization others, double tilt) {
      double[] objective = problem.objective(points.field(), tilt);
      return points.whereRootOf(
          objective,
          Polynomials.gcd(points.field(), points.valuesOf(objective), others.valuesOf(objective)));
    }
  }
}
