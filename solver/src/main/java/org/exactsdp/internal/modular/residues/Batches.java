package org.exactsdp.internal.modular.residues;

import org.exactsdp.internal.run.Run;

/** Spreads a range over the solve's threads, in pieces of one size. */
final class Batches {
  /** The work on one piece. Pieces write to places of their own. */
  interface Task {
    void run(int from, int to);
  }

  private Batches() {}

  static void forEach(Run run, int count, int size, Task task) {
    run.parallel(
        (count + size - 1) / size,
        batch -> {
          task.run(batch * size, Math.min(count, (batch + 1) * size));
          return batch;
        });
  }
}
