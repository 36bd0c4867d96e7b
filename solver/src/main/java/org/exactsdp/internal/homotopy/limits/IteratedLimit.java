package org.exactsdp.internal.homotopy.limits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.real.RealRoots;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.homotopy.sampling.Cut;
import org.exactsdp.internal.homotopy.sampling.ParametricSet;
import org.exactsdp.internal.homotopy.systems.ExpandedSdp;
import org.exactsdp.internal.homotopy.systems.Perturbation;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * The limits as ε and then η go to 0, for the pencil A + εB and the objective ℓ + ηℓ', where ℓ'
 * grows along every feasible ray. This is for an ℓ that is constant along some ray and falls along
 * none. One line in ε would not do: under a duality gap it ends between the primal and dual values.
 */
public final class IteratedLimit {
  private static final int TILT_BOUND = 5;

  private final ExpandedSdp expanded;
  private final SparseSdp sdp;
  private final LimitPoints inner;
  private final Run run;

  public IteratedLimit(ExpandedSdp expanded, Run run) {
    this.expanded = expanded;
    this.sdp = expanded.rational();
    this.run = run;
    SparseVector tilt = Perturbation.coerciveCosts(sdp, TILT_BOUND, run.random());
    this.inner = LimitPoints.inX(expanded, tilt, run);
  }

  /**
   * Returns, ascending, numbers among which is the infimum if it is finite. They take a CUT of
   * their own, because ℓ(x) can converge while x escapes.
   */
  public List<AlgebraicNumber> candidateValues() {
    RationalPoints values =
        outerLimit(
                points ->
                    Parametrization.ofRoots(
                        points.field(), points.valuesOf(sdp.objective().modulo(points.field()))))
            .overQ("limit values", run);
    List<AlgebraicNumber> candidates = new ArrayList<>();
    for (List<BigInteger> factor : values.factors(run)) {
      if (factor.size() == 2) {
        candidates.add(AlgebraicNumber.of(new Rational(factor.get(0).negate(), factor.get(1))));
      } else {
        RealRoots.isolate(factor, run)
            .forEach(root -> candidates.add(new AlgebraicNumber(factor, root)));
      }
    }
    candidates.sort(Reals::compare);
    return candidates;
  }

  /** Returns a point that attains the infimum, if one does. The one of least ℓ' is then a limit. */
  public Optional<FeasibleLimit> attaining(AlgebraicNumber infimum) {
    ModularPoints points = outerLimit(UnaryOperator.identity()).withValue(sdp.objective(), infimum);
    return FeasibleLimit.among(points, expanded, sdp, run)
        .filter(best -> Reals.compare(best.value(), infimum) == 0);
  }

  private ModularPoints outerLimit(UnaryOperator<Parametrization> view) {
    Function<PrimeField, ParametricSet> families = field -> eta -> view.apply(inner.at(field, eta));
    PrimeField first = new Primes(run.random()).next();
    ParametricSet family = families.apply(first).remembered();
    Cut cut = run.stage("learning", () -> Cut.learn(first, family, inner.work(), run));

    return new ModularPoints(
        field -> cut.limit(field, families.apply(field), run),
        cut.limit(first, family, run),
        cut.samples() * inner.work());
  }
}
