package org.exactsdp.internal.exact.matrix;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.exactsdp.internal.exact.definite.RoundedMatrix;
import org.exactsdp.internal.exact.lifting.ModularEchelon;
import org.exactsdp.internal.floating.Precision;
import org.exactsdp.internal.run.Run;

/** Exact tests on symmetric matrices. None is eliminated in exact numbers. */
public final class Definiteness {
  /** From this size on, a matrix is first searched for symmetry. */
  private static final int SYMMETRY_ROWS = 48;

  private Definiteness() {}

  public static boolean isDefinite(Matrix matrix, Run run) {
    return rank(matrix, true, run).orElse(-1) == matrix.rows();
  }

  public static boolean areDefinite(List<Matrix> blocks, Run run) {
    return blocks.stream().allMatch(block -> isDefinite(block, run));
  }

  public static boolean areSemidefinite(List<Matrix> blocks, Run run) {
    return blocks.stream().allMatch(block -> semidefiniteRank(block, run).isPresent());
  }

  /** Returns the rank; empty exactly if the matrix is not positive semidefinite. */
  public static OptionalInt semidefiniteRank(Matrix matrix, Run run) {
    return rank(matrix, false, run);
  }

  /** May also be empty for a singular matrix, if only the full rank is of use. */
  private static OptionalInt rank(Matrix matrix, boolean onlyFull, Run run) {
    int size = matrix.rows();
    Optional<JordanAlgebra> algebra =
        size < SYMMETRY_ROWS ? Optional.empty() : JordanAlgebra.containing(matrix, size / 4, run);
    if (algebra.isPresent()) {
      Matrix form = algebra.get().traceForm(matrix);
      OptionalInt own = rank(form, onlyFull, run);
      return own.isEmpty()
          ? own
          : OptionalInt.of(own.getAsInt() == form.rows() ? size : algebra.get().rank(form, run));
    }
    for (int i = 0; i < size; i++) {
      int sign = matrix.get(i, i).signum();
      if (sign < 0 || (sign == 0 && (onlyFull || !isZeroRow(matrix, i)))) {
        return OptionalInt.empty();
      }
    }
    int[] used = IntStream.range(0, size).filter(i -> !matrix.get(i, i).isZero()).toArray();
    if (used.length <= 1) {
      return OptionalInt.of(used.length);
    }
    return rankOfPositiveDiagonal(used.length == size ? matrix : matrix.select(used, used), run);
  }

  private static boolean isZeroRow(Matrix matrix, int row) {
    return IntStream.range(0, matrix.rows()).allMatch(j -> matrix.get(row, j).isZero());
  }

  /**
   * The part of a symmetric matrix on a basis of its columns is regular, and the matrix is
   * semidefinite exactly if that part is definite. A prime finds the basis, and an exact kernel
   * confirms it.
   */
  private static OptionalInt rankOfPositiveDiagonal(Matrix matrix, Run run) {
    int size = matrix.rows();
    Optional<Boolean> definite = RoundedMatrix.isDefinite(matrix, Precision.DOUBLE_BITS, run);
    // Entries were mostly rounded to the length that keeps the matrix definite.
    int height = IntStream.range(0, size).map(i -> matrix.get(i, i).height()).min().orElse(0);
    if (definite.isEmpty() && height > Precision.DOUBLE_BITS) {
      definite = RoundedMatrix.isDefinite(matrix, longer(Precision.DOUBLE_BITS, height), run);
    }
    if (definite.isPresent()) {
      return definite.get() ? OptionalInt.of(size) : OptionalInt.empty();
    }
    ModularEchelon echelon = ModularEchelon.of(size, matrix.sparseRows(), run::checkAlive);
    while (!echelon.hasFullRank() && !hasTrueRank(matrix, echelon, run)) {
      echelon = echelon.again();
    }
    int[] basis = IntStream.range(0, size).filter(echelon::isPivot).toArray();
    Matrix regular = matrix.select(basis, basis);
    for (int bits = Precision.DOUBLE_BITS; definite.isEmpty(); bits = longer(bits, height)) {
      definite = RoundedMatrix.isDefinite(regular, bits, run);
    }
    return definite.get() ? OptionalInt.of(basis.length) : OptionalInt.empty();
  }

  private static int longer(int bits, int height) {
    return Math.max(128, bits < height && height < 8 * bits ? height + 16 : 2 * bits);
  }

  private static boolean hasTrueRank(Matrix matrix, ModularEchelon echelon, Run run) {
    return BorderedMinors.suit(matrix)
        ? BorderedMinors.span(
            matrix, IntStream.range(0, matrix.rows()).filter(echelon::isPivot).toArray(), run)
        : echelon.kernel().isPresent();
  }
}
