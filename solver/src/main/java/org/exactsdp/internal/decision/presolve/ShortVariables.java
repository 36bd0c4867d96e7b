package org.exactsdp.internal.decision.presolve;

import java.util.List;
import java.util.stream.IntStream;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.lattice.Lattice;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.run.Run;

/**
 * Chooses variables in which a pencil has short coefficients. The exact engine pays for every bit
 * of the answer, and elimination, or a user's change of variables, can add many that mean nothing.
 */
final class ShortVariables {
  /** Past this many variables the reduction costs more than it can save. */
  private static final int MOST_VARIABLES = 24;

  /** The old variables stay, sparse as they may be, unless the new ones need this share of bits. */
  private static final double WORTHWHILE = 0.85;

  private ShortVariables() {}

  static boolean takes(int n) {
    return n > 0 && n <= MOST_VARIABLES;
  }

  /** Returns the change of variables, for the entries of integer blocks with independent Ai. */
  static AffineMap of(List<SparseVector> entries, int n, Run run) {
    // A0 comes last, so that the others never take it up and it takes up all of them.
    Matrix rows = Matrix.of(n + 1, entries.size(), (i, j) -> entries.get(j).get((i + 1) % (n + 1)));
    Matrix dependence = rows.transpose().kernel(run);
    int size = n + 1 - dependence.columns();
    Matrix reduced = Lattice.shortSpan(Matrix.of(size, rows.columns(), rows::get), n, run);
    Matrix combinations =
        Matrix.of(
            n + 1,
            n + 1,
            (i, j) ->
                i == size
                    ? dependence.get(j, 0).divide(dependence.get(n, 0))
                    : j < size ? reduced.get(i, j) : Scalar.ZERO);
    if (bits(combinations.times(rows)) > WORTHWHILE * bits(rows)) {
      return AffineMap.identity(n);
    }
    Matrix change = combinations.scale(combinations.get(n, n).inverse());
    return new AffineMap(
        n,
        IntStream.range(0, n)
            .mapToObj(x -> SparseVector.of(change.column(x)).moved(y -> (y + 1) % (n + 1)))
            .toList());
  }

  private static long bits(Matrix integers) {
    return integers.entries().stream()
        .mapToLong(entry -> entry.rational().numerator().abs().bitLength())
        .sum();
  }
}
