package org.exactsdp.internal.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Interval;
import org.exactsdp.LimitException;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.exact.real.RealRoots;
import org.exactsdp.internal.modular.polynomials.Factoring;

/** The irrational numbers that a model can name: roots, and cosines of rational angles. */
public final class Radicals {
  private static final int LARGEST_TRIAL_FACTOR = 200;

  /** No angle π/q with a larger q has a cosine whose degree is within the limit. */
  private static final int LARGEST_DENOMINATOR = 10 * AlgebraicArithmetic.MOST_DEGREE;

  private static final int MOST_RADICAND_BITS = 4000;

  private final AlgebraicArithmetic numbers;
  private final Map<List<Object>, Scalar> roots = new HashMap<>();

  /** The numbers 2 cos(π/q) so far, by q. */
  private final Map<Integer, Scalar> chords = new TreeMap<>();

  public Radicals(AlgebraicArithmetic numbers) {
    this.numbers = numbers;
  }

  /** Returns the real n-th root, of a number that is not negative if n is even. */
  public Scalar root(Scalar number, int n) {
    if (n == 1 || number.isZero()) {
      return number;
    }
    if (number.signum() < 0) {
      return root(number.negate(), n).negate();
    }
    AlgebraicArithmetic.requireDegree(n, 4);
    if (!number.isRational()) {
      return positiveRoot(number, n);
    }
    // With small powers taken out, sqrt(8) and sqrt(1/2) lie in the field of sqrt(2).
    BigInteger bottom = number.denominator();
    AlgebraicArithmetic.requireBits((long) n * number.height());
    BigInteger rest = number.rational().numerator().multiply(bottom.pow(n - 1));
    BigInteger outside = BigInteger.ONE;
    for (int trial = 2; trial <= LARGEST_TRIAL_FACTOR; trial++) {
      BigInteger power = BigInteger.valueOf(trial).pow(n);
      for (; rest.mod(power).signum() == 0; rest = rest.divide(power)) {
        numbers.spend(1 + rest.bitLength() / 64);
        outside = outside.multiply(BigInteger.valueOf(trial));
      }
    }
    numbers.spend(4 * LARGEST_TRIAL_FACTOR);
    return positiveRoot(Scalar.of(rest), n).multiply(Scalar.of(outside, bottom));
  }

  private Scalar positiveRoot(Scalar number, int n) {
    List<Object> key = List.of(number, n);
    Scalar known = roots.get(key);
    if (known != null) {
      return known;
    }
    AlgebraicNumber power = Fields.number(number, numbers.run());
    AlgebraicArithmetic.requireDegree((long) n * power.degree(), 4);
    List<BigInteger> polynomial =
        new ArrayList<>(Collections.nCopies(n * power.degree() + 1, BigInteger.ZERO));
    for (int k = 0; k <= power.degree(); k++) {
      polynomial.set(n * k, power.minpoly().get(k));
    }
    for (List<BigInteger> factor : factors(polynomial)) {
      for (Interval interval : RealRoots.isolate(factor, numbers.run())) {
        Scalar root = element(new AlgebraicNumber(factor, interval));
        Scalar raised = Scalar.ONE;
        for (int k = 0; k < n; k++) {
          raised = raised.multiply(root);
        }
        if (root.signum() > 0 && Fields.isEqual(raised, power)) {
          AlgebraicArithmetic.requireDegree(root.field().degree(), 1);
          if (!number.isRational() && number.field().degree() == power.degree()) {
            embedThrough(number, raised);
          }
          roots.put(key, root);
          return root;
        }
      }
    }
    throw new IllegalStateException("a positive number has no positive root");
  }

  /** Records the embedding of a number's field that is fixed by the number's image. */
  private void embedThrough(Scalar number, Scalar image) {
    Extension own = Fields.regenerate(number, numbers.run());
    numbers.embed(own.then(new Extension(own.to(), image.field(), image)));
  }

  private List<List<BigInteger>> factors(List<BigInteger> polynomial) {
    long height = IntegerPolynomials.height(polynomial);
    if (polynomial.size() > 3 && height > MOST_RADICAND_BITS) {
      throw new LimitException(
          "the size of the numbers under a root, in bits, is past the limit of "
              + MOST_RADICAND_BITS);
    }
    numbers.spend((long) polynomial.size() * polynomial.size() * (2000 + height * height / 1000));
    return numbers.briefly(() -> Factoring.irreducibleFactors(polynomial, numbers.run()));
  }

  /** Returns the only root of a polynomial over Z in an interval. */
  public Scalar rootOf(List<BigInteger> polynomial, Interval interval) {
    AlgebraicArithmetic.requireDegree(polynomial.size() - 1, 4);
    List<AlgebraicNumber> found = new ArrayList<>();
    for (List<BigInteger> factor :
        polynomial.size() < 2 ? List.<List<BigInteger>>of() : factors(polynomial)) {
      RealRoots.isolate(factor, interval, numbers.run())
          .forEach(root -> found.add(new AlgebraicNumber(factor, interval)));
    }
    if (found.size() != 1) {
      throw new IllegalArgumentException(
          "the interval must hold one root of the polynomial, and it holds " + found.size());
    }
    AlgebraicArithmetic.requireDegree(found.get(0).degree(), 1);
    return element(found.get(0));
  }

  private static Scalar element(AlgebraicNumber number) {
    return number.degree() == 1
        ? Scalar.of(number.minpoly().get(0).negate(), number.minpoly().get(1))
        : NumberField.of(number).generator();
  }

  /** Returns the cosine of a multiple of π. */
  public Scalar cosine(Rational multiple) {
    if (multiple.denominator().compareTo(BigInteger.valueOf(LARGEST_DENOMINATOR)) > 0) {
      AlgebraicArithmetic.requireDegree(Long.MAX_VALUE, 1);
    }
    int q = multiple.denominator().intValue();
    int p = multiple.numerator().mod(BigInteger.valueOf(2L * q)).intValue();
    return multipleAngle(chord(q), Math.min(p, 2 * q - p)).divide(Scalar.of(2));
  }

  /** Returns 2 cos(k θ) from 2 cos θ. */
  private Scalar multipleAngle(Scalar chord, int k) {
    Scalar before = chord;
    Scalar value = Scalar.of(2);
    for (int i = 0; i < k; i++) {
      Scalar next = numbers.multiply(value, chord).subtract(before);
      before = value;
      value = next;
    }
    return value;
  }

  private Scalar chord(int q) {
    Scalar known = q <= 3 ? Scalar.of(q == 1 ? -2 : q - 2) : chords.get(q);
    if (known != null) {
      return known;
    }
    List<BigInteger> minpoly = chordPolynomial(2 * q);
    AlgebraicArithmetic.requireDegree(minpoly.size() - 1, 1);
    // Of its conjugates 2 cos(k π/q) it is the largest.
    List<Interval> conjugates = RealRoots.isolate(minpoly, numbers.run());
    Scalar chord = element(new AlgebraicNumber(minpoly, conjugates.get(conjugates.size() - 1)));
    chords.forEach(
        (other, itsChord) -> {
          if (q % other == 0) {
            numbers.embed(
                new Extension(itsChord.field(), chord.field(), multipleAngle(chord, q / other)));
          } else if (other % q == 0) {
            numbers.embed(
                new Extension(chord.field(), itsChord.field(), multipleAngle(itsChord, other / q)));
          }
        });
    chords.put(q, chord);
    return chord;
  }

  /** Returns the minimal polynomial of z + 1/z, for a primitive n-th root of unity z. */
  private static List<BigInteger> chordPolynomial(int n) {
    List<BigInteger> cyclotomic = cyclotomic(n, new HashMap<>());
    int half = cyclotomic.size() / 2;
    List<BigInteger> t = List.of(BigInteger.ZERO, BigInteger.ONE);
    List<BigInteger> before = List.of(BigInteger.TWO);
    List<BigInteger> power = t;
    List<BigInteger> sum = List.of(cyclotomic.get(half));
    for (int k = 1; k <= half; k++) {
      sum = IntegerPolynomials.add(sum, IntegerPolynomials.scale(power, cyclotomic.get(half + k)));
      List<BigInteger> next =
          IntegerPolynomials.subtract(IntegerPolynomials.multiply(power, t), before);
      before = power;
      power = next;
    }
    return sum;
  }

  private static List<BigInteger> cyclotomic(int n, Map<Integer, List<BigInteger>> known) {
    List<BigInteger> rest = new ArrayList<>(Collections.nCopies(n + 1, BigInteger.ZERO));
    rest.set(0, BigInteger.ONE.negate());
    rest.set(n, BigInteger.ONE);
    for (int d = 1; d < n; d++) {
      if (n % d == 0) {
        List<BigInteger> factor = known.get(d);
        rest =
            IntegerPolynomials.exactQuotient(rest, factor == null ? cyclotomic(d, known) : factor)
                .orElseThrow();
      }
    }
    known.put(n, rest);
    return rest;
  }
}
