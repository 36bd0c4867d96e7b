package org.exactsdp.internal.sos;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.lattice.NullVectors;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.interior.ApproximateSolution;
import org.exactsdp.internal.interior.CentralPath;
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

  /** The field of a small program's face is in reach, so that needs fewer digits here. */
  private static final int BITS_PER_ROW = 64;

  private RationalFace() {}

  /** Returns the program, or a part of it, that seems to have an interior point. */
  static Optional<GramProgram> of(GramProgram gram, Run run) {
    return gram.moments(run).flatMap(moments -> of(gram, moments, run));
  }

  private static Optional<GramProgram> of(GramProgram gram, SparseSdp moments, Run run) {
    if (moments.variableCount() == 0) {
      return Optional.of(gram);
    }
    int[] sizes = gram.blocks().stream().mapToInt(Block::size).toArray();
    int most = Math.min(MOST_BITS, BITS_PER_ROW * Arrays.stream(sizes).max().orElse(0));
    CentralPath path = new CentralPath(moments, run);
    boolean reached = true;
    for (int bits = FIRST_BITS; bits <= most && reached; bits *= 2) {
      run.progress("following the moments to " + bits * 3 / 10 + " digits");
      reached = path.advance(bits).isPresent();
      ApproximateSolution estimate = path.latest();
      Rational gap = estimate.primalValue().subtract(estimate.dualValue()).abs();
      if (estimate.dualValue().compareTo(gap) > 0) {
        return Optional.of(gram);
      }
      if (estimate.primalValue().add(gap).signum() < 0) {
        break;
      }
      List<Matrix> bases =
          IntStream.range(0, sizes.length)
              .mapToObj(b -> annulled(estimate, b, sizes[b], run))
              .toList();
      if (bases.stream().anyMatch(basis -> basis.rows() < basis.columns())) {
        // Vectors from too few digits seldom let the equations be solved at all.
        GramProgram smaller = gram.within(bases, run);
        Optional<SparseSdp> fewer = smaller.moments(run);
        if (fewer.isPresent()) {
          return of(smaller, fewer.get(), run);
        }
      }
    }
    return Optional.empty();
  }

  /** The moment of a square in f is as small as the gap, however slowly the moments converge. */
  private static Matrix annulled(ApproximateSolution estimate, int block, int size, Run run) {
    int bits = estimate.precision();
    BigInteger[][] form = new BigInteger[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        Rational entry = Dyadics.scale(estimate.primal(block, i, j), bits);
        form[i][j] = Dyadics.nearestInteger(entry.numerator(), entry.denominator());
      }
    }
    List<BigInteger[]> vectors =
        NullVectors.of(form, bits, Math.min(bits - 8, estimate.bits()), run);
    return Matrix.of(vectors.size(), size, (i, j) -> Scalar.of(vectors.get(i)[j]));
  }
}
