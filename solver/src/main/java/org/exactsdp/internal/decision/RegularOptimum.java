package org.exactsdp.internal.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.CheckFailedException;
import org.exactsdp.internal.decision.presolve.PrimalOrDual;
import org.exactsdp.internal.decision.presolve.Subprogram;
import org.exactsdp.internal.decision.search.FaceSearch;
import org.exactsdp.internal.decision.search.OptimumSearch;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.program.PrimalDualPair;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.homotopy.AlgebraicPair;
import org.exactsdp.internal.interior.ApproximateSolution;
import org.exactsdp.internal.rounding.KernelRounding;
import org.exactsdp.internal.run.Run;

/**
 * Step 3: an optimal pair of a program with interior points on both sides. Its parts are solved
 * apart, each in its own field, and take turns so that all have digits for an enclosure.
 */
final class RegularOptimum {
  private final SparseSdp sdp;
  private final List<Subprogram> parts;
  private final FaceSearch search;
  private final Run run;
  private final Map<Integer, OptimalPair> solved = new TreeMap<>();

  RegularOptimum(SparseSdp sdp, FaceSearch search, Run run) {
    this.sdp = sdp;
    this.parts = Subprogram.split(sdp);
    this.search = search;
    this.run = run;
  }

  /**
   * Returns the pair. A long one has had only a rough check, so a second call gives it up and looks
   * on.
   *
   * @param onDigits is called before each turn
   */
  OptimalPair solve(Runnable onDigits) {
    if (!solved.isEmpty() && !solved.values().removeIf(OptimalPair::isLong)) {
      throw new CheckFailedException("a certificate failed its check");
    }
    while (solved.size() < parts.size()) {
      List<Integer> open =
          IntStream.range(0, parts.size()).filter(p -> !solved.containsKey(p)).boxed().toList();
      open.stream()
          .map(parts::get)
          .filter(part -> !part.isFree())
          .map(search::road)
          .distinct()
          .forEach(OptimumSearch::moreDigits);
      onDigits.run();
      for (int p : open) {
        turn(parts.get(p)).ifPresent(optimum -> solved.put(p, optimum));
      }
    }
    return joined(List.copyOf(solved.values()));
  }

  private Optional<OptimalPair> turn(Subprogram part) {
    if (part.isFree()) {
      return Optional.of(OptimalPair.of(search.interior(part)));
    }
    PrimalOrDual side = search.side(part);
    SparseSdp own = side.sdp();
    return search
        .road(part)
        .turn(
            new OptimumSearch.Goal<OptimalPair>() {
              @Override
              public Optional<OptimalPair> fromDigits(ApproximateSolution estimate) {
                return KernelRounding.pair(own, estimate, run).map(OptimalPair::of);
              }

              @Override
              public Optional<OptimalPair> fromPair(AlgebraicPair pair) {
                if (!pair.hasMultiplier()) {
                  return Optional.empty();
                }
                OptimalPair optimum = OptimalPair.of(pair, own, run);
                boolean passes =
                    run.stage(
                        "certificate",
                        () ->
                            optimum.isLong()
                                ? looksSemidefinite(own, pair)
                                : own.isOptimal(optimum.pair(), run));
                return passes ? Optional.of(optimum) : Optional.empty();
              }

              @Override
              public boolean favoursDigits() {
                return false;
              }
            })
        .map(optimum -> optimum.backFrom(side));
  }

  private boolean looksSemidefinite(SparseSdp part, AlgebraicPair pair) {
    return part.blocks().stream().noneMatch(new RealPoint(pair.x(), run)::surelyNotSemidefinite)
        && part.multiplierBlocks(0).stream()
            .noneMatch(new RealPoint(pair.z(), run)::surelyNotSemidefinite);
  }

  /** One long pair keeps its denominator if all else is rational. */
  private OptimalPair joined(List<OptimalPair> optima) {
    List<Integer> irrational =
        IntStream.range(0, optima.size())
            .filter(p -> !optima.get(p).pair().extension().to().isRationals())
            .boxed()
            .toList();
    if (!sdp.field().isRationals()
        || irrational.size() != 1
        || !optima.get(irrational.get(0)).isLong()) {
      return OptimalPair.of(
          Subprogram.join(sdp, parts, optima.stream().map(OptimalPair::divided).toList(), run));
    }
    OptimalPair leading = optima.get(irrational.get(0));
    Scalar rest = sdp.objective().get(0);
    List<PrimalDualPair> pairs = new ArrayList<>();
    for (int p = 0; p < parts.size(); p++) {
      PrimalDualPair pair = optima.get(p).pair();
      if (!optima.get(p).isLong()) {
        rest =
            rest.add(parts.get(p).sdp().objective().at(pair.x()).multiply(parts.get(p).weight()));
        PrimalDualPair scaled = OptimalPair.times(pair, leading.denominator());
        pair = new PrimalDualPair(leading.pair().extension(), scaled.x(), scaled.z());
      }
      pairs.add(pair);
    }
    AlgebraicNumber value =
        Reals.affineImage(
            leading.value().orElseThrow(),
            parts.get(irrational.get(0)).weight().rational(),
            rest.rational());
    return new OptimalPair(
        Subprogram.join(sdp, parts, pairs, run), leading.denominator(), Optional.of(value));
  }
}
