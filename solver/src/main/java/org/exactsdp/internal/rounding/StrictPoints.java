package org.exactsdp.internal.rounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.matrix.Definiteness;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.PrimalDualPair;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.interior.ApproximateSolution;
import org.exactsdp.internal.interior.CentralPath;
import org.exactsdp.internal.run.Run;

/**
 * Rounds iterates of the central path to points and multipliers that are exactly feasible and
 * positive definite. Whatever is returned has passed the exact tests.
 */
public final class StrictPoints {

  /** How often an enclosure asks for more bits than its gap needs, because rounding failed. */
  private static final int MOST_RETRIES = 4;

  /** The bits at which the size of the value is known. */
  private static final int FIRST_BITS = 8;

  /** Nobody reads a larger multiplier, so no work goes into making it short. */
  private static final int READABLE_ROWS = 24;

  private StrictPoints() {}

  /** Returns a short rational x at which every block is positive definite. */
  public static Optional<List<Scalar>> point(SparseSdp sdp, ApproximateSolution estimate, Run run) {
    OptionalInt enough = estimate.pointBits();
    Optional<List<Scalar>> point = Optional.empty();
    for (int bits = 0; point.isEmpty() && bits < enough.orElse(1); bits = 2 * bits + 2) {
      point = point(sdp, estimate, bits, run);
    }
    return point.isEmpty() && enough.isPresent()
        ? point(sdp, estimate, enough.getAsInt(), run)
        : point;
  }

  private static Optional<List<Scalar>> point(
      SparseSdp sdp, ApproximateSolution estimate, int bits, Run run) {
    return ifDefinite(sdp, estimate.x(bits), run);
  }

  /**
   * Rounds a point of any field as coarsely as leaves every block definite, to at most so many
   * bits.
   */
  public static Optional<List<Scalar>> shortened(
      SparseSdp sdp, List<Scalar> near, int mostBits, Run run) {
    Optional<List<Scalar>> point = Optional.empty();
    for (int bits = 2; point.isEmpty() && bits <= mostBits; bits *= 2) {
      run.checkAlive();
      int kept = bits;
      point =
          ifDefinite(
              sdp,
              near.stream().map(x -> Dyadics.round(x.approximate(kept + 2), kept)).toList(),
              run);
    }
    return point;
  }

  private static Optional<List<Scalar>> ifDefinite(SparseSdp sdp, List<Rational> point, Run run) {
    return Optional.of(point.stream().map(Scalar::of).toList()).filter(x -> sdp.isInterior(x, run));
  }

  /**
   * Returns such a point, and such a multiplier, with the estimate's digits; either may be missing.
   */
  public static PrimalDualPair near(SparseSdp sdp, ApproximateSolution estimate, Run run) {
    OptionalInt bits = estimate.pointBits();
    return new PrimalDualPair(
        Extension.identity(sdp.field()),
        bits.isEmpty() ? List.of() : point(sdp, estimate, bits.getAsInt(), run).orElse(List.of()),
        multiplier(sdp, estimate, Integer.MAX_VALUE, run).orElse(List.of()));
  }

  /** Returns a short positive definite Z with &lt;Ai, Z&gt; = ℓi. */
  public static Optional<List<Matrix>> multiplier(
      SparseSdp sdp, ApproximateSolution estimate, Run run) {
    int rows = Arrays.stream(sdp.blockSizes()).sum();
    return multiplier(sdp, estimate, rows <= READABLE_ROWS ? 2 : Integer.MAX_VALUE, run);
  }

  private static Optional<List<Matrix>> multiplier(
      SparseSdp sdp, ApproximateSolution estimate, int fewestBits, Run run) {
    DualCorrection correction = new DualCorrection(sdp, estimate, run);
    int enough = estimate.multiplierBits();
    int most = Math.max(enough, estimate.precision()) + 16;
    int bits = Math.min(fewestBits, enough);
    while (true) {
      Optional<List<Matrix>> z = correction.corrected(rounded(sdp, estimate, bits));
      if (z.isPresent() && Definiteness.areDefinite(z.get(), run)) {
        return z;
      }
      if (bits == most) {
        return Optional.empty();
      }
      bits = bits < enough ? Math.min(enough, 3 * bits) : most;
    }
  }

  private static List<Matrix> rounded(SparseSdp sdp, ApproximateSolution estimate, int bits) {
    List<Matrix> z = new ArrayList<>();
    for (Block block : sdp.blocks()) {
      int b = z.size();
      z.add(Matrix.symmetric(block.size(), (i, j) -> Scalar.of(estimate.dual(b, i, j, bits))));
    }
    return z;
  }

  /**
   * Returns such a point and such a multiplier, with ℓ(x) - (ℓ0 - &lt;A0, Z&gt;) at most the
   * positive gap; empty if the path gives up, or its iterates do not become feasible.
   */
  public static Optional<PrimalDualPair> enclose(
      SparseSdp sdp, CentralPath path, Rational gap, Run run) {
    Optional<ApproximateSolution> estimate = path.advance(FIRST_BITS);
    int retries = 0;
    while (estimate.isPresent() && retries <= MOST_RETRIES) {
      int bits = estimate.get().bits();
      double missing = estimate.get().logGap() - Dyadics.log2(gap) + 1.5;
      if (missing > 0) {
        estimate = path.advance(bits + (int) Math.ceil(missing) + 1);
        continue;
      }
      Optional<PrimalDualPair> pair = pair(sdp, estimate.get(), gap, run);

      if (pair.isPresent()) {
        return pair;
      }
      // Digits can look settled long before the iterates are feasible.
      estimate = path.advance(bits + (8 << (3 * retries++ / 2)));
    }
    return Optional.empty();
  }

  private static Optional<PrimalDualPair> pair(
      SparseSdp sdp, ApproximateSolution estimate, Rational gap, Run run) {
    return run.stage(
        "round",
        () -> {
          OptionalInt bits = estimate.pointBits();
          Optional<List<Scalar>> x =
              bits.isEmpty() ? Optional.empty() : point(sdp, estimate, bits.getAsInt(), run);
          if (x.isEmpty()) {
            return Optional.empty();
          }
          Scalar lowest = sdp.objective().at(x.get()).subtract(Scalar.of(gap));
          return multiplier(sdp, estimate, Integer.MAX_VALUE, run)
              .filter(z -> sdp.slack(z).get(0).compareTo(lowest) >= 0)
              .map(z -> new PrimalDualPair(Extension.identity(sdp.field()), x.get(), z));
        });
  }
}
