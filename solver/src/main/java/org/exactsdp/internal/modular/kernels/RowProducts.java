package org.exactsdp.internal.modular.kernels;

import static org.exactsdp.internal.modular.kernels.Kernels.PANEL;

import java.util.Arrays;
import org.exactsdp.internal.modular.PrimeField;

/**
 * Dense linear algebra on rows of residues that lie anywhere in flat arrays, padded to whole
 * strips. A matrix is an array and the places at which its rows start.
 */
public final class RowProducts {
  private static final int STRIP = PANEL / 2;

  private RowProducts() {}

  public static int padded(int columns) {
    return (columns + STRIP - 1) / STRIP * STRIP;
  }

  /** Returns where evenly spaced rows start. */
  public static int[] starts(int first, int rows, int stride) {
    int[] starts = new int[rows];
    for (int row = 0; row < rows; row++) {
      starts[row] = first + row * stride;
    }
    return starts;
  }

  /**
   * Adds to target row s the sum over j of {@code factors[factorRows[j] + s]} times source row j,
   * and reduces it. The factors are read {@link Kernels#DEPTH} places further. Up to {@link
   * Kernels#EXACT_TERMS} source rows it allocates nothing.
   */
  public static void add(
      PrimeField field,
      double[] target,
      int[] targetRows,
      double[] factors,
      int[] factorRows,
      double[] source,
      int[] sourceRows,
      int width) {
    Kernels kernels = Kernels.forWork((long) targetRows.length * sourceRows.length * width);
    for (int first = 0; first == 0 || first < sourceRows.length; first += Kernels.EXACT_TERMS) {
      int[] sources = part(sourceRows, first);
      int[] rows = part(factorRows, first);
      for (int at = 0; at < width; at += PANEL) {
        kernels.addProducts(
            target,
            at,
            targetRows,
            0,
            targetRows.length,
            source,
            at,
            sources,
            factors,
            rows,
            Math.min(PANEL, width - at));
      }
      kernels.reduceRows(field, target, targetRows, width);
    }
  }

  private static int[] part(int[] rows, int first) {
    return rows.length <= Kernels.EXACT_TERMS
        ? rows
        : Arrays.copyOfRange(rows, first, Math.min(rows.length, first + Kernels.EXACT_TERMS));
  }
}
