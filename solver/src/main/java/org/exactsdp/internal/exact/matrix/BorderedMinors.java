package org.exactsdp.internal.exact.matrix;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;

/**
 * Minors of a small matrix without division, which in a field of high degree is the dearest step.
 */
final class BorderedMinors {
  private static final int MOST_ROWS = 7;

  private BorderedMinors() {}

  /** Tells whether minors cost less than a kernel does. */
  static boolean suit(Matrix matrix) {
    return matrix.rows() <= MOST_ROWS && Fields.fieldOf(matrix.entries()).degree() > matrix.rows();
  }

  /** Tells whether a regular principal part of a symmetric matrix has the rank of the whole. */
  static boolean span(Matrix matrix, int[] basis, Run run) {
    int[] others =
        IntStream.range(0, matrix.rows()).filter(i -> Arrays.binarySearch(basis, i) < 0).toArray();
    int[] order = IntStream.concat(Arrays.stream(basis), Arrays.stream(others)).toArray();
    Minors<Scalar> minors =
        new Minors<>(
            () -> Scalar.ZERO,
            Scalar.ONE,
            (sum, sign, row, column, smaller) -> {
              run.checkAlive();
              return sum.add(
                  matrix
                      .get(order[row], order[column])
                      .multiply(Scalar.of(sign))
                      .multiply(smaller));
            },
            UnaryOperator.identity());
    int part = (1 << basis.length) - 1;
    return IntStream.range(basis.length, order.length)
        .allMatch(
            i ->
                IntStream.rangeClosed(basis.length, i)
                    .allMatch(j -> minors.of(part | (1 << i), part | (1 << j)).isZero()));
  }
}
