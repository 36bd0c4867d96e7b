package org.exactsdp.internal.zerodim.padic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.exactsdp.internal.floating.fourier.PolynomialTransform;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;
import org.jspecify.annotations.Nullable;

/**
 * Lifts a parametrization from the integers modulo p to the p-adic integers. With a monic q of
 * degree D, the unknowns are V_a / q'. Each equation, times q'², is then a sum of products of
 * polynomials that q divides, so that F + q G = 0 for a polynomial G. That identity is bilinear.
 * Its next digit is linear in the next digits of q, V and G, and {@link RelaxedProducts} has the
 * rest of it, so nothing is ever divided by q beyond the first digit's.
 */
final class HenselLifting {
  private final QuadraticSystem system;
  private final Parametrization points;
  private final PolynomialTransform transform;
  private final RelaxedProducts products;
  private final FactorDigits factors;
  private final FourierRing ring;
  private final Run run;
  private @Nullable DigitSolver solver;

  /** Takes simple points in canonical form, with the unknowns but t as their coordinates. */
  HenselLifting(QuadraticSystem system, Parametrization points, int block, Run run) {
    this.system = system;
    this.points = points;
    this.run = run;
    transform = new PolynomialTransform(points.degree() + 1, run);
    products =
        new RelaxedProducts(transform, system.withMultiplesOfQ(), system.operands(), block, run);
    factors = new FactorDigits(system.factors(), points.field().prime(), points.degree());
    ring = new FourierRing(points.field(), points.q(), transform);
  }

  /**
   * Returns the next digit of q and the numerators, laid out as by {@link Parametrization#flatten}.
   *
   * @throws UnluckyException if the points are not simple solutions
   */
  int[] nextDigit() {
    double[][] digit = new double[system.unknowns()][];
    if (solver == null) {
      digit[0] = points.q();
      System.arraycopy(points.numerators(), 0, digit, 1, digit.length - 1);
      solver = new DigitSolver(system, points, settle(digit), transform, run);
    } else {
      transform.forward(factors.provisional(run), products.nextDigit(), 0);
      digit = solver.solve(products.nextSums());
      settle(digit);
    }
    int degree = points.degree();
    int[] flat = new int[1 + digit.length * degree];
    for (int a = 0; a < digit.length; a++) {
      for (int i = 0; i < digit[a].length; i++) {
        flat[(a + 1) * degree - i] = (int) digit[a][i];
      }
    }
    return flat;
  }

  /** Finds the digits of all operands from those of q and V, and hands them to the products. */
  private double[][] settle(double[][] digit) {
    int count = system.factors().size();
    double[][] operands = Arrays.copyOf(factors.next(numerators(digit), run), system.operands());
    operands[count] = digit[0];
    transform.forward(Arrays.copyOf(operands, count + 1), products.nextDigit(), 0);
    double[] sums = products.nextSums();
    if (solver == null
        && Arrays.stream(ring.remainders(sums)).anyMatch(r -> Polynomials.degree(r) >= 0)) {
      throw new UnluckyException("the points do not solve the system");
    }
    double[][] quotients = ring.quotients(sums);
    for (int e = 0; e < quotients.length; e++) {
      quotients[e] = Polynomials.scale(points.field(), quotients[e], -1);
      operands[count + 1 + e] = quotients[e];
    }
    transform.forward(quotients, products.nextDigit(), count + 1);
    products.append(operands, points.field().prime());
    return operands;
  }

  /**
   * Returns a digit of the numerators of 1, which is q', of t, which is t q' - D q, and of the
   * rest.
   */
  private double[][] numerators(double[][] digit) {
    int degree = points.degree();
    double[] q = Arrays.copyOf(digit[0], degree + 1);
    double[][] numerators = new double[digit.length + 1][];
    numerators[0] = IntStream.range(0, degree).mapToDouble(i -> (i + 1) * q[i + 1]).toArray();
    numerators[1] = IntStream.range(0, degree).mapToDouble(i -> (i - degree) * q[i]).toArray();
    System.arraycopy(digit, 1, numerators, 2, digit.length - 1);
    return numerators;
  }
}
