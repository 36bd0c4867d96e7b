package org.exactsdp.internal.exact.matrix;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;

/**
 * Minors of a small matrix without division, which in a field of high degree is the dearest step.
 */
final class BorderedMinors {
  private static final int MOST_ROWS = 7;

  private final Matrix matrix;
  private final int[] rows;
  private final Run run;

  /** On the first rows, by the set of columns. */
  private final Map<Integer, Scalar> known = new HashMap<>(Map.of(0, Scalar.ONE));

  private BorderedMinors(Matrix matrix, int[] rows, Run run) {
    this.matrix = matrix;
    this.rows = rows;
    this.run = run;
  }

  /** Tells whether minors cost less than a kernel does. */
  static boolean suit(Matrix matrix) {
    return matrix.rows() <= MOST_ROWS && Fields.fieldOf(matrix.entries()).degree() > matrix.rows();
  }

  /** Tells whether a regular principal part of a symmetric matrix has the rank of the whole. */
  static boolean span(Matrix matrix, int[] basis, Run run) {
    BorderedMinors minors = new BorderedMinors(matrix, basis, run);
    int columns = Arrays.stream(basis).map(i -> 1 << i).sum();
    int[] others =
        IntStream.range(0, matrix.rows()).filter(i -> ((columns >> i) & 1) == 0).toArray();
    return Arrays.stream(others)
        .allMatch(
            i ->
                Arrays.stream(others)
                    .filter(j -> j <= i)
                    .allMatch(j -> minors.along(i, columns | (1 << j)).isZero()));
  }

  /** Expands, up to sign, the minor of this row and the first ones. */
  private Scalar along(int row, int columns) {
    Scalar sum = Scalar.ZERO;
    for (int rest = columns; rest != 0; rest &= rest - 1) {
      run.checkAlive();
      int column = Integer.numberOfTrailingZeros(rest);
      Scalar entry = matrix.get(row, column);
      sum =
          (entry.isZero() ? entry : entry.multiply(leading(columns ^ (1 << column)))).subtract(sum);
    }
    return sum;
  }

  private Scalar leading(int columns) {
    Scalar minor = known.get(columns);
    if (minor == null) {
      minor = along(rows[Integer.bitCount(columns) - 1], columns);
      known.put(columns, minor);
    }
    return minor;
  }
}
