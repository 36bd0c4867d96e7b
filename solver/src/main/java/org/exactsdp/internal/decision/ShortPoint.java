package org.exactsdp.internal.decision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.lifting.DenseElimination;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.Definiteness;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.SecondOrderCone;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.run.Run;

/**
 * Looks for a shorter rational point in the face of a given one. The first variables, which are the
 * ones that a user reads, are the face's parameters, and each is rounded on its own scale.
 */
final class ShortPoint {
  /** Numbers of so many bits are short enough. */
  private static final int SHORT_BITS = 12;

  /** Nobody reads the point of a program with more variables or entries. */
  private static final int MOST_NUMBERS = 300;

  private ShortPoint() {}

  /** Returns a point with the same kernels and value, or x if none is shorter. */
  static List<Scalar> near(SparseProgram program, List<Scalar> x, Run run) {
    SparseSdp sdp = program.sdp();
    int n = sdp.variableCount();
    int height = height(x);
    if (height <= SHORT_BITS
        || Math.max(n, sdp.entryCount()) > MOST_NUMBERS
        || !sdp.field().isRationals()
        || !Fields.fieldOf(x).isRationals()
        || sdp.blocks().stream().anyMatch(block -> block instanceof SecondOrderCone)) {
      return x;
    }
    List<SparseVector> equations = new ArrayList<>(program.equalities());
    equations.add(sdp.objective().plus(sdp.objective().at(x).negate()));
    sdp.blocks().forEach(block -> equations.addAll(block.times(block.at(x).kernel(run))));
    if (LinearSystem.independentColumns(n, equations, run).length == n) {
      return x;
    }
    List<OptionalInt> ranks = ranks(sdp, x, run);
    Optional<AffineMap> face =
        new DenseElimination(n, equations, Comparator.reverseOrder(), run::checkAlive).solutions();
    for (int bits = 0;
        face.isPresent() && !ranks.contains(OptionalInt.empty()) && bits < height;
        bits += 1 + bits / 4) {
      List<Scalar> parameters = new ArrayList<>();
      for (int j = 1; j <= face.get().dimension(); j++) {
        parameters.add(
            rounded(
                x.get(face.get().coordinates().indexOf(SparseVector.unit(j))).rational(), bits));
      }
      List<Scalar> moved = face.get().at(parameters);
      if (ranks(sdp, moved, run).equals(ranks)) {
        return height(moved) < height ? moved : x;
      }
    }
    return x;
  }

  /** Keeps so many bits after the first, but none below 2^(-2 bits). */
  private static Scalar rounded(Rational number, int bits) {
    int unit = number.isZero() ? 0 : Math.max(Dyadics.log2(number) - bits, -2 * bits);
    return Scalar.of(Dyadics.scale(Dyadics.round(Dyadics.scale(number, -unit), 0), unit));
  }

  private static List<OptionalInt> ranks(SparseSdp sdp, List<Scalar> x, Run run) {
    return sdp.at(x).stream().map(value -> Definiteness.semidefiniteRank(value, run)).toList();
  }

  private static int height(List<Scalar> x) {
    return x.stream().mapToInt(Scalar::height).max().orElse(0);
  }
}
