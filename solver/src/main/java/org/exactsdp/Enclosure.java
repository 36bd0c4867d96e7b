package org.exactsdp;

import java.util.Locale;
import java.util.Optional;
import org.exactsdp.internal.exact.real.Decimals;

/**
 * Rational bounds on a program's value. When minimising, a feasible point proves the upper bound
 * and a multiplier the lower; when maximising, the other way round.
 *
 * @param status what is known beyond the bounds
 * @param lower at most the value
 * @param upper at least the value
 * @param point feasible, with its objective between the bounds
 * @param certificate the proof that no feasible point passes the other bound
 * @param solution the exact verdict, where that was found instead; it is then the only witness
 * @param seed the source of every random choice
 */
public record Enclosure(
    Status status,
    Optional<Rational> lower,
    Optional<Rational> upper,
    Optional<AlgebraicPoint> point,
    Optional<DualCertificate> certificate,
    Optional<Solution> solution,
    long seed) {
  /** The verdict, as far as it is known. */
  public enum Status {
    /** The value is finite, and a feasible point reaches it. */
    OPTIMAL,
    /** The value is finite, and no feasible point reaches it. */
    UNATTAINED,
    /** The value is finite. */
    FINITE,
    /** Feasible points improve the objective without bound. */
    UNBOUNDED,
    /** No point is feasible. */
    INFEASIBLE,
    /** A limit ended the work before both bounds were proved. */
    UNKNOWN;

    /** Returns the word for it in JSON. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the status of an exact verdict. */
    public static Status of(Solution solution) {
      if (solution instanceof Solution.Optimal) {
        return OPTIMAL;
      }
      if (solution instanceof Solution.Unattained) {
        return UNATTAINED;
      }
      return solution instanceof Solution.Unbounded ? UNBOUNDED : INFEASIBLE;
    }
  }

  /** Returns the enclosure that claims nothing. */
  public static Enclosure unknown(long seed) {
    return new Enclosure(
        Status.UNKNOWN,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        seed);
  }

  /** Returns an exact verdict as an enclosure with no bounds. */
  public static Enclosure of(Solution solution) {
    return new Enclosure(
        Status.of(solution),
        Optional.empty(),
        Optional.empty(),
        solution instanceof Solution.Optimal optimal
            ? Optional.of(optimal.point())
            : Optional.empty(),
        Optional.empty(),
        Optional.of(solution),
        solution.seed());
  }

  /** Tells whether it carries a witness of the status and of each bound. */
  public boolean certified() {
    int bounds = (lower.isPresent() ? 1 : 0) + (upper.isPresent() ? 1 : 0);
    int witnesses = (point.isPresent() ? 1 : 0) + (certificate.isPresent() ? 1 : 0);
    return solution.map(Solution::certified).orElse(witnesses >= bounds);
  }

  /**
   * Returns the value to at most so many digits, counted as in the width of the bounds, and right
   * to within one unit of the last; empty without both bounds.
   */
  public Optional<String> decimal(int digits) {
    return lower.flatMap(low -> upper.map(high -> Decimals.middle(low, high, digits)));
  }
}
