package org.exactsdp.internal.zerodim;

import org.exactsdp.internal.modular.Kernels;
import org.exactsdp.internal.modular.Polynomials;
import org.exactsdp.internal.modular.PrimeField;

/** The shortest linear recurrence of a sequence. */
final class BerlekampMassey {
  private BerlekampMassey() {}

  /** Returns the monic minimal polynomial, whose degree must be at most half the length. */
  static double[] minimalPolynomial(PrimeField field, double[] sequence) {
    int terms = sequence.length;
    Kernels kernels = Kernels.forWork((long) terms * terms / 2);
    double[] reversed = Polynomials.reverse(sequence, terms);
    double[] current = new double[terms + 1];
    double[] previous = new double[terms + 1];
    double[] spare = new double[terms + 1];
    current[0] = 1;
    previous[0] = 1;
    int order = 0;
    int previousOrder = 0;
    int lastChange = -1;
    double inverseOfLastError = 1;
    for (int k = 0; k < terms; k++) {
      double error = kernels.dot(field, current, 0, reversed, terms - 1 - k, order + 1);
      if (error == 0) {
        continue;
      }
      boolean grows = 2 * order <= k;
      if (grows) {
        System.arraycopy(current, 0, spare, 0, order + 1);
      }
      kernels.addMultiple(
          field,
          current,
          k - lastChange,
          previousOrder + 1,
          field.multiply(-error, inverseOfLastError),
          previous,
          0);
      if (grows) {
        double[] saved = spare;
        spare = previous;
        previous = saved;
        previousOrder = order;
        order = k + 1 - order;
        lastChange = k;
        inverseOfLastError = field.inverse(error);
      }
    }
    return Polynomials.reverse(current, order + 1);
  }
}
