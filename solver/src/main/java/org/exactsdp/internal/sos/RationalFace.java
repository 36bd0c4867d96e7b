package org.exactsdp.internal.sos;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.lattice.NullVectors;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.rational.Dyadics;
import org.exactsdp.internal.interior.CentralPath;
import org.exactsdp.internal.interior.Estimate;
import org.exactsdp.internal.run.Run;

/**
 * Looks for polynomials over Q in whose squares f has definite Gram matrices, and so rational ones.
 *
 * <p>If f has real zeros, the face of its Gram matrices lies over their field, which may be out of
 * reach. But the base of a rational square is an integer vector that the moment matrices annul, and
 * lattice reduction finds those without the field. This only proposes a smaller program.
 */
final class RationalFace {
  private static final int FIRST_BITS = 32;
  private static final int MOST_BITS = 1024;

  private RationalFace() {}

  /** Returns the program, or a part of it, that seems to have an interior point. */
  static Optional<GramProgram> of(GramProgram gram, Run run) {
    Optional<SparseSdp> moments = gram.moments(run);
    if (moments.isEmpty() || moments.get().variableCount() == 0) {
      return moments.map(none -> gram);
    }
    CentralPath path = new CentralPath(moments.get(), run);
    Set<List<Matrix>> tried = new HashSet<>();
    for (int bits = FIRST_BITS; bits <= MOST_BITS; bits *= 2) {
      run.progress("following the moments to " + bits * 3 / 10 + " digits");
      boolean reached = path.advance(bits).isPresent();
      Estimate estimate = path.latest();
      Rational gap = estimate.primalValue().subtract(estimate.dualValue()).abs();
      if (estimate.dualValue().compareTo(gap) > 0) {
        return Optional.of(gram);
      }
      if (estimate.primalValue().add(gap).signum() < 0) {
        break;
      }
      List<Matrix> bases =
          IntStream.range(0, gram.blocks().size())
              .mapToObj(b -> annulled(estimate, b, gram.blocks().get(b).size(), run))
              .toList();
      boolean smaller = bases.stream().anyMatch(basis -> basis.rows() < basis.columns());
      Optional<GramProgram> face =
          smaller && tried.add(bases) ? of(gram.within(bases, run), run) : Optional.empty();
      if (face.isPresent() || !reached) {
        return face;
      }
    }
    return Optional.empty();
  }

  /** Without strict complementarity the moments have only half the digits of the gap. */
  private static Matrix annulled(Estimate estimate, int block, int size, Run run) {
    int bits = estimate.precision();
    BigInteger[][] columns = new BigInteger[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        Rational entry = Dyadics.scale(estimate.primal(block, i, j), bits);
        columns[i][j] = Dyadics.nearestInteger(entry.numerator(), entry.denominator());
      }
    }
    List<BigInteger[]> vectors =
        NullVectors.of(columns, bits, Math.min(bits, estimate.bits()) / 2, run);
    return Matrix.of(vectors.size(), size, (i, j) -> Scalar.of(vectors.get(i)[j]));
  }
}
