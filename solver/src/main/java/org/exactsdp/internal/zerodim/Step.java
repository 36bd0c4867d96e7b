package org.exactsdp.internal.zerodim;

import java.util.Arrays;
import org.exactsdp.internal.modular.Kernels;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;

/**
 * One F4 matrix, cut down to the rows that gave new rules.
 *
 * @param reduction rewrites those rows
 * @param pivots the result column that each row must have as its pivot
 * @param support the result columns that the tails keep
 * @param empty the result columns that must come out 0
 * @param address where the tails go in memory
 */
@SuppressWarnings("ArrayRecordComponent")
record Step(Reduction reduction, int[] pivots, int[] support, int[] empty, int address) {
  int end() {
    return address + pivots.length * support.length;
  }

  long multiplyAdds() {
    return reduction.multiplyAdds() + (long) pivots.length * pivots.length * support.length;
  }

  /** Throws {@link UnluckyException} unless the matrix has the shape that was learnt. */
  void replay(PrimeField field, Kernels kernels, Workspace workspace) {
    reduction.run(field, kernels, workspace);
    int rank =
        DenseEchelon.reduce(field, kernels, workspace, pivots.length, reduction.width(), null);
    if (!Arrays.equals(pivots, 0, pivots.length, workspace.pivots, 0, rank)) {
      throw new UnluckyException("a pivot of the trace vanished");
    }
    store(workspace);
  }

  /** Moves the tails from the echelon form into memory. */
  void store(Workspace workspace) {
    for (int row = 0; row < pivots.length; row++) {
      store(
          workspace.result,
          row * reduction.width(),
          workspace.memory,
          address + row * support.length);
    }
  }

  private void store(double[] result, int start, double[] memory, int to) {
    for (int column : empty) {
      if (result[start + column] != 0) {
        throw new UnluckyException("a monomial appeared that the trace lacks");
      }
    }
    for (int s = 0; s < support.length; s++) {
      memory[to + s] = result[start + support[s]];
    }
  }
}
