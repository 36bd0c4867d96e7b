package org.exactsdp.internal.homotopy;
import org.exactsdp.SolverOptions;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import org.exactsdp.Rational;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.modular.Polynomials;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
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
final class LimitPoints {
  /** Bounds on the entries of B, in the order in which they are tried. */
  private static final int[] BOUNDS = {3, 10, 100, 10_000};

  /** The limits for one perturbation. */
  interface Source {
    Parametrization at(PrimeField field, double eta);
  }

  /**
   * Which limits to take.
   *
   * @param ranks the ranks to follow, or {@link KktSystem#ANY_RANK}
   * @param tilt the costs that η multiplies
   * @param withDual whether to take the joint limit of (x, Z)
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Problem(Sdp sdp, int[] ranks, List<Rational> tilt, boolean withDual) {
    static Problem of(Sdp sdp) {
      return new Problem(sdp, KktSystem.anyRanks(sdp), Vectors.zero(sdp.variableCount()), false);
    }

    double[] objective(PrimeField field, double eta) {
      return Arrays.copyOf(Polynomials.addMultiple(field, field.of(sdp.objective()), eta, field.of(Vectors.prepend(Rational.ZERO, tilt))), tilt.size() + 1);
    }
  }

  private final Source source;
  private final Parametrization lucky;

  private LimitPoints(Source source, Parametrization lucky) {
    this.source = source;
    this.lucky = lucky;
  }

  /** Returns nothing if these ranks have no curve of simple points. All ranks together always do. */
  static Optional<LimitPoints> learn(Problem problem, Run run) {
    List<Rational> form = KktSystem.genericForm(problem.sdp.variableCount(), run.random());
    // The paper keeps the objective fixed. It must move only if it is special, or for Z to converge.
    for (boolean drifts : problem.withDual ? List.of(true) : List.of(false, true)) {
      Perturbation generic = draw(problem, drifts, Perturbation.GENERIC, run.random());
      Optional<Fibres> fibres = KktSystem.of(problem.sdp, generic, problem.ranks, form).flatMap(system -> Fibres.learn(system, run)).filter(Fibres::simple);
      if (fibres.isPresent()) {
        run.progress("expecting degree " + fibres.get().trace().dimension() + " on each fibre of the homotopy");
        return Optional.of(run.stage("learning", () -> withSmallPerturbation(problem, form, drifts, generic, fibres.get(), run)));
      }
    }
    return Optional.empty();
  }

  private static Perturbation draw(Problem problem, boolean drifts, int bound, Random random) {
    Perturbation fixed = Perturbation.of(problem.sdp, Perturbation.positiveDefinite(problem.sdp, bound, random)).withTilt(problem.tilt);
    return drifts ? fixed.withDrift(Perturbation.coerciveCosts(problem.sdp, bound, random)) : fixed;
  }

  private static LimitPoints withSmallPerturbation(Problem problem, List<Rational> form, boolean drifts, Perturbation generic, Fibres fibres, Run run) {
    Source reference = source(problem, generic, form, fibres, run);
    for (int bound : BOUNDS) {
      Perturbation small = draw(problem, drifts, bound, run.random());
      try {
        KktSystem system = KktSystem.of(problem.sdp, small, problem.ranks, form).orElseThrow();
        return cleaned(problem, source(problem, small, form, fibres.specialisedTo(system), run), reference, run);
      } catch (UnluckyException special) {
        run.progress("drawing a larger perturbation: " + special.getMessage());
      }
    }
    throw new UnluckyException("every perturbation was special");
  }

  private static Source source(Problem problem, Perturbation perturbation, List<Rational> form, Fibres fibres, Run run) {
    if (run.options().lifting() == SolverOptions.Lifting.NEWTON && !problem.withDual) {
      return LiftedLimits.learn(problem.sdp, perturbation, form, run)::at;
    }
    // Z can escape while x stays, so a joint limit needs a parameter that sees both.
    List<Rational> joint = KktSystem.genericForm(1 + form.size() + problem.sdp.entryCount(), run.random());
    BiFunction<PrimeField, Double, Family> families = (field, eta) -> {
      Family family = fibres.along(field, eta, problem.withDual);
      double[] parameter = field.of(joint);
      return problem.withDual ? epsilon -> family.at(epsilon).by(parameter) : family;
    };
    Cut cut = Agreement.of(run, field -> Cut.learn(field, families.apply(field, field.randomUnit(run.random())), run), shape -> shape);
    if (Boolean.getBoolean("DEBUG")) System.err.println(cut + " drift " + !Vectors.isZero(perturbation.drift()) + " dual " + problem.withDual);
    return (field, eta) -> cut.limit(field, families.apply(field, eta), run);
  }

  private static LimitPoints cleaned(Problem problem, Source all, Source reference, Run run) {
    record Trial(int count, Parametrization kept) {}
    Trial trial = Agreement.of(run, field -> {
      double eta = field.randomUnit(run.random());
      Parametrization points = all.at(field, eta);
      return new Trial(points.degree(), withSharedValues(problem, points, reference, eta));
    }, result -> List.of(result.count, result.kept.degree()));
    if (Boolean.getBoolean("DEBUG")) System.err.println("limits " + trial.count + " kept " + trial.kept.degree());
    return new LimitPoints(trial.count == trial.kept.degree() ? all : (field, eta) -> withSharedValues(problem, all.at(field, eta), reference, eta), trial.kept);
  }

  private static Parametrization withSharedValues(Problem problem, Parametrization points, Source reference, double eta) {
    PrimeField field = points.field();
    double[] objective = problem.objective(field, eta);
    return points.whereRootOf(objective, Polynomials.gcd(field, points.valuesOf(objective), reference.at(field, eta).valuesOf(objective)));
  }

  /** Returns the limits at a prime, for a value of η. Thread-safe. */
  Parametrization at(PrimeField field, double eta) {
    Parametrization points = source.at(field, eta);
    if (points.degree() != lucky.degree()) {
      throw new UnluckyException("limit points met");
    }
    return points;
  }

  /** Returns the limits over Q of a problem without a tilt. */
  RationalPoints overQ(List<Rational> preferredForm, Run run) {
    return RationalPoints.reconstruct(field -> at(field, 0), lucky, preferredForm, "limit points", run);
  }

  static LimitPoints ofAllRanks(Problem problem, Run run) {
    return learn(problem, run).orElseThrow(() -> new UnluckyException("the perturbed critical points are not finite and simple"));
  }
}
