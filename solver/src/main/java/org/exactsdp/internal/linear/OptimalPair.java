package org.exactsdp.internal.linear;

import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;

/**
 * A primal point and a dual matrix of an {@link Sdp}. They have the same q, q0 and interval.
 *
 * @param value the objective at x
 * @param x the primal point
 * @param z the dual matrix, as lower triangles
 */
public record OptimalPair(AlgebraicNumber value, AlgebraicPoint x, AlgebraicPoint z) {}
