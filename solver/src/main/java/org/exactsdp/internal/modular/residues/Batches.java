package org.exactsdp.internal.modular.residues;

import org.exactsdp.internal.run.Run;

/** Spreads a range over the solve's threads, in pieces of one size. */
public final class Batches {
  /** The work on one piece. Pieces write to places of their own. */
  public interface Task {
    void run(int from, int to);
  }

  private Batches() {}

  /** Gives each thread one piece. The pieces then depend on the threads, so no result may. */
  public static void split(Run run, int count, Task task) {
    forEach(run, count, Math.max(1, (count - 1) / run.options().threads() + 1), task);
  }

  public static void forEach(Run run, int count, int size, Task task) {
    run.parallel(
        (count + size - 1) / size,
        batch -> {
          task.run(batch * size, Math.min(count, (batch + 1) * size));
          return batch;
        });
  }
}
