package org.exactsdp.internal.homotopy.limits;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.homotopy.sampling.PrimeConsensus;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.modular.polynomials.QuotientRing;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/** The value of an affine function at an algebraic point, with its minimal polynomial. */
public final class ObjectiveValues {
  private ObjectiveValues() {}

  /** The point's q must be irreducible. */
  public static AlgebraicNumber at(AlgebraicPoint point, SparseVector affine, Run run) {
    AlgebraicPoint used =
        new AlgebraicPoint(
            point.q(),
            point.q0(),
            point.coordinates().subList(0, affine.lastPlace()),
            point.interval());
    RealPoint real = new RealPoint(used, run);
    if (point.degree() == 1) {
      return AlgebraicNumber.of(real.rational(affine));
    }
    SparseVector linear = affine.linear();
    RationalPoints conjugates = RationalPoints.of(used);
    if (PrimeConsensus.of(
        run,
        field -> isParameter(conjugates.modulo(field), linear.modulo(field)),
        answer -> answer)) {
      return Reals.affineImage(
          new AlgebraicNumber(point.q(), point.interval()), Rational.ONE, affine.get(0).rational());
    }
    Function<PrimeField, Parametrization> values =
        field ->
            Parametrization.ofRoots(field, conjugates.modulo(field).valuesOf(affine.modulo(field)));
    List<BigInteger> minpoly = ModularPoints.of(values, run).overQ("the value", run).q();
    return real.value(affine, minpoly);
  }

  /**
   * Returns the point with the objective as its parameter, if that separates its conjugates. The
   * value is then far cheaper to find and to verify. The point's q must be irreducible.
   */
  public static AlgebraicPoint parametrizedBy(
      SparseVector objective, AlgebraicPoint point, Run run) {
    if (point.degree() == 1) {
      return point;
    }
    SparseVector linear = objective.linear();
    ModularPoints conjugates = ModularPoints.of(RationalPoints.of(point)::modulo, run);
    double[] form = linear.modulo(conjugates.lucky().field());
    if (isParameter(conjugates.lucky(), form) || !conjugates.lucky().isSeparatedBy(form)) {
      return point;
    }
    RationalPoints changed =
        conjugates
            .map(points -> points.by(linear.modulo(points.field())))
            .overQ("the point by its value", run);
    return changed.conjugate(new RealPoint(point, run).value(linear, changed.q()).interval());
  }

  private static boolean isParameter(Parametrization points, double[] form) {
    return Polynomials.equal(
        points.numeratorOf(form),
        new QuotientRing(points.field(), points.q()).multiply(points.q0(), new double[] {0, 1}));
  }
}
