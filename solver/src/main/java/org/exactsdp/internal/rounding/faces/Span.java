package org.exactsdp.internal.rounding.faces;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.lattice.ShortKernels;
import org.exactsdp.internal.exact.lifting.ModularEchelon;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.run.Run;

/**
 * The range that an approximate matrix shows, as the digits of its reduced echelon form. The limit
 * of the central path is of no use, but this form belongs to the limit's whole face.
 */
public final class Span {
  private final PivotedLdl factors;
  private final int bits;
  private final int gap;
  private final int[] pivots;
  private final int[] others;

  private Span(PivotedLdl factors, int bits) {
    this.factors = factors;
    this.bits = bits;
    pivots = factors.pivots();
    others = factors.others();
    gap = factors.gap();
  }

  /** Returns the span with so many bits after the point; empty if no gap shows the rank. */
  static Optional<Span> of(BlockDigits matrix, int bits, Run run) {
    int rank = matrix.rank();
    // Rows in their own order give shorter entries than the largest pivots do: in a moment matrix,
    // the monomials of least degree. A small kernel has its identity in the first rows.
    boolean fromFirst = 2 * rank <= matrix.size();
    Optional<Span> safest = pivoted(new PivotedLdl(matrix, bits, fromFirst), rank, 0, bits, run);
    if (safest.isEmpty() || safest.get().gap < 16) {
      return safest;
    }
    int gap = safest.get().gap;
    return pivoted(new PivotedLdl(matrix, bits, fromFirst), rank, gap / 8, bits, run)
        .filter(natural -> 4 * natural.gap >= 3 * gap)
        .or(() -> safest);
  }

  private static Optional<Span> pivoted(
      PivotedLdl factors, int rank, int slack, int bits, Run run) {
    for (int k = 0; k < rank; k++) {
      run.checkAlive();
      if (!factors.step(slack)) {
        return Optional.empty();
      }
    }
    return Optional.of(new Span(factors, bits)).filter(span -> span.gap >= 3);
  }

  /** The entries have up to this many right bits, and at least half as many. */
  int gap() {
    return gap;
  }

  int rank() {
    return pivots.length;
  }

  int nullity() {
    return others.length;
  }

  /** Returns a column of the echelon form, counted among those that are no pivots. */
  BigInteger[] column(int index) {
    return factors.combination(others[index]);
  }

  Face face(Matrix echelon) {
    return new Face(pivots, others, echelon);
  }

  /** Guesses a rational face from too few digits for its entries one by one. */
  Optional<Face> byShortKernel(Run run) {
    int size = rank() + nullity();
    if (size > ShortKernels.MAX_SIZE) {
      return Optional.empty();
    }
    BigInteger[][] columns = new BigInteger[size][rank()];
    for (int j = 0; j < size; j++) {
      if (j < nullity()) {
        columns[j] = column(j);
      } else {
        Arrays.fill(columns[j], BigInteger.ZERO);
        columns[j][j - nullity()] = BigInteger.ONE.shiftLeft(bits);
      }
    }
    return ShortKernels.of(columns, bits, gap / 2 - 1, run)
        .flatMap(kernel -> annulling(kernel, run));
  }

  /** Takes vectors with the other rows first, and then the pivots. */
  private Optional<Face> annulling(List<BigInteger[]> kernel, Run run) {
    List<SparseVector> equations =
        kernel.stream()
            .map(vector -> SparseVector.of(Arrays.stream(vector).map(Scalar::of).toList()))
            .toList();
    ModularEchelon echelon = ModularEchelon.of(rank() + nullity(), equations, run::checkAlive);
    return IntStream.range(0, nullity()).allMatch(echelon::isPivot)
        ? echelon
            .kernel()
            .map(rows -> face(Matrix.of(rank(), nullity(), (i, j) -> rows.get(i).get(j))))
        : Optional.empty();
  }
}
