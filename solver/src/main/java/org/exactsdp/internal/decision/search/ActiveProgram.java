package org.exactsdp.internal.decision.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.exactsdp.Rational;
import org.exactsdp.internal.decision.presolve.PrimalOrDual;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.homotopy.AlgebraicPair;
import org.exactsdp.internal.homotopy.CriticalEquations;
import org.exactsdp.internal.homotopy.Homotopy;
import org.exactsdp.internal.homotopy.systems.CriticalStructure;
import org.exactsdp.internal.homotopy.systems.ExpandedSdp;
import org.exactsdp.internal.homotopy.systems.Slices;
import org.exactsdp.internal.run.Run;

/**
 * What the digits show to matter at the optimum. Slack blocks are left out, and their field with
 * them. Blocks of rank 0 become equations, variables that the optimum leaves free are fixed, and
 * the rest is exchanged for its dual if that is smaller. The caller checks a pair on the whole
 * program.
 */
final class ActiveProgram {
  /** Finding the free variables is dense work, so a program with more coefficients stays whole. */
  private static final long MOST_COEFFICIENTS = 50_000;

  /** A free multiplier of the equations keeps so many leading bits of its guess. */
  private static final int MULTIPLIER_BITS = 16;

  private final SparseSdp sdp;
  private final int[] ranks;
  private final List<Rational> guess;
  private final Function<AlgebraicPair, Optional<AlgebraicPair>> back;

  private ActiveProgram(
      SparseSdp sdp,
      int[] ranks,
      List<Rational> guess,
      Function<AlgebraicPair, Optional<AlgebraicPair>> back) {
    this.sdp = sdp;
    this.ranks = ranks;
    this.guess = guess;
    this.back = back;
  }

  /** Leaves nothing out. The guess is x, and then the lower triangles of Z. */
  static ActiveProgram whole(SparseSdp sdp, int[] ranks, List<Rational> guess) {
    return new ActiveProgram(sdp, ranks, guess, Optional::of);
  }

  /** Returns the smaller program, if there is one and it is rational. Its pairs are over Q. */
  Optional<ActiveProgram> reduced(Run run) {
    int n = sdp.variableCount();
    List<Block> singular = new ArrayList<>();
    List<Integer> singularRanks = new ArrayList<>();
    List<Integer> kept = new ArrayList<>();
    List<Integer> vanishing = new ArrayList<>();
    int place = 0;
    for (int b = 0; b < ranks.length; b++) {
      Block block = sdp.blocks().get(b);
      int end = place + block.entries().size();
      if (ranks[b] == 0) {
        IntStream.range(place, end).forEach(vanishing::add);
      } else if (ranks[b] < block.size()) {
        IntStream.range(place, end).forEach(kept::add);
        singular.add(block);
        singularRanks.add(ranks[b]);
      }
      place = end;
    }
    List<SparseVector> entries = sdp.entries();
    List<SparseVector> equations = new ArrayList<>(vanishing.stream().map(entries::get).toList());
    SparseSdp active = ExpandedSdp.inLeastField(sdp.withBlocks(singular));
    if (singular.isEmpty()
        || singular.size() == ranks.length
        || (n > 1 && (n + 1L) * entries.size() > MOST_COEFFICIENTS)
        || !active.field().isRationals()
        || !equations.stream()
            .allMatch(equation -> Fields.fieldOf(equation.values()).isRationals())) {
      return Optional.empty();
    }
    if (n > 1) {
      Slices.near(sdp, CriticalStructure.of(sdp, ranks), guess.subList(0, n))
          .variables()
          .forEach(
              (i, value) ->
                  equations.add(SparseVector.unit(i + 1).plus(Scalar.of(value.negate()))));
    }
    return LinearSystem.solve(n, equations, run)
        .filter(space -> !space.pull(sdp.objective()).isConstant())
        .filter(space -> hasIndependentMatrices(active.on(space), run))
        .map(
            space ->
                on(
                    active,
                    space,
                    singularRanks.stream().mapToInt(rank -> rank).toArray(),
                    kept,
                    vanishing,
                    run));
  }

  private static boolean hasIndependentMatrices(SparseSdp sdp, Run run) {
    return LinearSystem.independentColumns(sdp.variableCount(), sdp.entries(), run).length
        == sdp.variableCount();
  }

  private ActiveProgram on(
      SparseSdp active,
      AffineMap space,
      int[] ownRanks,
      List<Integer> kept,
      List<Integer> vanishing,
      Run run) {
    SparseSdp own = active.on(space);
    List<Rational> ownGuess = new ArrayList<>();
    for (int j = 1; j <= space.dimension(); j++) {
      ownGuess.add(guess.get(space.coordinates().indexOf(SparseVector.unit(j))));
    }
    kept.forEach(place -> ownGuess.add(guess.get(sdp.variableCount() + place)));
    PrimalOrDual side = PrimalOrDual.smaller(own.withObjective(own.objective().linear()), run);
    int[] sideRanks = own.blockSizes();
    Arrays.setAll(sideRanks, b -> side.isDual() ? sideRanks[b] - ownRanks[b] : ownRanks[b]);
    return new ActiveProgram(
        side.sdp(),
        sideRanks,
        side.guess(ownGuess),
        found ->
            Optional.of(found)
                .filter(AlgebraicPair::hasMultiplier)
                .map(side::back)
                .map(
                    pair ->
                        pair.image(
                            sdp,
                            space.coordinates(),
                            multiplier(space.dimension(), kept, vanishing, run),
                            Reals.affineImage(
                                pair.value(), Rational.ONE, own.objective().get(0).rational()))));
  }

  /**
   * Returns the entries of Z as functions of the kept ones, which follow so many variables. Those
   * of the blocks of rank 0 take up what the kept ones leave of the dual equations.
   */
  private List<SparseVector> multiplier(
      int variables, List<Integer> kept, List<Integer> vanishing, Run run) {
    int n = sdp.variableCount();
    List<SparseVector> z =
        new ArrayList<>(Collections.nCopies(sdp.entryCount(), SparseVector.ZERO));
    List<SparseVector> entries = sdp.entries();
    int[] solvable =
        LinearSystem.independentColumns(n, vanishing.stream().map(entries::get).toList(), run);
    // The unknowns come first, so that they are the ones solved for.
    int unknowns = vanishing.size();
    for (int k = 0; k < unknowns; k++) {
      z.set(vanishing.get(k), SparseVector.unit(k + 1));
    }
    for (int k = 0; k < kept.size(); k++) {
      z.set(kept.get(k), SparseVector.unit(unknowns + k + 1));
    }
    AffineMap spread = new AffineMap(unknowns + kept.size(), z);
    List<SparseVector> pairings = sdp.pairings();
    List<SparseVector> equations =
        Arrays.stream(solvable)
            .mapToObj(i -> spread.pull(pairings.get(i)).plus(sdp.objective().get(i).negate()))
            .toList();
    AffineMap solved =
        spread.compose(LinearSystem.solveInOrder(spread.dimension(), equations).orElseThrow());
    List<SparseVector> parameters = new ArrayList<>();
    while (parameters.size() < unknowns - solvable.length) {
      Rational near =
          guess.get(n + solved.coordinates().indexOf(SparseVector.unit(parameters.size() + 1)));
      int exponent = near.isZero() ? 0 : Dyadics.log2(near) - MULTIPLIER_BITS;
      parameters.add(
          SparseVector.of(
              0, Scalar.of(Dyadics.scale(Rational.of(Dyadics.floor(near, exponent)), exponent))));
    }
    IntStream.rangeClosed(1, kept.size())
        .forEach(k -> parameters.add(SparseVector.unit(variables + k)));
    return solved.compose(new AffineMap(variables + kept.size(), parameters)).coordinates();
  }

  double forecast() {
    return CriticalEquations.forecast(sdp, ranks);
  }

  boolean isPredictable() {
    return CriticalEquations.isPredictable(sdp, ranks);
  }

  Optional<AlgebraicPair> byEquations(Run run) {
    return CriticalEquations.pair(sdp, ranks, guess, run).flatMap(back);
  }

  Optional<AlgebraicPair> byHomotopy(Run run) {
    return Homotopy.minimize(sdp, run).flatMap(back);
  }
}
