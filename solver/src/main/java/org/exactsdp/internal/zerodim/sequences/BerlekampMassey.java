package org.exactsdp.internal.zerodim.sequences;

import java.util.List;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.polynomials.Polynomials;

/** The shortest linear recurrence that several sequences share, in Feng and Tzeng's extension. */
public final class BerlekampMassey {
  /** One sequence, with the last recurrence whose failure on it made the order grow. */
  private static final class Witness {
    final double[] reversed;
    double[] recurrence;
    int order;
    int failedAt = -1;
    double inverseOfError;

    Witness(double[] sequence, int terms) {
      reversed = Polynomials.reverse(sequence, terms);
      recurrence = new double[terms + 1];
    }
  }

  private BerlekampMassey() {}

  /**
   * Returns a monic polynomial of least degree that annihilates the first terms of each sequence.
   * For degree d, one sequence needs 2d terms, and k generic ones d + d/k each.
   */
  public static double[] minimalPolynomial(PrimeField field, List<double[]> sequences, int terms) {
    Kernels kernels = Kernels.forWork((long) terms * terms * sequences.size() / 2);
    Witness[] witnesses =
        sequences.stream().map(sequence -> new Witness(sequence, terms)).toArray(Witness[]::new);
    double[] current = new double[terms + 1];
    double[] spare = new double[terms + 1];
    current[0] = 1;
    int order = 0;
    for (int step = 0; step < terms * witnesses.length; step++) {
      int k = step / witnesses.length;
      Witness witness = witnesses[step % witnesses.length];
      double error =
          k < order
              ? 0
              : kernels.dot(field, current, 0, witness.reversed, terms - 1 - k, order + 1);
      if (error == 0) {
        continue;
      }
      int shift = k - witness.failedAt;
      int needed = shift + witness.order;
      if (needed > order) {
        System.arraycopy(current, 0, spare, 0, order + 1);
      }
      kernels.addMultiple(
          field,
          current,
          shift,
          witness.order + 1,
          field.multiply(-error, witness.inverseOfError),
          witness.recurrence,
          0);
      if (needed > order) {
        double[] saved = spare;
        spare = witness.recurrence;
        witness.recurrence = saved;
        witness.order = order;
        witness.failedAt = k;
        witness.inverseOfError = field.inverse(error);
        order = needed;
      }
    }
    return Polynomials.reverse(current, order + 1);
  }
}
