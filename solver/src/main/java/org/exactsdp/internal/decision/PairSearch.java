package org.exactsdp.internal.decision;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.Programs;
import org.exactsdp.internal.homotopy.Equations;
import org.exactsdp.internal.linear.Matrices;
import org.exactsdp.internal.linear.OptimalPair;
import org.exactsdp.internal.linear.Pencils;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.numeric.Estimate;
import org.exactsdp.internal.numeric.Precision;
import org.exactsdp.internal.numeric.RationalDual;
import org.exactsdp.internal.numeric.RationalRange;
import org.exactsdp.internal.numeric.Slices;
import org.exactsdp.internal.run.Run;

/** Turns an estimate of an optimal pair into the exact pair, and proves it. */
final class PairSearch {
  /**
   * Sizes of a critical system, as n or the sum of r (m - r) over the blocks, whichever is more.
   */
  private static final int LARGE_SYSTEM = 6;

  private static final int HUGE_SYSTEM = 10;
  private static final int SHORT_BITS = 5;

  private final Presolved problem;
  private final Sdp sdp;
  private final ShortCuts shortCuts;
  private final Run run;
  private final Set<List<Object>> tried = new HashSet<>();

  PairSearch(Presolved problem, ShortCuts shortCuts, Run run) {
    this.problem = problem;
    this.sdp = problem.sdp();
    this.shortCuts = shortCuts;
    this.run = run;
  }

  /**
   * Returns the proved verdict on the user's program, if the estimate leads to one.
   *
   * @param bold whether to pay for an exact solve even if the pair looks degenerate, which in
   *     doubles is as often a sign of too few digits
   */
  Optional<Solution> near(Estimate estimate, boolean bold) {
    if (!Witnesses.asksFeasibility(sdp)) {
      Optional<Solution> rational = run.stage("guess", () -> withRationalDual(estimate));
      if (rational.isPresent()) {
        return rational;
      }
    }
    int[] ranks = estimate.ranks();
    int[] complements = sdp.blockSizes();
    int[] dualRanks = estimate.dualRanks();
    Arrays.setAll(complements, b -> complements[b] - dualRanks[b]);
    Slices slices = run.stage("guess", () -> Slices.of(estimate));
    SlicedProgram sliced = SlicedProgram.of(sdp, slices, estimate);
    boolean strict = estimate.isStrictlyComplementary();
    if (sliced.sdp().variableCount() == 0) {
      return Optional.empty();
    }
    Optional<Solution> found = Optional.empty();
    if (strict && isNew("digits", estimate, slices)) {
      found =
          run.stage("guess", () -> fromDigits(sliced, estimate))
              .flatMap(pair -> proved(sliced.lift(pair), ranks));
    }
    if (bold || (strict && slices.isEmpty())) {
      // Without strict complementarity the pair lies on the branches of both rank vectors.
      for (int[] guess : List.of(ranks, complements)) {
        if (found.isEmpty() && isNew(Arrays.toString(guess), estimate, slices)) {
          found = fromEquations(sliced, guess).flatMap(pair -> proved(sliced.lift(pair), ranks));
        }
      }
    }
    return found;
  }

  /**
   * A route is tried once from doubles and once from longer numbers, for each shape of the faces.
   */
  private boolean isNew(String route, Estimate estimate, Slices slices) {
    boolean doubles = estimate.precision().equals(Precision.DOUBLE);
    return tried.add(
        List.of(route, doubles, slices.variables().size(), slices.dualEntries().size()));
  }

  /** Rounds Z; the optimal points are then the feasible ones with A(x) Z = 0, which is linear. */
  private Optional<Solution> withRationalDual(Estimate estimate) {
    List<List<List<Rational>>> range = RationalRange.guesses(estimate, run).get(0);
    Optional<List<SymmetricMatrix>> dual =
        new RationalDual(sdp, estimate, range).with(1, sdp.objective(), z -> true);
    if (dual.isEmpty()) {
      return Optional.empty();
    }
    List<SymmetricMatrix> z = dual.get();
    Optional<Solution> face = shortCuts.feasibility(sdp, Presolve.complementarity(sdp.blocks(), z));
    if (!(face.orElse(null) instanceof Solution.Optimal optimal)) {
      return Optional.empty();
    }
    AlgebraicNumber value =
        AlgebraicNumber.of(sdp.objective().get(0).subtract(sdp.pairing(z).get(0)));
    OptimalPair pair =
        new OptimalPair(value, optimal.point(), AlgebraicPoint.of(Matrices.flatten(z)));
    return proved(pair, optimal.ranks());
  }

  /** Looks for a pair of low degree, if that costs little beside solving the critical system. */
  private Optional<OptimalPair> fromDigits(SlicedProgram sliced, Estimate estimate) {
    int[] ranks = estimate.ranks();
    int[] sizes = sdp.blockSizes();
    int kernelUnknowns =
        IntStream.range(0, ranks.length).map(b -> ranks[b] * (sizes[b] - ranks[b])).sum();
    int size = Math.max(kernelUnknowns, sdp.variableCount());
    if (size < (looksStructured() ? LARGE_SYSTEM : HUGE_SYSTEM)) {
      return Optional.empty();
    }
    Estimate start =
        sliced.sdp().equals(sdp)
            ? estimate
            : shortCuts.estimate(sliced.sdp(), estimate.precision());
    return SmallField.pair(sliced.sdp(), start, run);
  }

  private boolean looksStructured() {
    return Pencils.shareOfZeros(sdp.blocks()) > 1.0 / 3
        || sdp.blocks().stream()
            .flatMap(block -> Matrices.flatten(block.matrices()).stream())
            .allMatch(entry -> entry.numerator().bitLength() <= SHORT_BITS);
  }

  private Optional<OptimalPair> fromEquations(SlicedProgram sliced, int[] ranks) {
    run.progress("solving for the ranks " + Arrays.toString(ranks));
    return Equations.pair(Programs.sparse(sliced.sdp()), ranks, sliced.estimate(), run)
        .map(pair -> new OptimalPair(pair.value(), pair.x(), pair.z()));
  }

  private Optional<Solution> proved(OptimalPair pair, int[] ranks) {
    return proved(pair, Arrays.stream(ranks).boxed().toList());
  }

  private Optional<Solution> proved(OptimalPair pair, List<Integer> ranks) {
    return Witnesses.proved(
        problem,
        new Solution.Optimal(
            pair.value(), pair.x(), ranks, Witnesses.certificate(pair.z()), run.options().seed()),
        run);
  }
}
