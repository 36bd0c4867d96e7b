package org.exactsdp;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.exactsdp.internal.homotopy.curve.Curves;
import org.exactsdp.internal.homotopy.curve.FoundCurve;
import org.exactsdp.internal.homotopy.curve.RationalCurve;
import org.exactsdp.internal.homotopy.limits.RationalPoints;
import org.exactsdp.internal.run.Run;

/**
 * The critical points of the objective where A(x) + εB has a given rank, as ε varies. They form a
 * curve, whose limits at ε = 0 are the candidates for the optimum. It is computed modulo random
 * primes and confirmed on others, so it is right with high probability and has no certificate.
 *
 * @param ranks one for each constraint but the equalities
 * @param perturbation B, one block for each of those constraints
 * @param drift if not empty, the objective gains ε times these costs
 * @param degrees all 0 if no critical point has these ranks
 * @param parametrization the curve in (ε, x)
 * @param implicit for two variables, the primitive squarefree equation of its image in the plane
 * @param limits its finite limits in x as ε goes to 0
 */
public record HomotopyCurve(
    List<Integer> ranks,
    List<SymmetricMatrix> perturbation,
    List<Rational> drift,
    Degrees degrees,
    Branches parametrization,
    Optional<BivariatePolynomial> implicit,
    LimitPoints limits) {
  /**
   * The sizes of the curve.
   *
   * @param fibre its points over a generic ε
   * @param projected its degree in (ε, x)
   * @param curve its degree in (ε, x, Y, z), on a generic chart of the Lagrange system
   */
  public record Degrees(int fibre, int projected, int curve) {}

  /**
   * Where q(ε, t) = 0, variable i is coordinates[i](ε, t) / q0(ε, t).
   *
   * @param form the coefficients of t as a linear form in x
   * @param q 1 for the empty curve
   * @param q0 the derivative of q in t
   * @param coordinates the numerators
   */
  public record Branches(
      List<Rational> form,
      BivariatePolynomial q,
      BivariatePolynomial q0,
      List<BivariatePolynomial> coordinates) {
    /** Returns the real points over one ε in doubles; none if branches meet or escape there. */
    public List<double[]> approximatePoints(Rational epsilon, SolverOptions options) {
      return new RationalCurve(form, q, q0, coordinates).realPointsOver(epsilon, new Run(options));
    }
  }

  /**
   * For each complex root t of q, the point with coordinates[i](t) / q0(t). Polynomials have the
   * constant term first, and this t is not that of the branches.
   *
   * @param q squarefree
   * @param q0 coprime to q
   * @param coordinates the numerators
   * @param real the real ones among the points
   */
  public record LimitPoints(
      List<BigInteger> q,
      List<BigInteger> q0,
      List<List<BigInteger>> coordinates,
      List<RealLimit> real) {
    /** Returns the number of points, complex ones included. */
    public int count() {
      return q.size() - 1;
    }
  }

  /**
   * A real limit point.
   *
   * @param point its coordinates
   * @param feasible whether it satisfies every constraint, by an exact test
   */
  public record RealLimit(AlgebraicPoint point, boolean feasible) {}

  /**
   * Computes a curve over Q. Returns nothing if the objective or B is too special: the critical
   * points are then not finite in number and simple, or there are none where a moving objective has
   * some. {@link CurveRequest#withPerturbedObjective} mends that for a random B.
   *
   * @throws IllegalArgumentException if the request does not fit the program, or the program has
   *     dependent variables, irrational data, a Hermitian matrix or a strict inequality
   * @throws LimitException if a size or time limit is passed
   */
  public static Optional<HomotopyCurve> of(
      Program program, CurveRequest request, SolverOptions options) {
    return Curves.compute(program, request, new Run(options)).map(HomotopyCurve::published);
  }

  private static HomotopyCurve published(FoundCurve found) {
    RationalCurve branches = found.branches();
    RationalPoints limits = found.limits();
    return new HomotopyCurve(
        found.ranks(),
        found.perturbation(),
        found.drift(),
        new Degrees(found.fibre(), found.projected(), found.degree()),
        new Branches(branches.form(), branches.q(), branches.q0(), branches.coordinates()),
        found.implicit(),
        new LimitPoints(
            limits.q(),
            limits.q0(),
            limits.coordinates(),
            found.real().stream()
                .map(limit -> new RealLimit(limit.point(), limit.feasible()))
                .toList()));
  }
}
