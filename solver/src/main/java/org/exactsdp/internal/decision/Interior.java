package org.exactsdp.internal.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.linear.Matrices;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.numeric.Estimate;
import org.exactsdp.internal.numeric.Guide;
import org.exactsdp.internal.numeric.Precision;
import org.exactsdp.internal.numeric.RationalDual;
import org.exactsdp.internal.numeric.RationalRange;
import org.exactsdp.internal.numeric.Rounding;
import org.exactsdp.internal.run.Run;

/**
 * What is known, exactly, about the interior of a feasible set. Either it has a point, or some
 * nonzero semidefinite Z makes &lt;Z, A(x)&gt; a constant that is not positive; but that Z need not
 * be rational, and then both are absent.
 *
 * @param point makes every block positive definite
 * @param multiplier Z: it proves the set empty if the constant is negative, and else exposes a face
 */
record Interior(Optional<List<Rational>> point, Optional<List<SymmetricMatrix>> multiplier) {
  static Interior search(Sdp sdp, Guide guide, Run run) {
    Optional<List<Rational>> point = Rounding.originIfStrictlyFeasible(sdp);
    Optional<List<SymmetricMatrix>> multiplier = vanishingDiagonal(sdp);
    Sdp feasibility = sdp.withObjective(Vectors.zero(sdp.variableCount() + 1));
    for (Precision precision : Precision.ladder(sdp)) {
      if (point.isPresent() || multiplier.isPresent()) {
        break;
      }
      Estimate estimate = guide.estimate(feasibility, precision, run);
      point = Rounding.strictlyFeasiblePoint(sdp, estimate);
      if (point.isEmpty()) {
        multiplier = roundedMultiplier(feasibility, estimate, run);
      }
    }
    return new Interior(point, multiplier);
  }

  /** Returns the multiplier that adds up the constant diagonal entries that are not positive. */
  private static Optional<List<SymmetricMatrix>> vanishingDiagonal(Sdp sdp) {
    List<SymmetricMatrix> z = new ArrayList<>();
    for (Pencil block : sdp.blocks()) {
      z.add(
          SymmetricMatrix.of(
              block.size(),
              (i, j) ->
                  i == j && isConstantAtMostZero(block.entry(i, i))
                      ? Rational.ONE
                      : Rational.ZERO));
    }
    return Optional.of(z).filter(candidate -> isUseful(sdp, candidate));
  }

  private static Optional<List<SymmetricMatrix>> roundedMultiplier(
      Sdp feasibility, Estimate estimate, Run run) {
    for (List<List<List<Rational>>> range : RationalRange.guesses(estimate, run)) {
      RationalDual dual = new RationalDual(feasibility, estimate, range);
      // First leave <Z, A0> free, in the hope that it is negative; then ask for 0.
      for (int first = 1; first >= 0; first--) {
        run.checkAlive();
        Optional<List<SymmetricMatrix>> z =
            dual.with(
                first, feasibility.objective(), candidate -> isUseful(feasibility, candidate));
        if (z.isPresent()) {
          return z;
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isUseful(Sdp sdp, List<SymmetricMatrix> z) {
    return !Vectors.isZero(Matrices.flatten(z)) && isConstantAtMostZero(sdp.pairing(z));
  }

  private static boolean isConstantAtMostZero(List<Rational> affine) {
    return affine.get(0).signum() <= 0 && Vectors.isZero(Vectors.tail(affine));
  }
}
