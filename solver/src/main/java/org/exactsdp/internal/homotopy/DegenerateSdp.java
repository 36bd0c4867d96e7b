package org.exactsdp.internal.homotopy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.limits.FeasibleLimit;
import org.exactsdp.internal.homotopy.limits.LimitPoints;
import org.exactsdp.internal.homotopy.systems.ExpandedSdp;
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
  public static Optional<FeasibleLimit> minimize(ExpandedSdp program, Run run) {
    SparseSdp sdp = program.rational();
    if (program.exact().variableCount() == 0) {
      List<Scalar> powers =
          Stream.iterate(Scalar.ONE, program.exact().field().generator()::multiply)
              .limit(program.degree())
              .skip(1)
              .toList();
      return FeasibleLimit.at(Fields.point(powers), sdp, run);
    }
    LimitPoints limits = LimitPoints.inX(program, SparseVector.ZERO, run);
    return FeasibleLimit.among(limits.untilted(), program, sdp, run);
  }

  /** Returns a feasible point if there is one: the one of least trace, which always qualifies. */
  public static Optional<FeasibleLimit> feasiblePoint(ExpandedSdp program, Run run) {
    return minimize(ExpandedSdp.of(program.exact().withObjective(program.exact().trace())), run);
  }

  /**
   * Returns a minimiser with a multiplier that proves it optimal, if there is one. A multiplier
   * that proves one minimiser optimal proves them all, so the point need not be the given one.
   */
  public static Optional<AlgebraicPair> proof(ExpandedSdp program, FeasibleLimit best, Run run) {
    DualMatrix dual = new DualMatrix(program, best.point(), run);
    return dual.semidefinitePair()
        .or(() -> dual.hasMany() ? jointLimit(program, best.value(), run) : Optional.empty())
        .map(pair -> AlgebraicPair.of(program, best.value(), pair));
  }

  /**
   * Returns an optimal x with a dual matrix that proves it so, if there is such a pair. Both then
   * stay bounded along the line on which the pencil and the objective are perturbed together.
   */
  private static Optional<AlgebraicPoint> jointLimit(
      ExpandedSdp program, AlgebraicNumber value, Run run) {
    SparseSdp sdp = program.rational();
    LimitPoints limits = LimitPoints.joint(program, run);
    return FeasibleLimit.among(
            limits.untilted().withValue(sdp.objective(), value), program, sdp.withMultiplier(), run)
        .map(FeasibleLimit::point);
  }
}
