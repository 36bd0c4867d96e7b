package org.exactsdp.internal.run;

import org.exactsdp.SymmetricMatrix;

/** Undoes {@link SymmetricMatrix#index}. */
public final class TriangleIndex {
  private TriangleIndex() {}

  /** Returns the larger coordinate. The root is exact enough for every int. */
  public static int row(int index) {
    return (int) ((Math.sqrt(8.0 * index + 1) - 1) / 2);
  }

  /** Returns the smaller coordinate. */
  public static int column(int index) {
    return index - SymmetricMatrix.index(row(index), 0);
  }
}
