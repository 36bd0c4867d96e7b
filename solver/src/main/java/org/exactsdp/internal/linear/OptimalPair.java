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
public record OptimalPair(AlgebraicNumber value, AlgebraicPoint x, AlgebraicPoint z) {
  /** Takes the first n coordinates of a point as x, and the others as Z. */
  public static OptimalPair split(AlgebraicNumber value, AlgebraicPoint pair, int n) {
    return new OptimalPair(value, part(pair, 0, n), part(pair, n, pair.coordinates().size()));
  }

  private static AlgebraicPoint part(AlgebraicPoint point, int from, int to) {
    return new AlgebraicPoint(
        point.q(), point.q0(), point.coordinates().subList(from, to), point.interval());
  }
}
