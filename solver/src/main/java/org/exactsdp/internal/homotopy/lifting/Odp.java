package org.exactsdp.internal.homotopy.lifting;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.exactsdp.internal.homotopy.lifting.CurveParametrization.Shape;
import org.exactsdp.internal.homotopy.sampling.PrimeConsensus;
import org.exactsdp.internal.homotopy.sampling.SampledFractions;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * The paper's ODP, modulo a prime: it solves the Lagrange system at a random ε̄, lifts the points
 * to power series, and finds by Padé approximation the curve's parametrization in x. Thread-safe.
 *
 * @param fibres with at least one point
 * @param shape the curve's degrees in ε, which say how far to lift
 */
public record Odp(LagrangeFibres fibres, Shape shape) {
  /** Terms beyond those needed, in every coefficient: a wrong fraction does not predict them. */
  private static final int SPARE = 1;

  private static final int SPARE_WHILE_LEARNING = 3;
  private static final int ATTEMPTS = 2;

  /** Finds the degrees by doubling the precision until they show. */
  static Odp learn(LagrangeFibres fibres, Run run) {
    return new Odp(
        fibres, PrimeConsensus.of(run, field -> findShape(fibres, field, run), shape -> shape));
  }

  private static Shape findShape(LagrangeFibres fibres, PrimeField field, Run run) {
    double epsilon = field.randomUnit(run.random());
    NewtonLifting lifting = start(fibres, field, epsilon, field.randomUnit(run.random()), run);
    return run.stage(
        "lift",
        () -> {
          for (int precision = fibres.points() + 1 + SPARE_WHILE_LEARNING; ; precision *= 2) {
            lifting.liftTo(precision);
            // No numerator is below the denominator in degree, and often that is 1.
            for (int degree : new int[] {precision - 1 - SPARE_WHILE_LEARNING, precision / 2}) {
              Polynomials.Fraction found = pade(field, lifting.flat(), degree);
              if (found.numerator().length + found.denominator().length - 1
                  <= precision - SPARE_WHILE_LEARNING) {
                return clear(fibres, field, lifting.flat(), found, epsilon, run).shape();
              }
            }
          }
        });
  }

  private static NewtonLifting start(
      LagrangeFibres fibres, PrimeField field, double epsilon, double eta, Run run) {
    Parametrization fibre = run.stage("fibre", () -> fibres.along(field, eta).at(epsilon));
    if (!run.stage("fibre", () -> fibres.system().holdsAt(fibre, epsilon, eta))) {
      throw new UnluckyException("a fibre does not satisfy its system");
    }
    return run.stage("lift", () -> new NewtonLifting(fibres, fibre, epsilon, eta, run));
  }

  /** Throws {@link UnluckyException} if the curve does not have its shape at this prime. */
  public CurveParametrization modulo(PrimeField field, double eta, Run run) {
    Random random = new Random(field.prime() + ((long) eta << Integer.SIZE));
    for (int attempt = 1; ; attempt++) {
      try {
        double epsilon = field.randomUnit(random);
        NewtonLifting lifting = start(fibres, field, epsilon, eta, run);
        return run.stage("lift", () -> lift(lifting, field, epsilon, run));
      } catch (UnluckyException special) {
        if (attempt == ATTEMPTS) {
          throw special;
        }
      }
    }
  }

  private CurveParametrization lift(NewtonLifting lifting, PrimeField field, double at, Run run) {
    lifting.liftTo(shape.precision() + SPARE);
    Polynomials.Fraction found = pade(field, lifting.flat(), shape.numerator());
    CurveParametrization curve = clear(fibres, field, lifting.flat(), found, at, run);
    if (!curve.shape().equals(shape)) {
      throw new UnluckyException("the curve has other degrees here");
    }
    return curve;
  }

  /** A random combination of the series has their least common denominator. */
  private static Polynomials.Fraction pade(PrimeField field, List<double[]> series, int degree) {
    int width = series.get(0).length;
    double[] weights = SampledFractions.weights(field, width);
    double[] probe =
        series.stream()
            .mapToDouble(row -> Kernels.forWork(width).dot(field, row, 0, weights, 0, width))
            .toArray();
    double[] modulus = new double[probe.length + 1];
    modulus[probe.length] = 1;
    return Polynomials.fraction(field, probe, modulus, degree);
  }

  /** Multiplies the series by their denominator, and goes back from s to ε = s + ε̄. */
  private static CurveParametrization clear(
      LagrangeFibres fibres,
      PrimeField field,
      List<double[]> series,
      Polynomials.Fraction combination,
      double epsilon,
      Run run) {
    int width = series.get(0).length;
    int count = combination.numerator().length;
    double[] denominator = Polynomials.monic(field, combination.denominator());
    double[] rows = new double[series.size() * width];
    Kernels kernels = Kernels.forWork((long) rows.length * count);
    for (int order = 0; order < series.size(); order++) {
      for (int k = 0; k < Math.min(order + 1, denominator.length); k++) {
        kernels.addMultiple(
            field, rows, order * width, width, denominator[k], series.get(order - k), 0);
      }
    }
    if (denominator[0] == 0 || Polynomials.degree(rows) >= count * width) {
      throw new UnluckyException("the series are no fractions of these degrees");
    }
    for (int settled = 0; settled < count - 1; settled++) {
      run.checkAlive();
      for (int k = count - 2; k >= settled; k--) {
        kernels.addMultiple(field, rows, k * width, width, -epsilon, rows, (k + 1) * width);
      }
    }
    return new CurveParametrization(
        field, fibres.points(), fibres.system().variables(), Arrays.copyOf(rows, count * width));
  }
}
