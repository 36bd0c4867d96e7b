package org.exactsdp.internal.modular.identities;

import java.util.ArrayList;
import java.util.List;

/**
 * Rows of one length that one thread reuses from prime to prime, so that they stay in its cache.
 */
final class RowSupply {
  private final List<double[]> rows = new ArrayList<>();
  private int length;
  private int taken;

  /** Takes all rows back. */
  void restart(int newLength) {
    if (newLength != length) {
      rows.clear();
    }
    length = newLength;
    taken = 0;
  }

  /** Returns a row with whatever residues it held last. */
  double[] take() {
    if (taken == rows.size()) {
      rows.add(new double[length]);
    }
    return rows.get(taken++);
  }
}
