package org.exactsdp.internal.exact.matrix;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.definite.RoundedMatrix;
import org.exactsdp.internal.exact.lifting.ModularEchelon;
import org.exactsdp.internal.exact.rational.Ldl;
import org.exactsdp.internal.floating.Precision;
import org.exactsdp.internal.run.Run;

/** Exact tests on symmetric matrices. Only small rational ones are eliminated. */
public final class Definiteness {
  private static final int SMALL_SIZE = 10;

  /** Elimination makes numbers as long as the size times the entries' length. */
  private static final int SMALL_BITS = 1000;

  private Definiteness() {}

  public static boolean isDefinite(Matrix matrix, Run run) {
    Optional<Boolean> quick =
        isSmall(matrix)
            ? Optional.empty()
            : RoundedMatrix.isDefinite(matrix, Precision.DOUBLE_BITS, run);
    return quick.orElseGet(() -> rank(matrix, true, run).orElse(-1) == matrix.rows());
  }

  /** Returns the rank; empty exactly if the matrix is not positive semidefinite. */
  public static OptionalInt semidefiniteRank(Matrix matrix, Run run) {
    return rank(matrix, false, run);
  }

  /**
   * The part of a symmetric matrix on a basis of its columns is regular, and the matrix is
   * semidefinite exactly if that part is definite. A prime finds the basis, and an exact kernel
   * confirms it.
   */
  private static OptionalInt rank(Matrix matrix, boolean beyondDoubles, Run run) {
    int size = matrix.rows();
    if (size == 1) {
      int sign = matrix.get(0, 0).signum();
      return sign < 0 ? OptionalInt.empty() : OptionalInt.of(sign);
    }
    if (isSmall(matrix)) {
      return Ldl.semidefiniteRank(SymmetricMatrix.of(size, (i, j) -> matrix.get(i, j).rational()));
    }
    ModularEchelon echelon = ModularEchelon.of(size, matrix.sparseRows(), run::checkAlive);
    while (!echelon.hasFullRank() && echelon.kernel().isEmpty()) {
      echelon = echelon.again();
    }
    int[] basis = IntStream.range(0, size).filter(echelon::isPivot).toArray();
    Matrix regular = matrix.select(basis, basis);
    int bits = beyondDoubles && basis.length == size ? 128 : Precision.DOUBLE_BITS;
    for (; ; bits = Math.max(128, 2 * bits)) {
      Optional<Boolean> definite = RoundedMatrix.isDefinite(regular, bits, run);
      if (definite.isPresent()) {
        return definite.get() ? OptionalInt.of(basis.length) : OptionalInt.empty();
      }
    }
  }

  private static boolean isSmall(Matrix matrix) {
    int size = matrix.rows();
    return size <= 1
        || (size <= SMALL_SIZE
            && matrix.entries().stream()
                .allMatch(e -> e.isRational() && e.height() * size <= SMALL_BITS));
  }
}
