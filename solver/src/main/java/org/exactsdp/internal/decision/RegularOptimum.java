package org.exactsdp.internal.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.CheckFailedException;
import org.exactsdp.internal.decision.presolve.PrimalOrDual;
import org.exactsdp.internal.decision.presolve.Subprogram;
import org.exactsdp.internal.decision.search.FaceSearch;
import org.exactsdp.internal.decision.search.OptimumSearch;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.program.PrimalDualPair;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.homotopy.AlgebraicPair;
import org.exactsdp.internal.interior.ApproximateSolution;
import org.exactsdp.internal.rounding.KernelRounding;
import org.exactsdp.internal.rounding.faces.Digits;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.verify.HighDegreeOptimumCheck;

/**
 * Step 3: an optimal pair of a program with interior points on both sides. Its parts are solved
 * apart, each in its own field, and take turns so that all have digits for an enclosure.
 */
final class RegularOptimum {
  private final SparseSdp sdp;
  private final List<Subprogram> parts;
  private final FaceSearch search;
  private final Run run;
  private final Map<Integer, PartOptimum> solved = new TreeMap<>();

  /**
   * The optimum of one part.
   *
   * @param fractions the pair of its side, if that has a high degree and so only a rough check
   * @param pair works out the part's pair, which over an irrational field is dear for those
   */
  private record PartOptimum(Optional<AlgebraicPair> fractions, Supplier<OptimalPair> pair) {
    static PartOptimum of(PrimalDualPair pair) {
      return new PartOptimum(Optional.empty(), () -> OptimalPair.of(pair));
    }
  }

  RegularOptimum(SparseSdp sdp, FaceSearch search, Run run) {
    this.sdp = sdp;
    this.parts = Subprogram.split(sdp);
    this.search = search;
    this.run = run;
  }

  /**
   * Finds the pair. A long one has had only a rough check, so a second call gives it up and looks
   * on.
   *
   * @param onDigits is called before each turn
   */
  void solve(Runnable onDigits) {
    if (!solved.isEmpty() && !solved.values().removeIf(optimum -> optimum.fractions.isPresent())) {
      throw new CheckFailedException("a certificate failed its check");
    }
    while (solved.size() < parts.size()) {
      List<Integer> open =
          IntStream.range(0, parts.size()).filter(p -> !solved.containsKey(p)).boxed().toList();
      open.stream()
          .map(parts::get)
          .filter(part -> !part.isFree())
          .map(search::optimum)
          .distinct()
          .forEach(own -> own.moreDigits(true));
      onDigits.run();
      for (int p : open) {
        turn(parts.get(p)).ifPresent(optimum -> solved.put(p, optimum));
      }
    }
  }

  private Optional<PartOptimum> turn(Subprogram part) {
    if (part.isFree()) {
      return Optional.of(PartOptimum.of(search.interior(part)));
    }
    PrimalOrDual side = search.side(part);
    return search
        .optimum(part)
        .turn(
            new OptimumSearch.Goal<PartOptimum>() {
              @Override
              public Optional<PartOptimum> fromDigits(ApproximateSolution estimate) {
                return KernelRounding.pair(side.sdp(), estimate, run)
                    .map(side::back)
                    .map(PartOptimum::of);
              }

              @Override
              public Optional<PartOptimum> fromRefined(
                  ApproximateSolution estimate, Digits refined, int likelyDegree) {
                return KernelRounding.pair(side.sdp(), estimate, refined, likelyDegree, run)
                    .map(side::back)
                    .map(PartOptimum::of);
              }

              @Override
              public Optional<PartOptimum> fromPair(AlgebraicPair pair) {
                return pair.hasMultiplier()
                    ? run.stage("certificate", () -> checked(side, pair))
                    : Optional.empty();
              }

              @Override
              public boolean favoursDigits() {
                return false;
              }
            });
  }

  private Optional<PartOptimum> checked(PrimalOrDual side, AlgebraicPair pair) {
    SparseSdp own = side.sdp();
    Supplier<OptimalPair> optimum = () -> OptimalPair.of(pair.over(own.field(), run), own, run);
    if (HighDegreeOptimumCheck.isLong(pair.x())) {
      return Optional.of(new PartOptimum(Optional.of(pair), () -> optimum.get().backFrom(side)))
          .filter(rough -> looksSemidefinite(own, pair));
    }
    return Optional.of(optimum.get().divided())
        .filter(exact -> own.isOptimal(exact, run))
        .map(side::back)
        .map(PartOptimum::of);
  }

  /**
   * Returns the pair if one part has a high degree, and the data or the other parts are irrational.
   */
  Optional<FractionPair> fractions() {
    List<Subprogram> high = new ArrayList<>();
    List<Subprogram> low = new ArrayList<>();
    solved.forEach((p, optimum) -> (optimum.fractions.isPresent() ? high : low).add(parts.get(p)));
    if (high.size() != 1) {
      return Optional.empty();
    }
    AlgebraicPair root =
        solved.values().stream()
            .flatMap(optimum -> optimum.fractions.stream())
            .findFirst()
            .orElseThrow();
    PrimalDualPair rest =
        Subprogram.join(
            sdp,
            low,
            solved.values().stream()
                .filter(optimum -> optimum.fractions.isEmpty())
                .map(optimum -> optimum.pair.get().pair())
                .toList(),
            run);
    Extension extension = rest.extension();
    if (extension.to().isRationals()
        || !(root.field().isRationals() || extension.equals(Extension.identity(root.field())))) {
      return Optional.empty();
    }
    PrimalOrDual side = search.side(high.get(0));
    return Optional.of(
        FractionPair.of(root, side.sdp())
            .map(
                (numerators, denominator) -> {
                  PrimalDualPair own =
                      Subprogram.join(
                          sdp, high, List.of(side.back(numerators, denominator, denominator)), run);
                  List<Scalar> x = extension.map(own.x());
                  List<Matrix> z = extension.matrices(own.z());
                  return new PrimalDualPair(
                      extension,
                      IntStream.range(0, x.size())
                          .mapToObj(i -> x.get(i).add(rest.x().get(i).multiply(denominator)))
                          .toList(),
                      Witnesses.plus(z, denominator, rest.z()));
                }));
  }

  private boolean looksSemidefinite(SparseSdp part, AlgebraicPair pair) {
    return part.blocks().stream().noneMatch(new RealPoint(pair.x(), run)::surelyNotSemidefinite)
        && part.multiplierBlocks(0).stream()
            .noneMatch(new RealPoint(pair.z(), run)::surelyNotSemidefinite);
  }

  /** Returns the pair. One long part keeps its denominator if all else is rational. */
  OptimalPair joined() {
    List<OptimalPair> optima = solved.values().stream().map(optimum -> optimum.pair.get()).toList();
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
