package org.exactsdp.format.internal.lmi;

import java.util.function.LongConsumer;
import org.exactsdp.LimitException;
import org.exactsdp.internal.run.Run;

/** Counts the arithmetic of a reading, and stops it at its allowance or at the time limit. */
final class WorkMeter implements LongConsumer {
  /** The work allowed to the shortest text, and what each character adds. */
  private static final long WORK = 200_000_000;

  private static final long WORK_PER_CHARACTER = 20;
  private static final long WORK_BETWEEN_CHECKS = 50_000;

  private final Run run;
  private long allowance;
  private long work;
  private long nextCheck;

  WorkMeter(long characters, Run run) {
    this.run = run;
    this.allowance = WORK + WORK_PER_CHARACTER * characters;
  }

  /** Allows more, for what a text may hold without growing: variables, and values from outside. */
  void grant(long units) {
    allowance += units;
  }

  long spent() {
    return work;
  }

  @Override
  public void accept(long units) {
    work += units;
    if (work > allowance) {
      throw new LimitException(
          "the arithmetic is past the limit for a text of this length; build the program in Java, or write it as SDPA");
    }
    if (work > nextCheck) {
      nextCheck = work + WORK_BETWEEN_CHECKS;
      run.checkAlive();
    }
  }
}
