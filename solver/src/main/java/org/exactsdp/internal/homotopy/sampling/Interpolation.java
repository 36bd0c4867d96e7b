package org.exactsdp.internal.homotopy.sampling;

import java.util.Optional;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.polynomials.Polynomials;

/** A function known at more and more nodes, as a polynomial or as a fraction. */
public final class Interpolation {
  private final PrimeField field;
  private double[] polynomial = {};
  private double[] vanishing = {1};

  public Interpolation(PrimeField field) {
    this.field = field;
  }

  /** The node must be new. */
  public void add(double node, double value) {
    double error = field.subtract(value, Polynomials.evaluate(field, polynomial, node));
    polynomial =
        Polynomials.addMultiple(
            field,
            polynomial,
            field.divide(error, Polynomials.evaluate(field, vanishing, node)),
            vanishing);
    double[] product = new double[vanishing.length + 1];
    System.arraycopy(vanishing, 0, product, 1, vanishing.length);
    vanishing = Polynomials.addMultiple(field, product, -node, vanishing);
  }

  /** Returns the product of (t - node). */
  public double[] vanishing() {
    return vanishing;
  }

  /** Returns the fraction through the nodes whose numerator has at most this degree. */
  public Polynomials.Fraction fraction(int numeratorDegree) {
    return Polynomials.fraction(field, polynomial, vanishing, numeratorDegree);
  }

  /**
   * Returns a fraction that fits this many more nodes than its degrees explain, if there is one. It
   * shows as a jump in the degrees of Euclid's remainders.
   */
  public Optional<Polynomials.Fraction> overdetermined(int spareNodes) {
    double[] previous = vanishing;
    double[] current = polynomial;
    while (previous.length - current.length <= spareNodes) {
      if (current.length == 0) {
        return Optional.empty();
      }
      double[] next = Polynomials.remainder(field, previous, current);
      previous = current;
      current = next;
    }
    return current.length == 0 && previous.length < vanishing.length
        ? Optional.empty()
        : Optional.of(fraction(current.length - 1));
  }

  public static double[] vanishingAt(PrimeField field, double[] roots) {
    double[] product = {1};
    for (double root : roots) {
      double[] shifted = new double[product.length + 1];
      System.arraycopy(product, 0, shifted, 1, product.length);
      product = Polynomials.addMultiple(field, shifted, -root, product);
    }
    return product;
  }

  /** Returns the quotient by t - root. */
  public static double[] withoutRoot(PrimeField field, double[] polynomial, double root) {
    double[] quotient = new double[Math.max(0, polynomial.length - 1)];
    double carry = 0;
    for (int k = quotient.length - 1; k >= 0; k--) {
      carry = field.reduce(carry * root + polynomial[k + 1]);
      quotient[k] = carry;
    }
    return quotient;
  }
}
