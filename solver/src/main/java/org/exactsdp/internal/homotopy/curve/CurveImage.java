package org.exactsdp.internal.homotopy.curve;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.exactsdp.internal.homotopy.lifting.CurveParametrization;
import org.exactsdp.internal.homotopy.lifting.LagrangeFibres;
import org.exactsdp.internal.homotopy.sampling.ParametricSet;
import org.exactsdp.internal.homotopy.sampling.PrimeConsensus;
import org.exactsdp.internal.homotopy.sampling.SampledFractions;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * The homotopy curve modulo one prime, with its degree in all the unknowns.
 *
 * @param inX its parametrization in x, with a generic form as t
 * @param degree the number of its points on a random hyperplane in (ε, x, Y, z)
 */
public record CurveImage(CurveParametrization inX, int degree) {
  /** Measures on one prime after another until two agree. The fibres have at least one point. */
  public static CurveImage confirmed(LagrangeFibres fibres, Run run) {
    AtomicInteger expectedDegrees = new AtomicInteger(fibres.points());
    return run.stage(
        "sampling",
        () ->
            PrimeConsensus.of(
                run,
                field -> measure(fibres, field, expectedDegrees, run),
                image ->
                    List.of(
                        image.inX.shape(),
                        image.inX.totalDegree(),
                        image.inX.cut().degree(),
                        image.degree)));
  }

  private static CurveImage measure(
      LagrangeFibres fibres, PrimeField field, AtomicInteger expectedDegrees, Run run) {
    int points = fibres.points();
    run.progress("measuring the curve of " + points + " branches modulo " + field.prime());
    ParametricSet seeds = fibres.seeds(field);
    SampledFractions samples =
        new SampledFractions(field, epsilon -> seeds.at(epsilon).flatten(), run);
    CurveParametrization inX =
        CurveParametrization.through(field, samples, points, fibres.system().variables(), points);
    // The full degree takes many more fibres, and a parametrization gives them far sooner.
    ParametricSet all =
        fibres.completing(
            CurveParametrization.through(field, samples, points, fibres.system().seeds(), points)
                ::at);
    double check = field.randomUnit(run.random());
    if (!fibres.system().holdsAt(all.at(check), check, 0)) {
      throw new UnluckyException("the interpolated curve does not satisfy the Lagrange system");
    }
    double[] hyperplane = new double[fibres.system().unknowns() + 1];
    Arrays.setAll(hyperplane, i -> field.randomUnit(run.random()));
    // The product of a function over the fibre is 0 at each ε where the curve meets its zeros.
    Polynomials.Fraction product =
        new SampledFractions(
                field,
                epsilon -> new double[] {productOver(all.at(epsilon), hyperplane, epsilon)},
                run)
            .combination(1, expectedDegrees.get());
    int degree = product.numerator().length - 1;
    expectedDegrees.set(degree + product.denominator().length - 1);
    return new CurveImage(inX, degree);
  }

  /** Returns the product of ε + affine over points whose denominator is 1. */
  private static double productOver(Parametrization fibre, double[] affine, double epsilon) {
    PrimeField field = fibre.field();
    double[] q = fibre.q();
    double[] value = Polynomials.add(field, fibre.numeratorOf(affine), new double[] {epsilon});
    double product = 1;
    while (value.length > 1) {
      // The product of a over the roots of q is, but for its sign and lead, that of q over a's.
      int degree = q.length - 1;
      double sign = degree % 2 == 1 && value.length % 2 == 0 ? -1 : 1;
      product = field.multiply(sign * product, field.power(value[value.length - 1], degree));
      double[] monic = Polynomials.monic(field, value);
      value = Polynomials.remainder(field, q, monic);
      q = monic;
    }
    return value.length == 0 ? 0 : field.multiply(product, field.power(value[0], q.length - 1));
  }
}
