package org.exactsdp;

/**
 * A closed interval with rational ends.
 *
 * @param low the left end
 * @param high the right end, not less than the left
 */
public record Interval(Rational low, Rational high) {
  /** Checks the order of the ends. */
  public Interval {
    if (low.compareTo(high) > 0) {
      throw new IllegalArgumentException("the ends of an interval are out of order");
    }
  }
}
