package org.exactsdp.internal.zerodim;

import java.util.Arrays;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.kernels.RowProducts;

/**
 * One F4 matrix, cut down to the rows that gave new rules. The pivots are known, so the tails are
 * one product: minus the inverse of the pivots' columns, times the other columns.
 */
final class TraceStep {
  private final Reduction reduction;
  private final int support;
  private final int[] firsts;
  private final int[] tails;
  private final int[] results;
  private final int[] inverseRows;

  /**
   * @param reduction whose result has the tails' columns, then the pivots', then those that are 0
   * @param support the number of the tails' columns
   * @param firsts for each rule, the first of those columns that is below its lead
   * @param address where the tails go in memory
   */
  TraceStep(Reduction reduction, int support, int[] firsts, int address) {
    this.reduction = reduction;
    this.support = support;
    this.firsts = firsts;
    tails = RowProducts.starts(address, firsts.length, RowProducts.padded(support));
    results = RowProducts.starts(0, firsts.length, reduction.stride());
    inverseRows = RowProducts.starts(firsts.length, firsts.length, 2 * firsts.length);
  }

  Reduction reduction() {
    return reduction;
  }

  /** Returns where a rule's tail is in memory. */
  int address(int rule) {
    return tails[rule];
  }

  int end() {
    return tails[0] + tails.length * RowProducts.padded(support);
  }

  long multiplyAdds() {
    return reduction.multiplyAdds() + (long) tails.length * tails.length * (support + tails.length);
  }

  /** Throws {@link UnluckyException} unless the matrix has the shape that was learnt. */
  void replay(PrimeField field, Kernels kernels, Workspace workspace) {
    reduction.run(field, kernels, workspace);
    int rules = tails.length;
    for (int row = 0; row < rules; row++) {
      requireZero(workspace.result, results[row], support + rules, reduction.width());
      copyTransposed(workspace.result, row, workspace.square);
    }
    if (workspace.echelon.invert(field, workspace.square, rules) < rules) {
      throw new UnluckyException("a pivot of the trace vanished");
    }
    double[] memory = workspace.memory;
    Arrays.fill(memory, tails[0], end(), 0);
    RowProducts.add(
        field,
        memory,
        tails,
        workspace.square,
        inverseRows,
        workspace.result,
        results,
        RowProducts.padded(support));
    for (int rule = 0; rule < rules; rule++) {
      requireZero(memory, tails[rule], 0, firsts[rule]);
    }
  }

  private void copyTransposed(double[] result, int row, double[] square) {
    for (int pivot = 0; pivot < tails.length; pivot++) {
      square[2 * tails.length * pivot + row] = result[results[row] + support + pivot];
    }
  }

  private static void requireZero(double[] values, int start, int from, int to) {
    for (int i = start + from; i < start + to; i++) {
      if (values[i] != 0) {
        throw new UnluckyException("a monomial appeared that the trace lacks");
      }
    }
  }
}
