package org.exactsdp.internal.run;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * Counts work, so that a route can be stopped at a point that depends on neither the clock nor the
 * threads. The unit is about a microsecond. Only the solve's own thread spends, outside parallel
 * tasks.
 */
public final class WorkBudget {
  private static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super("the budget is spent", null, false, false);
    }
  }

  private double spent;
  private double limit = Double.POSITIVE_INFINITY;

  WorkBudget() {}

  /** Returns the result, or nothing if the work would spend more than the allowance. */
  public <T> Optional<T> within(double allowance, Supplier<T> work) {
    double outer = limit;
    limit = Math.min(outer, spent + allowance);
    try {
      return Optional.of(work.get());
    } catch (Exhausted exhausted) {
      if (limit == outer) {
        throw exhausted;
      }
      return Optional.empty();
    } finally {
      limit = outer;
    }
  }

  /** Books work that is about to be done, or ends the innermost {@link #within}. */
  public void spend(double work) {
    if (spent + work > limit) {
      throw new Exhausted();
    }
    spent += work;
  }

  public double spent() {
    return spent;
  }
}
