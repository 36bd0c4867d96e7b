package org.exactsdp.internal.zerodim;

import java.util.Arrays;
import org.exactsdp.internal.modular.Kernels;
import org.exactsdp.internal.modular.PrimeField;

/**
 * A straight-line program that rewrites some rows until only irreducible monomials are left. Rows
 * go through it a panel at a time: a column holds one coefficient of each, side by side in lanes,
 * so that applying rules is a dense matrix product.
 */
@SuppressWarnings("ArrayRecordComponent")
record Reduction(int columns, Load[] rows, Product[] products, int[] resultColumns) {
  static final int NO_COLUMN = -1;

  /**
   * A row starts as -1 in the lead column, and memory[address + s] in columns[s] from s = first.
   */
  record Load(int leadColumn, int[] columns, int first, int address) {}

  /** Rules with one multiplier and one support, applied to the places [from, to) of their tails. */
  record Product(int[] leadColumns, int[] addresses, int[] tailColumns, int from, int to) {}

  int width() {
    return resultColumns.length;
  }

  int panelSize() {
    return columns * Kernels.PANEL;
  }

  /** Counts the multiply-adds on real rows, leaving out the lanes that only fill a panel. */
  long multiplyAdds() {
    long count = 0;
    for (Product product : products) {
      count += (long) product.leadColumns.length * (product.to - product.from);
    }
    return count * rows.length;
  }

  /** Writes the reduced rows one after another into the workspace's result. */
  void run(PrimeField field, Kernels kernels, Workspace workspace) {
    for (int first = 0; first < rows.length; first += Kernels.PANEL) {
      workspace.heartbeat.run();
      int lanes = Math.min(Kernels.PANEL, rows.length - first);
      Arrays.fill(workspace.panel, 0, panelSize(), 0);
      for (int lane = 0; lane < lanes; lane++) {
        load(rows[first + lane], lane, workspace.memory, workspace.panel);
      }
      for (Product product : products) {
        kernels.addPanelProduct(
            field,
            workspace.panel,
            product.tailColumns,
            product.from,
            product.to,
            workspace.panel,
            product.leadColumns,
            workspace.memory,
            product.addresses,
            workspace.tile);
      }
      for (int lane = 0; lane < lanes; lane++) {
        unload(lane, workspace.panel, workspace.result, (first + lane) * width());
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
  }
}
