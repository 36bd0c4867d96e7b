package org.exactsdp;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Stated constraints that no point satisfies together, and that have a feasible point once any one
 * of them is dropped. The domain of the objective always counts.
 *
 * @param constraints by their places among all the stated constraints, counted from 0
 * @param certificate proves infeasible the program that has only these
 */
public record Conflict(
    SortedMap<Integer, StatedConstraint> constraints, DualCertificate certificate) {
  /** Copies the constraints. */
  public Conflict {
    constraints = Collections.unmodifiableSortedMap(new TreeMap<>(constraints));
  }
}
