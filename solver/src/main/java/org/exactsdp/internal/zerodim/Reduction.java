package org.exactsdp.internal.zerodim;

import java.util.Arrays;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.kernels.RowProducts;

/**
 * A straight-line program that rewrites some rows until only irreducible monomials are left. Rows
 * go through it a panel at a time: a column holds one coefficient of each, side by side in lanes,
 * so that applying rules is a dense matrix product.
 */
@SuppressWarnings("ArrayRecordComponent")
record Reduction(int columns, Panel[] panels, int[] resultColumns) {
  static final int NO_COLUMN = -1;

  /**
   * A row starts as -1 in the lead column, and memory[address + s] in columns[s] from s = first.
   */
  record Load(int leadColumn, int[] columns, int first, int address) {}

  /**
   * Rules with one multiplier and one support, applied to the places [from, to) of their tails.
   * Sums are left as they are, so the columns that are due get reduced first.
   */
  record Product(
      int[] due, int[] leadColumns, int[] addresses, int[] tailColumns, int from, int to) {}

  /** At most {@link Kernels#PANEL} rows, their products, and the result columns left to reduce. */
  record Panel(Load[] rows, Product[] products, int[] due) {}

  int rows() {
    return panels.length == 0
        ? 0
        : (panels.length - 1) * Kernels.PANEL + panels[panels.length - 1].rows.length;
  }

  int width() {
    return resultColumns.length;
  }

  /** Returns the distance between the rows of the result. */
  int stride() {
    return RowProducts.padded(width());
  }

  int panelSize() {
    return columns * Kernels.PANEL;
  }

  /** Returns the same program with the result's columns in another order. */
  Reduction ordered(int[] order) {
    return new Reduction(
        columns, panels, Arrays.stream(order).map(i -> resultColumns[i]).toArray());
  }

  /** Counts the multiply-adds on real rows, leaving out the lanes that only fill a panel. */
  long multiplyAdds() {
    long count = 0;
    for (Panel panel : panels) {
      for (Product product : panel.products) {
        count +=
            (long) panel.rows.length * product.leadColumns.length * (product.to - product.from);
      }
    }
    return count;
  }

  /** Writes the reduced rows one after another into the workspace's result. */
  void run(PrimeField field, Kernels kernels, Workspace workspace) {
    double[] values = workspace.panel;
    int start = 0;
    for (Panel panel : panels) {
      workspace.heartbeat.run();
      Arrays.fill(values, 0, panelSize(), 0);
      for (int lane = 0; lane < panel.rows.length; lane++) {
        load(panel.rows[lane], lane, workspace.memory, values);
      }
      int lanes = RowProducts.padded(panel.rows.length);
      for (Product product : panel.products) {
        kernels.reduceRows(field, values, product.due, lanes);
        kernels.addProducts(
            values,
            0,
            product.tailColumns,
            product.from,
            product.to,
            values,
            0,
            product.leadColumns,
            workspace.memory,
            product.addresses,
            panel.rows.length);
      }
      kernels.reduceRows(field, values, panel.due, lanes);
      for (int lane = 0; lane < panel.rows.length; lane++, start += stride()) {
        unload(lane, values, workspace.result, start);
      }
    }
  }

  private static void load(Load row, int lane, double[] memory, double[] panel) {
    if (row.leadColumn != NO_COLUMN) {
      panel[row.leadColumn + lane] = -1;
    }
    int[] columns = row.columns;
    for (int s = row.first; s < columns.length; s++) {
      panel[columns[s] + lane] = memory[row.address + s];
    }
  }

  private void unload(int lane, double[] panel, double[] result, int start) {
    for (int i = 0; i < resultColumns.length; i++) {
      result[start + i] = panel[resultColumns[i] + lane];
    }
    Arrays.fill(result, start + width(), start + stride(), 0);
  }
}
