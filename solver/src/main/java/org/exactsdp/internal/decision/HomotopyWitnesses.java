package org.exactsdp.internal.decision;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Rational;
import org.exactsdp.internal.homotopy.DegenerateSdp;
import org.exactsdp.internal.homotopy.DualMatrix;
import org.exactsdp.internal.homotopy.Minimiser;
import org.exactsdp.internal.linear.AffineSpace;
import org.exactsdp.internal.linear.OptimalPair;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.real.Reals;
import org.exactsdp.internal.run.Run;

/** Finds, without floating point, the plain witness of a verdict whenever one exists. */
final class HomotopyWitnesses {
  private HomotopyWitnesses() {}

  /** A dual matrix that proves one minimiser optimal proves them all, so any one will do. */
  static Optional<AlgebraicPoint> dualMatrix(Sdp sdp, Minimiser best, Run run) {
    DualMatrix dual = new DualMatrix(sdp, best.point(), run);
    return dual.semidefinitePair()
        .map(pair -> OptimalPair.split(best.value(), pair, sdp.variableCount()))
        .or(
            () ->
                dual.hasMany()
                    ? DegenerateSdp.optimalPair(sdp, best.value(), run)
                    : Optional.empty())
        .map(OptimalPair::z);
  }

  /** Returns a positive semidefinite Z with &lt;Ai, Z&gt; = 0 and &lt;A0, Z&gt; = -1. */
  static Optional<AlgebraicPoint> infeasibilityMatrix(Sdp sdp, Run run) {
    List<List<Rational>> equations =
        IntStream.rangeClosed(0, sdp.variableCount())
            .mapToObj(
                i -> Vectors.prepend(i == 0 ? Rational.ONE : Rational.ZERO, sdp.pairingWith(i)))
            .toList();
    Sdp cone = new Sdp(sdp.dualPencils(0), Vectors.zero(sdp.entryCount() + 1));
    return AffineSpace.solve(sdp.entryCount(), equations)
        .flatMap(
            space ->
                DegenerateSdp.feasiblePoint(cone.on(space), run)
                    .map(found -> Reals.map(found.point(), space.coordinates())));
  }
}
