package org.exactsdp.internal.homotopy.lifting;

import java.util.Arrays;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/** The paper's UNION, of parametrizations that have the same linear form as their t. */
final class Union {
  private Union() {}

  static Parametrization noPoints(PrimeField field, int coordinates) {
    return new Parametrization(
        field, new double[] {1}, new double[] {}, new double[coordinates][0]);
  }

  /** Unites two curves fibre by fibre. Components that they share come once. */
  static CurveParametrization of(CurveParametrization left, CurveParametrization right, Run run) {
    if (left.sameAs(right)) {
      return left;
    }
    return CurveParametrization.through(
        left.field(),
        epsilon -> of(left.at(epsilon), right.at(epsilon)),
        left.coordinates(),
        Math.max(left.shape().precision(), right.shape().precision()),
        run);
  }

  /** Throws {@link UnluckyException} if t has one value at two different points. */
  static Parametrization of(Parametrization left, Parametrization right) {
    PrimeField field = left.field();
    double[] shared = Polynomials.gcd(field, left.q(), right.q());
    if (shared.length > 1
        && !Polynomials.equal(
            left.restrictTo(shared).flatten(), right.restrictTo(shared).flatten())) {
      throw new UnluckyException("the linear form does not separate the points");
    }
    Parametrization first = left.canonical();
    Parametrization second = right.whereNotZero(shared).canonical();
    // In canonical form qi / q is the sum of xi / (t - root) over the points, and sums add.
    double[][] numerators = new double[first.numerators().length][];
    Arrays.setAll(
        numerators,
        i ->
            Polynomials.add(
                field,
                Polynomials.multiply(field, first.numerators()[i], second.q()),
                Polynomials.multiply(field, second.numerators()[i], first.q())));
    double[] q = Polynomials.multiply(field, first.q(), second.q());
    return new Parametrization(field, q, Polynomials.derivative(field, q), numerators);
  }
}
