package org.exactsdp.internal.zerodim;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.modular.polynomials.QuotientRing;

/**
 * A finite set modulo a prime: for each root t of q, the point with coordinates numerators[i](t) /
 * q0(t). An affine function of a point is an array with its constant first. Arrays are shared and
 * never changed.
 *
 * @param field the integers modulo the prime
 * @param q monic and squarefree; 1 for the empty set
 * @param q0 coprime to q
 * @param numerators of lower degree than q, as q0 is
 */
@SuppressWarnings("ArrayRecordComponent")
public record Parametrization(PrimeField field, double[] q, double[] q0, double[][] numerators) {
  /**
   * Returns the points that may repeat in {@code product}, given for each coordinate the product
   * times the sum over its roots r of x(r)/(t - r), up to multiples of the product.
   */
  public static Parametrization ofRepeated(PrimeField field, double[] product, double[][] sums) {
    double[] derivative = Polynomials.derivative(field, product);
    double[] repeated = Polynomials.gcd(field, product, derivative);
    double[] q = Polynomials.monic(field, Polynomials.quotient(field, product, repeated));
    double[][] numerators = new double[sums.length][];
    for (int i = 0; i < sums.length; i++) {
      if (Polynomials.remainder(field, sums[i], repeated).length != 0) {
        throw new UnluckyException("the linear form is special on a branch");
      }
      numerators[i] =
          Polynomials.remainder(field, Polynomials.quotient(field, sums[i], repeated), q);
    }
    return new Parametrization(
        field, q, Polynomials.quotient(field, derivative, repeated), numerators);
  }

  /**
   * Returns N such that N/q is the sum of sequence[k] / t^(k+1), for a sequence that q annihilates.
   */
  public static double[] numerator(PrimeField field, double[] q, double[] sequence) {
    int degree = q.length - 1;
    return Polynomials.trim(
        Polynomials.reverse(
            Polynomials.multiplyRange(
                field, Polynomials.reverse(q, degree + 1), sequence, 0, degree),
            degree));
  }

  /** Returns the roots of a monic squarefree polynomial, as points without coordinates. */
  public static Parametrization ofRoots(PrimeField field, double[] q) {
    return new Parametrization(field, q, Polynomials.derivative(field, q), new double[0][]);
  }

  /** Returns the number of points. */
  public int degree() {
    return q.length - 1;
  }

  /** Returns each coordinate as a polynomial in t. */
  public double[][] coordinates() {
    return withDenominator(new double[] {1}).numerators;
  }

  /**
   * Returns the one form with q0 = q', which has the lowest height and the lowest degree in a
   * parameter.
   */
  public Parametrization canonical() {
    return withDenominator(Polynomials.derivative(field, q));
  }

  private Parametrization withDenominator(double[] denominator) {
    if (degree() == 0 || Polynomials.equal(q0, denominator)) {
      return this;
    }
    QuotientRing ring = new QuotientRing(field, q);
    double[] factor = ring.multiply(ring.inverse(q0), denominator);
    return new Parametrization(field, q, denominator, ring.multiplyAll(factor, numerators));
  }

  private double[][] eachNumerator(UnaryOperator<double[]> change) {
    double[][] changed = new double[numerators.length][];
    Arrays.setAll(changed, i -> change.apply(numerators[i]));
    return changed;
  }

  /** Returns q0 times an affine function of the first coordinates. */
  public double[] numeratorOf(double[] affine) {
    double[] sum = new double[degree()];
    Kernels kernels = Kernels.forWork((long) affine.length * degree());
    for (int i = 0; i < affine.length; i++) {
      double[] term = i == 0 ? q0 : numerators[i - 1];
      if (affine[i] != 0) {
        kernels.addMultiple(field, sum, 0, Math.min(term.length, sum.length), affine[i], term, 0);
      }
    }
    return Polynomials.trim(sum);
  }

  /** Returns the same parameters with other coordinates. */
  public Parametrization map(double[][] affines) {
    double[][] mapped = new double[affines.length][];
    Arrays.setAll(mapped, i -> numeratorOf(affines[i]));
    return new Parametrization(field, q, q0, mapped);
  }

  /** Returns the points at the roots of a monic factor of q. */
  public Parametrization restrictTo(double[] factor) {
    if (factor.length == q.length) {
      return this;
    }
    return new Parametrization(
        field,
        factor,
        Polynomials.remainder(field, q0, factor),
        eachNumerator(numerator -> Polynomials.remainder(field, numerator, factor)));
  }

  /** Returns the points at which a polynomial in t is 0. */
  public Parametrization whereZero(double[] polynomial) {
    return restrictTo(Polynomials.gcd(field, q, polynomial));
  }

  /** Returns the points at which a polynomial in t is not 0. */
  public Parametrization whereNotZero(double[] polynomial) {
    return restrictTo(Polynomials.quotient(field, q, Polynomials.gcd(field, q, polynomial)));
  }

  /** Returns the points at which an affine function is a root of the polynomial. */
  public Parametrization whereRootOf(double[] affine, double[] polynomial) {
    if (degree() == 0) {
      return this;
    }
    QuotientRing ring = new QuotientRing(field, q);
    double[] value = map(new double[][] {affine}).coordinates()[0];
    double[] composed = {};
    for (int i = polynomial.length - 1; i >= 0; i--) {
      composed =
          Polynomials.add(field, ring.multiply(composed, value), new double[] {polynomial[i]});
    }
    return whereZero(composed);
  }

  /** Returns the monic polynomial whose roots are the values of an affine function, each once. */
  public double[] valuesOf(double[] affine) {
    return degree() == 0
        ? q
        : Polynomials.squarefreePart(
            field, new PowerSums(this, affine, false).characteristicPolynomial());
  }

  /**
   * Returns the same points in canonical form, with an affine function as their parameter.
   *
   * @throws UnluckyException if it has the same value at two of them
   */
  public Parametrization by(double[] affine) {
    if (degree() == 0) {
      return this;
    }
    PowerSums sums = new PowerSums(this, affine, true);
    double[] product = sums.characteristicPolynomial();
    double[] derivative = Polynomials.derivative(field, product);
    if (Polynomials.gcd(field, product, derivative).length > 1) {
      throw new UnluckyException("the linear form does not separate the points");
    }
    double[][] changed = new double[numerators.length][];
    Arrays.setAll(changed, i -> numerator(field, product, sums.weightedBy(i)));
    return new Parametrization(field, product, derivative, changed);
  }

  /** Returns q and the canonical numerators in one array, each from its top coefficient down. */
  public double[] flatten() {
    int degree = degree();
    double[] flat =
        Arrays.copyOf(Polynomials.reverse(q, degree + 1), 1 + degree * (1 + numerators.length));
    double[][] canonical = canonical().numerators;
    for (int i = 0; i < canonical.length; i++) {
      System.arraycopy(
          Polynomials.reverse(canonical[i], degree), 0, flat, 1 + degree * (i + 1), degree);
    }
    return flat;
  }

  /**
   * Undoes {@link #flatten}, also for a limit of such arrays, in which points may meet or leave.
   */
  public static Parametrization unflatten(PrimeField field, double[] flat, int coordinates) {
    int degree = (flat.length - 1) / (coordinates + 1);
    double[] product = Polynomials.trim(Polynomials.reverse(flat, degree + 1));
    if (product.length == 0) {
      throw new UnluckyException("the linear form is special on a branch");
    }
    double[][] sums = new double[coordinates][];
    Arrays.setAll(
        sums,
        i ->
            Polynomials.reverse(
                Arrays.copyOfRange(flat, 1 + degree * (i + 1), 1 + degree * (i + 2)), degree));
    return ofRepeated(field, product, sums);
  }

  /** Tells whether an affine function has another value at each point. */
  public boolean isSeparatedBy(double[] affine) {
    return valuesOf(affine).length > degree();
  }
}
