package org.exactsdp.internal.interior;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.internal.floating.Dense;

/** A few earlier iterates, spaced ever more widely, against which the latest shows its trend. */
final class IterateHistory {
  /**
   * What is kept of an iterate.
   *
   * @param bits to which the gap was closed
   * @param primal X
   * @param dual Z
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Snapshot(double bits, Dense[] primal, Dense[] dual) {}

  private static final double SPACING = 1.15;

  /** An iterate is compared with one that had closed this part of its bits. */
  private static final double EARLIER = 0.65;

  private final List<Snapshot> kept = new ArrayList<>();

  void add(Iterate point) {
    double bits = point.gapBits();
    // The gap opens again when the iterates find that the solution lies farther out.
    while (kept.size() > 1 && kept.get(kept.size() - 1).bits > bits + 1) {
      kept.remove(kept.size() - 1);
    }
    if (kept.isEmpty() || bits > Math.max(0, SPACING * kept.get(kept.size() - 1).bits) + 1) {
      kept.add(new Snapshot(bits, point.primal, point.dual));
    }
    while (kept.size() > 2 && kept.get(2).bits < EARLIER * bits) {
      kept.remove(0);
    }
  }

  Snapshot before(Iterate point) {
    Snapshot found = kept.get(0);
    for (Snapshot snapshot : kept) {
      found = snapshot.bits <= EARLIER * point.gapBits() ? snapshot : found;
    }
    return found;
  }
}
