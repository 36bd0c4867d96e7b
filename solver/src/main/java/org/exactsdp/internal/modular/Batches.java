package org.exactsdp.internal.modular;

import org.exactsdp.internal.run.Run;

/** Spreads a range over the solve's threads, in pieces that suit {@link ExactMatrix}. */
final class Batches {
  /** The work on one piece. Pieces write to places of their own. */
  interface Task {
    void run(int from, int to);
  }

  private Batches() {}

  static void forEach(Run run, int count, Task task) {
    run.parallel(
        (count + ExactMatrix.BATCH - 1) / ExactMatrix.BATCH,
        batch -> {
          task.run(batch * ExactMatrix.BATCH, Math.min(count, (batch + 1) * ExactMatrix.BATCH));
          return batch;
        });
  }
}
