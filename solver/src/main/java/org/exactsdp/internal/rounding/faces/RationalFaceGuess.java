package org.exactsdp.internal.rounding.faces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.lattice.Lattice;
import org.exactsdp.internal.exact.lifting.ModularEchelon;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.run.Run;

/**
 * Guesses rational faces from the other side of the path. There X Z is about μI, so an integer
 * vector v in the range of the limit of Z has v^T X v of the order of μ, however slowly Z itself
 * converges. Such vectors open a basis that is reduced under the form X, and a leap in length
 * follows them.
 */
public final class RationalFaceGuess {
  private static final int LEAP_BITS = 5;

  /** Past these the reduction costs more than further digits. */
  private static final int MOST_ROWS = 32;

  private static final int MOST_BITS = 320;

  private RationalFaceGuess() {}

  /** Returns the faces at the last leap, and if they differ those at the clearest. */
  public static List<List<Face>> guesses(List<BlockDigits> blocks, int rightBits, Run run) {
    if (rightBits > MOST_BITS || blocks.stream().anyMatch(b -> b.size() > MOST_ROWS)) {
      return List.of();
    }
    List<Face> last = new ArrayList<>();
    List<Face> clearest = new ArrayList<>();
    boolean differ = false;
    for (BlockDigits block : blocks) {
      int size = block.size();
      Matrix basis = Matrix.identity(size);
      int[] leaps = new int[size + 1];
      if (block.rank() > 0 && size > 1) {
        Matrix form = opposite(block, rightBits);
        Optional<Matrix> reduced = Lattice.reduce(form, run);
        if (reduced.isEmpty()) {
          return List.of();
        }
        basis = reduced.get().transpose();
        leaps = leaps(form.congruent(basis));
      }
      leaps[size] = LEAP_BITS;
      int most = 0;
      int best = 0;
      for (int k = 1; k <= block.rank(); k++) {
        if (leaps[k] >= LEAP_BITS) {
          most = k;
          best = leaps[k] > leaps[best] ? k : best;
        }
      }
      spannedBy(basis, most, run).ifPresent(last::add);
      spannedBy(basis, best, run).ifPresent(clearest::add);
      differ |= best != most;
    }
    return Stream.of(last, clearest)
        .limit(differ ? 2 : 1)
        .filter(faces -> faces.size() == blocks.size())
        .toList();
  }

  /** Returns the other side's block, without the digits that mean nothing. */
  private static Matrix opposite(BlockDigits block, int rightBits) {
    BlockDigits other =
        new BlockDigits(block.digits(), !block.dual(), block.block(), block.size(), 0);
    int least =
        IntStream.range(0, block.size())
            .map(i -> Dyadics.log2(other.get(i, i)))
            .min()
            .orElseThrow();
    int bits = Math.max(0, rightBits + 24 - least);
    return Matrix.symmetric(
        block.size(), (i, j) -> Scalar.of(BlockDigits.fixed(other.get(i, j), bits)));
  }

  /** Returns, for each k, by how many bits the square of vector k exceeds those before it. */
  private static int[] leaps(Matrix gram) {
    int[] leaps = new int[gram.rows() + 1];
    int longest = Integer.MIN_VALUE;
    for (int k = 1; k < gram.rows(); k++) {
      longest = Math.max(longest, Dyadics.log2(gram.get(k - 1, k - 1).rational()));
      leaps[k] = Dyadics.log2(gram.get(k, k).rational()) - longest;
    }
    return leaps;
  }

  /** Returns the face whose range the first columns span. */
  private static Optional<Face> spannedBy(Matrix basis, int count, Run run) {
    int size = basis.rows();
    Matrix vectors = basis.transpose();
    ModularEchelon echelon =
        ModularEchelon.of(
            size,
            IntStream.range(0, count).mapToObj(j -> SparseVector.of(vectors.row(j))).toList(),
            run::checkAlive);
    int[] bound = IntStream.range(0, size).filter(echelon::isPivot).toArray();
    int[] free = IntStream.range(0, size).filter(i -> !echelon.isPivot(i)).toArray();
    return echelon
        .kernel()
        .map(
            rows ->
                new Face(
                        free,
                        bound,
                        Matrix.of(free.length, bound.length, (i, j) -> rows.get(i).get(bound[j])))
                    .complement());
  }
}
