package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.lattice.Lattice;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.rational.Dyadics;
import org.exactsdp.internal.exact.rational.Echelon;
import org.exactsdp.internal.exact.rational.Ldl;
import org.exactsdp.internal.exact.rational.Matrices;
import org.exactsdp.internal.exact.rational.Sdp;
import org.exactsdp.internal.exact.rational.Vectors;
import org.exactsdp.internal.numeric.CentralPath;
import org.exactsdp.internal.numeric.Estimate;
import org.exactsdp.internal.numeric.Precision;
import org.exactsdp.internal.numeric.Rounding;
import org.exactsdp.internal.run.Run;

/**
 * Looks for a rational Gram matrix with floating point, and checks it exactly.
 *
 * <p>On the boundary the face is often irrational, as the polynomial's real zeros are, and still
 * holds rational points. Their squares are the integer vectors v that the dual matrix Z
 * annihilates: these open a basis that is reduced under the form Z, and a leap in length follows
 * them.
 */
final class RoundedGram {
  private static final int LEAP_BITS = 4;

  /** Exact lattice reduction of more rows takes longer than it is likely to be worth. */
  private static final int MOST_LATTICE_ROWS = 40;

  private RoundedGram() {}

  static Optional<List<Scalar>> find(GramProgram gram, Run run) {
    int n = gram.variableCount();
    SparseSdp sdp = new SparseSdp(NumberField.RATIONALS, n, SparseVector.ZERO, gram.blocks());
    return LinearSystem.solve(n, gram.equations(), run)
        .map(
            space ->
                space.compose(
                    AffineMap.keeping(
                        space.dimension(),
                        LinearSystem.independentColumns(
                            space.dimension(), sdp.on(space).entries(), run))))
        .flatMap(
            space ->
                find(Programs.dense(sdp.on(space)), run)
                    .map(y -> space.at(y.stream().map(Scalar::of).toList())));
  }

  /** Takes a feasibility program. With no unknowns, finding nothing means that there is nothing. */
  static Optional<List<Rational>> find(Sdp sdp, Run run) {
    if (sdp.blocks().stream().allMatch(block -> Ldl.isSemidefinite(block.matrix(0)))) {
      return Optional.of(Vectors.zero(sdp.variableCount()));
    }
    if (sdp.variableCount() == 0 || run.options().method() != SolverOptions.Method.AUTO) {
      return Optional.empty();
    }
    for (Precision precision : Precision.ladder(sdp)) {
      Estimate estimate = CentralPath.follow(sdp, precision, run);
      if (!estimate.converges()) {
        break;
      }
      Optional<List<Rational>> point =
          Rounding.strictlyFeasiblePoint(sdp, estimate).or(() -> onSubface(sdp, estimate, run));
      if (point.isPresent()) {
        return point;
      }
    }
    return Optional.empty();
  }

  private static Optional<List<Rational>> onSubface(Sdp sdp, Estimate estimate, Run run) {
    List<List<List<Rational>>> kernels = new ArrayList<>();
    int[] dualRanks = estimate.dualRanks();
    for (int b = 0; b < dualRanks.length; b++) {
      int size = sdp.blocks().get(b).size();
      if (dualRanks[b] == 0 || size > MOST_LATTICE_ROWS) {
        kernels.add(List.of());
      } else {
        kernels.add(
            Echelon.of(size, annihilated(estimate.dual(b), size - dualRanks[b], run)).kernel());
      }
    }
    return Subface.orthogonalTo(sdp, kernels)
        .flatMap(face -> find(face.sdp(), run).map(face.space()::at));
  }

  /** Guesses the integer vectors, at most so many, on which a nearly singular form vanishes. */
  private static List<List<Rational>> annihilated(SymmetricMatrix z, int most, Run run) {
    Optional<List<List<Rational>>> basis = Lattice.reduce(z, run::checkAlive);
    if (basis.isEmpty()) {
      return List.of();
    }
    SymmetricMatrix lengths = Matrices.congruent(z, basis.get());
    int count = 0;
    int widest = LEAP_BITS;
    int longest = Integer.MIN_VALUE;
    for (int k = 1; k <= most; k++) {
      longest = Math.max(longest, Dyadics.log2(lengths.get(k - 1, k - 1)));
      int leap = Dyadics.log2(lengths.get(k, k)) - longest;
      if (leap > widest) {
        widest = leap;
        count = k;
      }
    }
    return basis.get().subList(0, count);
  }
}
