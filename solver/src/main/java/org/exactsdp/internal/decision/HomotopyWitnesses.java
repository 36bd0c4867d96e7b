package org.exactsdp.internal.decision;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.DegenerateSdp;
import org.exactsdp.internal.homotopy.limits.FeasibleLimit;
import org.exactsdp.internal.homotopy.systems.ExpandedSdp;
import org.exactsdp.internal.run.Run;

/**
 * Finds, without floating point, the plain witness of a verdict whenever one exists. Unless the
 * field is Q, its generator follows the entries of a multiplier.
 */
final class HomotopyWitnesses {
  private HomotopyWitnesses() {}

  /** A dual matrix that proves one minimiser optimal proves them all, so any one will do. */
  static Optional<AlgebraicPoint> dualMatrix(ExpandedSdp sdp, FeasibleLimit best, Run run) {
    if (!sdp.exact().objective().isConstant()) {
      return DegenerateSdp.proof(sdp, best, run).map(pair -> pair.followedByGenerator(pair.z()));
    }
    List<Scalar> zero =
        new ArrayList<>(Collections.nCopies(sdp.rational().entryCount(), Scalar.ZERO));
    if (sdp.degree() > 1) {
      zero.add(sdp.exact().field().generator());
    }
    return Optional.of(Fields.point(zero));
  }

  /** Returns a positive semidefinite Z with &lt;Ai, Z&gt; = 0 and &lt;A0, Z&gt; = -1. */
  static Optional<AlgebraicPoint> infeasibilityMatrix(SparseSdp sdp, Run run) {
    List<SparseVector> equations = new ArrayList<>(sdp.pairings());
    equations.set(0, equations.get(0).plus(Scalar.ONE));
    int entries = sdp.entryCount();
    SparseSdp cone =
        new SparseSdp(sdp.field(), entries, SparseVector.ZERO, sdp.multiplierBlocks(0));
    return LinearSystem.solve(entries, equations, run)
        .flatMap(
            space -> {
              ExpandedSdp multipliers = ExpandedSdp.of(cone.on(space));
              return DegenerateSdp.feasiblePoint(multipliers, run)
                  .map(found -> multipliers.image(found.point(), space.coordinates()));
            });
  }
}
