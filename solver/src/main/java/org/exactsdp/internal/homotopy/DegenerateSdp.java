package org.exactsdp.internal.homotopy;

import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.internal.linear.OptimalPair;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.run.Run;

/**
 * The algorithm DegenerateSDP of Henrion, Naldi and Safey El Din. It perturbs the pencil by εB with
 * B positive definite, follows the critical points of every rank to ε = 0, and picks the best limit
 * that is feasible. The Ai must be linearly independent.
 */
public final class DegenerateSdp {
  private DegenerateSdp() {}

  /**
   * Returns a minimiser, or nothing if no point is feasible. The objective must grow along every d
   * other than 0 with d1 A1 + ... + dn An positive semidefinite, which keeps the perturbed
   * minimisers bounded.
   */
  public static Optional<Minimiser> minimize(Sdp sdp, Run run) {
    if (sdp.variableCount() == 0) {
      return Minimiser.at(AlgebraicPoint.of(List.of()), sdp, run);
    }
    LimitPoints limits =
        LimitPoints.ofAllRanks(
            LimitPoints.Problem.inX(sdp, Vectors.zero(sdp.variableCount())), run);
    return Minimiser.among(limits.untilted(), sdp, run);
  }

  /** Returns a feasible point if there is one: the one of least trace, which always qualifies. */
  public static Optional<Minimiser> feasiblePoint(Sdp sdp, Run run) {
    return minimize(sdp.withObjective(sdp.trace()), run);
  }

  /**
   * Returns an optimal x with a dual matrix that proves it so, if there is such a pair. Both then
   * stay bounded along the line on which the pencil and the objective are perturbed together.
   */
  public static Optional<OptimalPair> optimalPair(Sdp sdp, AlgebraicNumber value, Run run) {
    LimitPoints limits =
        LimitPoints.ofAllRanks(LimitPoints.Problem.joint(sdp, KktSystem.anyRanks(sdp)), run);
    return Minimiser.among(
            limits.untilted().withValue(sdp.objective(), value), sdp.withDualMatrix(), run)
        .map(pair -> OptimalPair.split(pair.value(), pair.point(), sdp.variableCount()));
  }
}
