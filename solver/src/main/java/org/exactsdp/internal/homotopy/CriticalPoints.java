package org.exactsdp.internal.homotopy;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.internal.linear.OptimalPair;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.real.RealRoots;
import org.exactsdp.internal.run.Run;

/**
 * The short cut's exact half: the critical points of one rank vector, at ε = 0 where that is
 * enough.
 */
public final class CriticalPoints {
  /**
   * How far from the guess to look for t, relative to the size of its terms, before looking
   * everywhere.
   */
  private static final double[] TOLERANCES = {1e-7, 1e-4};

  private final Sdp sdp;
  private final Sdp joint;
  private final int[] ranks;
  private final double[] guess;
  private final Run run;

  private CriticalPoints(Sdp sdp, int[] ranks, double[] guess, Run run) {
    this.sdp = sdp;
    this.joint = sdp.withDualMatrix();
    this.ranks = ranks;
    this.guess = guess;
    this.run = run;
  }

  /**
   * Returns the real solution of A(x) Z = 0, &lt;Ai, Z&gt; = ℓi with these ranks that lies nearest
   * the guess. The caller must check that it is semidefinite.
   */
  public static Optional<OptimalPair> near(Sdp sdp, int[] ranks, double[] x, Run run) {
    try {
      return new CriticalPoints(sdp, ranks, x, run).nearest();
    } catch (UnluckyException coincidence) {
      return Optional.empty();
    }
  }

  /**
   * Usually t can be the objective. Then q is the value's polynomial, and x and Z, which are the
   * value's derivatives in the data, have numerators no higher than q. Otherwise any form will do,
   * and if the system is not finite even without its lower ranks, its limit along the homotopy.
   */
  private Optional<OptimalPair> nearest() {
    Optional<KktSystem> byValue = system(Vectors.tail(sdp.objective()));
    if (byValue.isEmpty()) {
      return Optional.empty();
    }
    AlgebraicDegree.announce(sdp, ranks, run);
    Optional<Fibres> fibres = Fibres.learn(byValue.get(), run);
    if (fibres.isPresent() && fibres.get().simple() && byValue.get().parameterIsForm()) {
      return choose(rootsNear(ofTheRanks(fibres.get()).overQ("critical points", run)));
    }
    Optional<KktSystem> other =
        fibres.isPresent()
            ? system(KktSystem.genericForm(guess.length, run.random()))
            : KktSystem.ofExactRanks(sdp, ranks, run.random());
    return fibres
        .filter(Fibres::simple)
        .or(() -> other.flatMap(system -> Fibres.learn(system, run)))
        .flatMap(finite -> choose(ofTheRanks(finite)))
        .or(
            () ->
                LimitPoints.learn(LimitPoints.Problem.joint(sdp, ranks), run)
                    .flatMap(limits -> choose(limits.untilted())));
  }

  private Optional<KktSystem> system(List<Rational> form) {
    return KktSystem.of(sdp, Perturbation.none(sdp), ranks, form);
  }

  private ModularPoints ofTheRanks(Fibres fibres) {
    ModularPoints all = ModularPoints.of(field -> fibres.along(field, 0, true).at(0), run);
    ModularPoints kept =
        all.map(Strata.filter(sdp, ranks, all.lucky(), fibres.simple(), run.random()));
    run.progress("expecting degree " + kept.lucky().degree());
    return kept;
  }

  private List<RationalPoints.Real> rootsNear(RationalPoints points) {
    double value = 0;
    double size = 0;
    for (int i = 0; i < guess.length; i++) {
      double term = sdp.objective().get(i + 1).doubleValue() * guess[i];
      value += term;
      size += Math.abs(term);
    }
    for (int i = 0;
        i < TOLERANCES.length && Double.isFinite(2 * size) && points.degree() > 0;
        i++) {
      Interval window =
          new Interval(
              Rational.of(new BigDecimal(value - TOLERANCES[i] * size)),
              Rational.of(new BigDecimal(value + TOLERANCES[i] * size)));
      List<Interval> near =
          run.stage("real roots", () -> RealRoots.isolate(points.q(), window, run));
      if (!near.isEmpty()) {
        return near.stream().map(root -> points.at(root, run)).toList();
      }
    }
    return points.realPoints(run);
  }

  private Optional<OptimalPair> choose(ModularPoints points) {
    return choose(RationalPoints.realPoints(points.partsOverQ(joint, "critical points", run), run));
  }

  private Optional<OptimalPair> choose(List<RationalPoints.Real> candidates) {
    Optional<RationalPoints.Real> nearest =
        run.stage(
            "real roots",
            () ->
                candidates.stream()
                    .filter(
                        real ->
                            candidates.size() == 1
                                || joint.blocks().stream()
                                    .noneMatch(real.point()::surelyNotSemidefinite))
                    .min(Comparator.comparingDouble(real -> distance(real.point().approximate()))));
    return nearest
        .map(real -> real.irreducible(real.set().factors(run), run))
        .map(pair -> Values.parametrizedBy(sdp.objective(), pair, run))
        .map(pair -> OptimalPair.split(Values.at(pair, sdp.objective(), run), pair, guess.length));
  }

  private double distance(double[] point) {
    return IntStream.range(0, guess.length).mapToDouble(i -> Math.abs(point[i] - guess[i])).sum();
  }
}
