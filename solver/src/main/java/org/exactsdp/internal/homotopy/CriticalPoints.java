package org.exactsdp.internal.homotopy;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.exact.real.RealRoots;
import org.exactsdp.internal.homotopy.cost.AlgebraicDegree;
import org.exactsdp.internal.homotopy.limits.LiftedPairs;
import org.exactsdp.internal.homotopy.limits.ModularPoints;
import org.exactsdp.internal.homotopy.limits.ObjectiveValues;
import org.exactsdp.internal.homotopy.limits.RationalPoints;
import org.exactsdp.internal.homotopy.sampling.Fibres;
import org.exactsdp.internal.homotopy.systems.CriticalStructure;
import org.exactsdp.internal.homotopy.systems.ExpandedSdp;
import org.exactsdp.internal.homotopy.systems.KktSystem;
import org.exactsdp.internal.homotopy.systems.Slices;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.run.Run;

/** The critical points of one rank vector, at ε = 0 where that is enough. */
final class CriticalPoints {
  /**
   * How far from the guess to look for t, in bits below the size of its terms, before looking
   * everywhere.
   */
  private static final int[] TOLERANCES = {23, 13};

  private static final int LOW_DEGREE = 16;
  private static final String LABEL = "critical points";

  private final ExpandedSdp expanded;
  private final SparseSdp sdp;
  private final SparseSdp joint;
  private final int[] ranks;
  private final List<Rational> x;
  private final Run run;

  private CriticalPoints(ExpandedSdp expanded, int[] ranks, List<Rational> x, Run run) {
    this.expanded = expanded;
    this.sdp = expanded.rational();
    this.joint = sdp.withMultiplier();
    this.ranks = ranks;
    this.x = x;
    this.run = run;
  }

  /** Tries the sliced system, and then the whole one. */
  static Optional<AlgebraicPair> near(ExpandedSdp sdp, int[] ranks, List<Rational> guess, Run run) {
    CriticalPoints points =
        new CriticalPoints(sdp, ranks, guess.subList(0, sdp.exact().variableCount()), run);
    CriticalStructure whole = CriticalStructure.of(sdp.exact(), ranks);
    Slices slices = Slices.near(sdp.exact(), whole, guess);
    AlgebraicDegree.announce(sdp.exact(), ranks, run);
    return unlessUnlucky(
            () -> slices.isEmpty() ? Optional.empty() : points.with(whole.with(slices)))
        .or(() -> unlessUnlucky(() -> points.with(whole)));
  }

  private static Optional<AlgebraicPair> unlessUnlucky(Supplier<Optional<AlgebraicPair>> route) {
    try {
      return route.get();
    } catch (UnluckyException | CheckFailedException wrongGuessOrPrime) {
      return Optional.empty();
    }
  }

  /**
   * Usually t can be the objective. Then q is the value's polynomial, and x and Z, which are the
   * value's derivatives in the data, have numerators no higher than q. Otherwise any form will do.
   */
  private Optional<AlgebraicPair> with(CriticalStructure structure) {
    Optional<KktSystem> byValue = KktSystem.of(expanded, structure, sdp.objective().linear(), run);
    if (byValue.isEmpty()) {
      return Optional.empty();
    }
    Optional<Fibres> fibres = Fibres.learn(byValue.get(), run);
    if (fibres.isPresent() && fibres.get().simple()) {
      ModularPoints points = ofTheRanks(fibres.get());
      return byValue.get().parameterIsForm()
          ? nearest(rootsNear(LiftedPairs.overQ(expanded.exact(), points, LABEL, run)))
              .map(this::withValue)
          : choose(points);
    }

    Optional<Fibres> finite =
        KktSystem.of(
                expanded,
                fibres.isPresent() ? structure : structure.withoutLowerRanks(run.random()),
                KktSystem.genericForm(sdp.variableCount(), run.random()),
                run)
            .flatMap(system -> Fibres.learn(system, run));
    return finite.flatMap(any -> choose(ofTheRanks(any)));
  }

  private ModularPoints ofTheRanks(Fibres fibres) {
    ModularPoints kept = ModularPoints.ofRanks(sdp, ranks, fibres, run);
    if (kept.lucky().degree() > 1) {
      run.progress("expecting degree " + kept.lucky().degree());
    }
    return kept;
  }

  private List<RationalPoints.Real> rootsNear(RationalPoints points) {
    SparseVector form = expanded.fold(sdp.objective().linear());
    Rational value = Rational.ZERO;
    Rational size = Rational.ZERO;
    for (int k = 0; k < form.count(); k++) {
      Rational term = form.value(k).approximateRelative(Long.SIZE);
      term = form.place(k) == 0 ? term : term.multiply(x.get(form.place(k) - 1));
      value = value.add(term);
      size = size.add(term.abs());
    }
    for (int i = 0; i < TOLERANCES.length && points.degree() > 0 && !size.isZero(); i++) {
      int exponent = Dyadics.log2(size) - TOLERANCES[i];
      Rational units = Dyadics.scale(value, -exponent);
      BigInteger middle = units.numerator().divide(units.denominator());
      Interval window =
          new Interval(
              Dyadics.scale(Rational.of(middle.subtract(BigInteger.TWO)), exponent),
              Dyadics.scale(Rational.of(middle.add(BigInteger.TWO)), exponent));
      List<RationalPoints.Real> near =
          run.stage("real roots", () -> RealRoots.isolate(points.q(), window, run)).stream()
              .map(root -> points.at(root, run))
              .filter(real -> expanded.owns(real.point()))
              .toList();
      if (!near.isEmpty()) {
        return near;
      }
    }
    return points.realPoints(run);
  }

  private Optional<AlgebraicPair> choose(ModularPoints points) {
    return nearest(RationalPoints.realPoints(points.partsOverQ(joint, LABEL, run), run))
        .map(pair -> withValue(ObjectiveValues.parametrizedBy(sdp.objective(), pair, run)));
  }

  private AlgebraicPair withValue(AlgebraicPoint pair) {
    return AlgebraicPair.of(expanded, ObjectiveValues.at(pair, sdp.objective(), run), pair);
  }

  private Optional<AlgebraicPoint> nearest(List<RationalPoints.Real> candidates) {
    Optional<RationalPoints.Real> nearest =
        run.stage(
            "real roots",
            () ->
                candidates.stream()
                    .filter(real -> expanded.owns(real.point()))
                    .filter(real -> isPlausible(real.point(), candidates.size()))
                    .min(Comparator.comparingDouble(real -> distance(real.point().approximate()))));
    return nearest.map(real -> real.irreducible(real.set().factors(run), run));
  }

  /** The caller checks the pair anyway, so at a high degree a lone candidate is not examined. */
  private boolean isPlausible(RealPoint point, int candidates) {
    return (candidates == 1 && point.point().degree() > LOW_DEGREE)
        || joint.blocks().stream().noneMatch(point::surelyNotSemidefinite);
  }

  private double distance(double[] point) {
    return IntStream.range(0, x.size())
        .mapToDouble(i -> Math.abs(point[i] - x.get(i).doubleValue()))
        .sum();
  }
}
