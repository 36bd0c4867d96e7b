package org.exactsdp.internal.zerodim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.zerodim.Reduction.Load;
import org.exactsdp.internal.zerodim.Reduction.Panel;
import org.exactsdp.internal.zerodim.Reduction.Product;

/**
 * Cuts a matrix's products down to the rules that some of its rows can reach, and places each
 * reduction modulo the prime as late as it can be.
 */
final class PanelPlanner {
  /** For each column: 0 if it is empty, 1 if it holds residues, and 1 more for each product. */
  private final int[] terms;

  private final int[] due;
  private int dueCount;

  private PanelPlanner(int columns) {
    terms = new int[columns];
    due = new int[columns];
  }

  /** The products have nothing due yet. */
  static Panel plan(Load[] rows, List<Product> products, int columns, int[] resultColumns) {
    PanelPlanner planner = new PanelPlanner(columns);
    for (Load row : rows) {
      planner.load(row);
    }
    List<Product> kept = new ArrayList<>();
    for (Product product : products) {
      planner.keep(product, kept);
    }
    for (int column : resultColumns) {
      planner.reduceAbove(1, column);
    }
    return new Panel(rows, kept.toArray(new Product[0]), planner.takeDue());
  }

  private void load(Load row) {
    if (row.leadColumn() != Reduction.NO_COLUMN) {
      terms[row.leadColumn() / Kernels.PANEL] = 1;
    }
    int[] columns = row.columns();
    for (int s = row.first(); s < columns.length; s++) {
      terms[columns[s] / Kernels.PANEL] = 1;
    }
  }

  private void keep(Product product, List<Product> kept) {
    int[] leads = product.leadColumns().clone();
    int[] addresses = product.addresses().clone();
    int count = 0;
    for (int j = 0; j < leads.length; j++) {
      if (terms[leads[j] / Kernels.PANEL] > 0) {
        reduceAbove(1, leads[j]);
        leads[count] = leads[j];
        addresses[count++] = addresses[j];
      }
    }
    if (count > 0) {
      addTerms(product.tailColumns(), product.from(), product.to(), count);
      kept.add(
          new Product(
              takeDue(),
              Arrays.copyOf(leads, count),
              Arrays.copyOf(addresses, count),
              product.tailColumns(),
              product.from(),
              product.to()));
    }
  }

  private void addTerms(int[] columns, int from, int to, int count) {
    for (int s = from; s < to; s++) {
      reduceAbove(Kernels.EXACT_TERMS - count, columns[s]);
      terms[columns[s] / Kernels.PANEL] = Math.max(1, terms[columns[s] / Kernels.PANEL]) + count;
    }
  }

  private void reduceAbove(int most, int column) {
    if (terms[column / Kernels.PANEL] > most) {
      terms[column / Kernels.PANEL] = 1;
      due[dueCount++] = column;
    }
  }

  private int[] takeDue() {
    int[] taken = Arrays.copyOf(due, dueCount);
    dueCount = 0;
    return taken;
  }
}
