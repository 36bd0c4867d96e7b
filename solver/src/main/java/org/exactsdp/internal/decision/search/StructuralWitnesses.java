package org.exactsdp.internal.decision.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Definiteness;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.run.Run;

/** The witnesses that a program shows on its face. They cost nothing, and need no digits. */
final class StructuralWitnesses {
  private StructuralWitnesses() {}

  /** Returns the multiplier that adds up the constant diagonal entries that are not positive. */
  static Optional<List<Matrix>> exposing(SparseSdp sdp) {
    List<Matrix> z = new ArrayList<>();
    for (Block block : sdp.blocks()) {
      z.add(
          Matrix.symmetric(
              block.size(),
              (i, j) ->
                  i == j && block.get(i, i).isConstant() && block.get(i, i).get(0).signum() <= 0
                      ? Scalar.ONE
                      : Scalar.ZERO));
    }
    return z.stream().allMatch(Matrix::isZero) ? Optional.empty() : Optional.of(z);
  }

  /**
   * Returns the sum of the unit directions that keep every block and do not raise the objective.
   */
  static Optional<List<Scalar>> direction(SparseSdp sdp, Run run) {
    int n = sdp.variableCount();
    BitSet rises = new BitSet();
    BitSet falls = new BitSet();
    for (Block block : sdp.blocks()) {
      for (int i = 0; i < block.size(); i++) {
        mark(block.get(i, i), rises, falls);
      }
    }
    BitSet onDiagonal = (BitSet) rises.clone();
    onDiagonal.or(falls);
    mark(sdp.objective(), falls, rises);
    List<Scalar> d = new ArrayList<>();
    for (int i = 1; i <= n; i++) {
      int variable = i;
      Scalar sign = Scalar.of(rises.get(i) ? 1 : -1);
      boolean keeps =
          onDiagonal.get(i)
              && rises.get(i) != falls.get(i)
              && sdp.blocks().stream()
                  .allMatch(
                      block ->
                          Definiteness.semidefiniteRank(
                                  block.coefficient(variable).scale(sign), run)
                              .isPresent());
      d.add(keeps ? sign : Scalar.ZERO);
    }
    return d.stream().allMatch(Scalar::isZero) ? Optional.empty() : Optional.of(d);
  }

  private static void mark(SparseVector affine, BitSet positive, BitSet negative) {
    for (int k = 0; k < affine.count(); k++) {
      (affine.value(k).signum() > 0 ? positive : negative).set(affine.place(k));
    }
  }
}
