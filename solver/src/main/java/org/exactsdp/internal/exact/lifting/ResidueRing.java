package org.exactsdp.internal.exact.lifting;

import java.util.Arrays;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.modular.polynomials.QuotientRing;
import org.exactsdp.internal.modular.residues.Residues;

/**
 * A number field modulo a prime: polynomials modulo p and the generator's polynomial f. It need not
 * be a field, but a zero divisor is as rare as a multiple of p.
 */
final class ResidueRing {
  private final PrimeField field;
  private final int degree;
  private final double[] modulus;
  private final double leadInverse;

  /** At j (degree - 1) + k, coefficient j of t^(degree + k) modulo f. */
  private final double[] overflow;

  /** Throws {@link UnluckyException} if the prime divides the leading coefficient. */
  ResidueRing(NumberField numbers, PrimeField field) {
    this.field = field;
    degree = numbers.degree();
    modulus = Residues.of(field, numbers.root().minpoly());
    leadInverse = field.inverse(modulus[degree]);
    overflow = new double[degree * (degree - 1)];
    double[] power = new double[degree];
    power[degree - 1] = 1;
    for (int k = 0; k < degree - 1; k++) {
      double times = field.multiply(power[degree - 1], leadInverse);
      for (int j = degree - 1; j >= 0; j--) {
        power[j] = field.reduce((j == 0 ? 0 : power[j - 1]) - times * modulus[j]);
        overflow[j * (degree - 1) + k] = power[j];
      }
    }
  }

  PrimeField field() {
    return field;
  }

  int degree() {
    return degree;
  }

  /** Throws {@link UnluckyException} for a zero divisor. */
  double[] inverse(double[] element) {
    return degree == 1
        ? new double[] {field.inverse(element[0])}
        : Arrays.copyOf(
            new QuotientRing(field, Polynomials.monic(field, modulus))
                .inverse(Polynomials.trim(element)),
            degree);
  }

  /**
   * Divides 2 degree - 1 coefficients by f in place: the remainder comes first, then the quotient.
   */
  void divide(double[] polynomial) {
    for (int top = 2 * degree - 2; top >= degree; top--) {
      double times = field.multiply(polynomial[top], leadInverse);
      polynomial[top] = times;
      for (int j = 0; j < degree; j++) {
        polynomial[top - degree + j] =
            field.reduce(polynomial[top - degree + j] - times * modulus[j]);
      }
    }
  }

  /** Adds a row of 2 degree - 1 planes of this width, modulo f, to one of degree planes. */
  void addReduced(double[] target, int start, double[] planes, int width) {
    Kernels kernels = Kernels.forWork((long) degree * degree * width);
    kernels.addMultiple(field, target, start, degree * width, 1, planes, 0);
    for (int j = 0; j < degree; j++) {
      kernels.addCombination(
          field,
          target,
          start + j * width,
          width,
          overflow,
          j * (degree - 1),
          degree - 1,
          planes,
          degree * width,
          width);
    }
  }
}
