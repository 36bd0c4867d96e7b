package org.exactsdp.internal.modular.polynomials;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;

/**
 * Polynomials modulo a prime, as arrays with the constant term first. Arguments may end in zeros
 * and are never changed; results have no zero at the top unless a length is asked for.
 */
public final class Polynomials {
  private static final int BLOCK = 32;

  private Polynomials() {}

  /** Returns -1 for the zero polynomial. */
  public static int degree(double[] a) {
    return degreeAtMost(a, a.length - 1);
  }

  public static int degreeAtMost(double[] a, int bound) {
    int degree = bound;
    while (degree >= 0 && a[degree] == 0) {
      degree--;
    }
    return degree;
  }

  public static double[] trim(double[] a) {
    int length = degree(a) + 1;
    return length == a.length ? a : Arrays.copyOf(a, length);
  }

  public static boolean equal(double[] a, double[] b) {
    int degree = degree(a);
    return degree == degree(b) && IntStream.rangeClosed(0, degree).allMatch(i -> a[i] == b[i]);
  }

  /** Returns the first {@code length} coefficients in reverse order. */
  public static double[] reverse(double[] a, int length) {
    double[] reversed = new double[length];
    for (int i = 0; i < Math.min(length, a.length); i++) {
      reversed[length - 1 - i] = a[i];
    }
    return reversed;
  }

  /** Returns {@code a + factor * b}. */
  public static double[] addMultiple(PrimeField field, double[] a, double factor, double[] b) {
    double[] sum = Arrays.copyOf(a, Math.max(a.length, b.length));
    Kernels.forWork(b.length).addMultiple(field, sum, 0, b.length, factor, b, 0);
    return trim(sum);
  }

  public static double[] add(PrimeField field, double[] a, double[] b) {
    return addMultiple(field, a, 1, b);
  }

  public static double[] subtract(PrimeField field, double[] a, double[] b) {
    return addMultiple(field, a, -1, b);
  }

  public static double[] scale(PrimeField field, double[] a, double factor) {
    return addMultiple(field, new double[0], factor, a);
  }

  /** Leaves the zero polynomial as it is. */
  public static double[] monic(PrimeField field, double[] a) {
    int degree = degree(a);
    return degree < 0 ? new double[0] : scale(field, a, field.inverse(a[degree]));
  }

  public static double[] derivative(PrimeField field, double[] a) {
    double[] derivative = new double[Math.max(0, a.length - 1)];
    for (int i = 1; i < a.length; i++) {
      derivative[i - 1] = field.multiply(a[i], i);
    }
    return trim(derivative);
  }

  public static double evaluate(PrimeField field, double[] a, double at) {
    double value = 0;
    for (int i = a.length - 1; i >= 0; i--) {
      value = field.reduce(value * at + a[i]);
    }
    return value;
  }

  public static double[] multiply(PrimeField field, double[] a, double[] b) {
    return trim(multiplyRange(field, a, b, 0, Math.max(0, a.length + b.length - 1)));
  }

  /** Returns exactly the coefficients [from, to) of the product; from 0, a product of series. */
  public static double[] multiplyRange(PrimeField field, double[] a, double[] b, int from, int to) {
    double[] product = new double[to - from];
    double[] padded = new double[b.length + 2 * BLOCK];
    System.arraycopy(b, 0, padded, BLOCK, b.length);
    Kernels kernels = Kernels.forWork((long) a.length * b.length);
    for (int start = from; start < to; start += BLOCK) {
      int length = Math.min(BLOCK, to - start);
      int first = Math.max(0, start - b.length + 1);
      int count = Math.min(a.length, start + length) - first;
      if (count > 0) {
        kernels.addCombination(
            field,
            product,
            start - from,
            length,
            a,
            first,
            count,
            padded,
            BLOCK + start - first,
            -1);
      }
    }
    return product;
  }

  /** Returns exactly {@code length} coefficients of the power series 1/a. */
  public static double[] inverseSeries(PrimeField field, double[] a, int length) {
    double[] inverse = {field.inverse(a[0])};
    while (inverse.length < length) {
      int known = inverse.length;
      int next = Math.min(length, 2 * known);
      double[] error = multiplyRange(field, inverse, a, known, next);
      double[] correction = multiplyRange(field, inverse, error, 0, next - known);
      inverse = Arrays.copyOf(inverse, next);
      for (int i = known; i < next; i++) {
        inverse[i] = -correction[i - known];
      }
    }
    return Arrays.copyOf(inverse, length);
  }

  public static double[] quotient(PrimeField field, double[] a, double[] divisor) {
    double[] quotient = new double[Math.max(0, degree(a) - degree(divisor) + 1)];
    divideInPlace(field, a.clone(), degree(a), divisor, degree(divisor), quotient);
    return quotient;
  }

  public static double[] remainder(PrimeField field, double[] a, double[] divisor) {
    double[] remainder = a.clone();
    divideInPlace(field, remainder, degree(a), divisor, degree(divisor), new double[a.length]);
    return trim(remainder);
  }

  /** Leaves the remainder in a, and returns its degree. */
  static int divideInPlace(
      PrimeField field,
      double[] a,
      int degree,
      double[] divisor,
      int divisorDegree,
      double[] quotient) {
    double inverse = field.inverse(divisor[divisorDegree]);
    Kernels kernels =
        Kernels.forWork((long) Math.max(0, degree - divisorDegree + 1) * divisorDegree);
    for (int shift = degree - divisorDegree; shift >= 0; shift--) {
      quotient[shift] = field.multiply(a[shift + divisorDegree], inverse);
      kernels.addMultiple(field, a, shift, divisorDegree + 1, -quotient[shift], divisor, 0);
    }
    return degreeAtMost(a, Math.min(degree, divisorDegree - 1));
  }

  /** Returns the monic greatest common divisor. */
  public static double[] gcd(PrimeField field, double[] a, double[] b) {
    double[] previous = a.clone();
    double[] current = b.clone();
    double[] quotient = new double[Math.max(a.length, b.length)];
    int previousDegree = degree(a);
    int degree = degree(b);
    while (degree >= 0) {
      int nextDegree = divideInPlace(field, previous, previousDegree, current, degree, quotient);
      double[] next = previous;
      previous = current;
      previousDegree = degree;
      current = next;
      degree = nextDegree;
    }
    return monic(field, previous);
  }

  /** Returns the monic polynomial with the same roots, each once. The degree is below p. */
  public static double[] squarefreePart(PrimeField field, double[] a) {
    return monic(field, quotient(field, a, gcd(field, a, derivative(field, a))));
  }

  /**
   * A quotient of two polynomials.
   *
   * @param numerator the top
   * @param denominator the bottom
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Fraction(double[] numerator, double[] denominator) {}

  /**
   * Returns the fraction congruent to a, with a numerator of at most this degree and the least
   * denominator: Padé approximation, rational interpolation or, at degree 0, an inverse.
   */
  public static Fraction fraction(
      PrimeField field, double[] a, double[] modulus, int numeratorDegree) {
    int room = Math.max(a.length, modulus.length);
    double[] previous = Arrays.copyOf(modulus, room);
    double[] current = Arrays.copyOf(a, room);
    double[] previousFactor = new double[room + 1];
    double[] factor = new double[room + 1];
    double[] quotient = new double[room];
    factor[0] = 1;
    int previousDegree = degree(modulus);
    int degree = divideInPlace(field, current, degree(a), modulus, previousDegree, quotient);
    int factorLength = 1;
    Kernels kernels = Kernels.forWork((long) room * room);
    while (degree > numeratorDegree) {
      int nextDegree = divideInPlace(field, previous, previousDegree, current, degree, quotient);
      for (int shift = 0; shift <= previousDegree - degree; shift++) {
        kernels.addMultiple(
            field, previousFactor, shift, factorLength, -quotient[shift], factor, 0);
      }
      factorLength += previousDegree - degree;
      double[] next = previous;
      double[] nextFactor = previousFactor;
      previous = current;
      previousFactor = factor;
      previousDegree = degree;
      current = next;
      factor = nextFactor;
      degree = nextDegree;
    }
    return new Fraction(trim(current), trim(factor));
  }
}
