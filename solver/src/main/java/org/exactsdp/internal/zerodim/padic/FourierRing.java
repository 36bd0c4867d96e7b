package org.exactsdp.internal.zerodim.padic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.exactsdp.internal.floating.fourier.PolynomialTransform;
import org.exactsdp.internal.floating.fourier.ProductSums;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.polynomials.Polynomials;

/** Polynomials modulo a prime and a monic q, many at a time, with products by transforms. */
final class FourierRing {
  private final PrimeField field;
  private final PolynomialTransform transform;
  private final int degree;
  private final double[] q;
  private final Map<Integer, ProductSums> byOneFactor = new HashMap<>();

  /** The spectrum of the quotient of t^(2 degree - 1) by q. */
  private final double[] reciprocal;

  FourierRing(PrimeField field, double[] q, PolynomialTransform transform) {
    this.field = field;
    this.transform = transform;
    degree = q.length - 1;
    this.q = transform.spectrum(q);
    double[] series = Polynomials.inverseSeries(field, Polynomials.reverse(q, q.length), degree);
    reciprocal = transform.spectrum(Polynomials.reverse(series, degree));
  }

  /** Returns the quotients by q of a spectrum's polynomials, whose degree is below twice q's. */
  double[][] quotients(double[] spectrum) {
    return quotientsOfTops(transform.residues(spectrum, field, degree, 2 * degree));
  }

  /** Returns their remainders. */
  double[][] remainders(double[] spectrum) {
    double[][] whole = transform.residues(spectrum, field, 0, 2 * degree);
    double[][] tops = new double[whole.length][];
    Arrays.setAll(tops, i -> Arrays.copyOfRange(whole[i], degree, 2 * degree));
    double[][] remainders = transform.residues(times(quotientsOfTops(tops), q), field, 0, degree);
    for (int i = 0; i < whole.length; i++) {
      double[] remainder = remainders[i];
      Kernels.forWork(degree).addMultiple(field, whole[i], 0, degree, -1, remainder, 0);
      System.arraycopy(whole[i], 0, remainder, 0, degree);
    }
    return remainders;
  }

  private double[][] quotientsOfTops(double[][] tops) {
    return transform.residues(times(tops, reciprocal), field, degree - 1, 2 * degree - 1);
  }

  private double[] times(double[][] polynomials, double[] factor) {
    return transform.products(
        byOneFactor.computeIfAbsent(
            polynomials.length, rows -> ProductSums.matrixTimesVector(rows, 1)),
        transform.spectrum(polynomials),
        factor);
  }
}
