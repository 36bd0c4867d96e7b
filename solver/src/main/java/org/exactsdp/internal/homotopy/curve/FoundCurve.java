package org.exactsdp.internal.homotopy.curve;

import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.BivariatePolynomial;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.homotopy.limits.RationalPoints;

/**
 * All that is computed of a homotopy curve over Q.
 *
 * @param ranks of the blocks that B moves
 * @param perturbation B on those blocks
 * @param drift the costs that ε multiplies, if any
 * @param fibre the points over a generic ε
 * @param projected the degree in (ε, x)
 * @param degree the degree in (ε, x, Y, z)
 * @param branches the parametrization
 * @param implicit the equation in the plane
 * @param limits the finite limits in x
 * @param real the real ones among them
 */
public record FoundCurve(
    List<Integer> ranks,
    List<SymmetricMatrix> perturbation,
    List<Rational> drift,
    int fibre,
    int projected,
    int degree,
    RationalCurve branches,
    Optional<BivariatePolynomial> implicit,
    RationalPoints limits,
    List<Limit> real) {
  /** A real limit point, and whether it satisfies every constraint. */
  public record Limit(AlgebraicPoint point, boolean feasible) {}
}
