package org.exactsdp.internal.numeric;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.rational.Dyadics;
import org.exactsdp.internal.exact.rational.Ldl;
import org.exactsdp.internal.exact.rational.Pencils;
import org.exactsdp.internal.exact.rational.Sdp;
import org.exactsdp.internal.exact.rational.Vectors;
import org.exactsdp.internal.run.Run;

/** Rational points near floating-point ones. Whatever is returned has been checked exactly. */
public final class Rounding {
  private Rounding() {}

  /** Looks for a point at which every block is positive definite. The Ai are independent. */
  public static Optional<List<Rational>> strictlyFeasiblePoint(Sdp sdp, Run run) {
    Sdp feasibility = sdp.withObjective(Vectors.zero(sdp.variableCount() + 1));
    Optional<List<Rational>> point = originIfStrictlyFeasible(sdp);
    for (Precision precision : Precision.ladder(sdp)) {
      if (point.isEmpty()) {
        point = strictlyFeasiblePoint(sdp, CentralPath.follow(feasibility, precision, run));
      }
    }
    return point;
  }

  /** Returns a short point near the estimate at which every block is positive definite. */
  public static Optional<List<Rational>> strictlyFeasiblePoint(Sdp sdp, Estimate estimate) {
    return coarsest(estimate.point(), x -> Optional.of(x).filter(y -> isStrictlyFeasible(sdp, y)));
  }

  /** Returns the point 0 if every block is positive definite there. */
  public static Optional<List<Rational>> originIfStrictlyFeasible(Sdp sdp) {
    return Optional.of(Vectors.zero(sdp.variableCount())).filter(x -> isStrictlyFeasible(sdp, x));
  }

  private static boolean isStrictlyFeasible(Sdp sdp, List<Rational> x) {
    for (Pencil block : sdp.blocks()) {
      if (!Ldl.isDefinite(Pencils.at(block, x))) {
        return false;
      }
    }
    return true;
  }

  /**
   * If an attempt succeeds on a vector, returns its success on the coarsest rounding that works.
   */
  static <T> Optional<T> coarsest(
      List<Rational> vector, Function<List<Rational>, Optional<T>> attempt) {
    Optional<T> finest = attempt.apply(vector);
    int length = Vectors.commonDenominator(vector).bitLength();
    for (int bits = 0; finest.isPresent() && bits < length; bits += 1 + bits / 2) {
      Optional<T> coarse = attempt.apply(Dyadics.round(vector, bits));
      if (coarse.isPresent()) {
        return coarse;
      }
    }
    return finest;
  }
}
