package org.exactsdp;

/**
 * A proof of unboundedness: a half line of feasible points on which the objective improves.
 *
 * @param origin a feasible point
 * @param direction where the half line goes
 */
public record Ray(AlgebraicPoint origin, AlgebraicPoint direction) {}
