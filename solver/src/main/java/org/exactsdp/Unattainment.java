package org.exactsdp;

/**
 * A proof that a value is approached and not reached. As the feasible set is convex, and the
 * interior point is worse than the value, no feasible point is better than it either.
 *
 * @param approach makes feasible every point between its interior point and the limit
 * @param limit has the value, keeps the equalities, is semidefinite on the approach's last V, and
 *     has the kernel of the interior point in its own
 * @param exclusion proves the program infeasible once objective = value joins its equalities
 */
public record Unattainment(Approach approach, AlgebraicPoint limit, DualCertificate exclusion) {}
