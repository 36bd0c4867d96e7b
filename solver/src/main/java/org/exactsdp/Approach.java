package org.exactsdp;

import java.util.List;

/**
 * A way to build feasible points, by facial reductions of the dual.
 *
 * <p>Start from V = I for each constraint that is not an equality. Each direction d in turn keeps
 * the equalities and has N = V^T A°(d) V semidefinite, where A° is A without its constant; then V
 * becomes V ker N. The kernel of A at the interior point is in that of every A°(d). So a point that
 * is as definite on the last V as the interior point becomes feasible when enough of each direction
 * is added, the last first.
 *
 * <p>The directions leave the objective as it is. In a proof of unboundedness, the last improves
 * it.
 *
 * @param interior a feasible point
 * @param directions the chain
 */
public record Approach(AlgebraicPoint interior, List<AlgebraicPoint> directions) {
  /** Copies the chain. */
  public Approach {
    directions = List.copyOf(directions);
  }
}
