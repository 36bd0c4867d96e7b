package org.exactsdp.internal.exact.lattice;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.run.Run;

/** The ways to a field that holds one more number which need no algebra of the product's degree. */
public final class Composita {
  /** Below this product of degrees, algebra is quicker than digits. */
  private static final int SMALL = 16;

  private static final int LARGEST_TRIAL_DIVISOR = 10_000;

  private Composita() {}

  /** Returns K(β) and β if K holds β or Q(β) holds K, as digits propose and algebra confirms. */
  public static Optional<Fields.Adjoined> nested(NumberField field, AlgebraicNumber beta, Run run) {
    if (field.degree() * beta.degree() < SMALL) {
      return Optional.empty();
    }
    if (field.degree() >= beta.degree()) {
      return inside(field, beta, run)
          .map(value -> new Fields.Adjoined(Extension.identity(field), List.of(value)));
    }
    NumberField larger = NumberField.of(beta);
    return inside(larger, field.root(), run)
        .map(
            alpha ->
                new Fields.Adjoined(
                    new Extension(field, larger, alpha), List.of(larger.generator())));
  }

  /** Returns K(β) and β, unless its degree is likely to pass a limit. */
  static Optional<Fields.Adjoined> within(
      int maxDegree, NumberField field, AlgebraicNumber beta, Run run) {
    return field.degree() * beta.degree() <= Math.max(SMALL, 3 * maxDegree) || beta.degree() == 1
        ? Optional.of(Fields.adjoin(field, beta, run))
        : nested(field, beta, run);
  }

  private static Optional<Scalar> inside(NumberField field, AlgebraicNumber number, Run run) {
    int degree = field.degree();
    if (degree % number.degree() != 0) {
      return Optional.empty();
    }
    int height =
        IntegerPolynomials.height(field.root().minpoly())
            + 2 * degree / number.degree() * IntegerPolynomials.height(number.minpoly());
    int accuracy = (degree + 1) * (height + 24 + degree / 8) + 64;
    int bits = accuracy + height + 64;
    return new FieldReader(field, bits, accuracy, run)
        .read(NumberField.of(number).generator().fixed(bits))
        .filter(element -> Fields.isEqual(element, number));
  }

  /** Returns the map from a quadratic field to the same one under a short square root. */
  public static Extension bySquareRoot(NumberField field) {
    List<BigInteger> f = field.root().minpoly();
    BigInteger discriminant = f.get(1).pow(2).subtract(f.get(0).multiply(f.get(2)).shiftLeft(2));
    Scalar root = squareRoot(Rational.of(discriminant));
    BigInteger bottom = f.get(2).shiftLeft(1);
    Scalar middle = Scalar.of(f.get(1).negate(), bottom);
    BigInteger side = BigInteger.valueOf(field.generator().compareTo(middle));
    return new Extension(field, root.field(), middle.add(root.multiply(Scalar.of(side, bottom))));
  }

  /** Returns the root of a number that is not negative, in the field of a short square root. */
  public static Scalar squareRoot(Rational number) {
    BigInteger square = number.numerator().multiply(number.denominator());
    BigInteger radicand = square.signum() == 0 ? BigInteger.ONE : withoutSquares(square);
    Scalar factor = Scalar.of(square.divide(radicand).sqrt(), number.denominator());
    if (radicand.equals(BigInteger.ONE)) {
      return factor;
    }
    BigInteger floor = radicand.sqrt();
    return NumberField.of(
            new AlgebraicNumber(
                List.of(radicand.negate(), BigInteger.ZERO, BigInteger.ONE),
                new Interval(Rational.of(floor), Rational.of(floor.add(BigInteger.ONE)))))
        .generator()
        .multiply(factor);
  }

  /** Divides by the squares of small primes, and by what they leave if that is a square. */
  private static BigInteger withoutSquares(BigInteger number) {
    BigInteger kept = BigInteger.ONE;
    BigInteger rest = number;
    for (int p = 2; p < LARGEST_TRIAL_DIVISOR && !rest.equals(BigInteger.ONE); p += 1 + p % 2) {
      BigInteger prime = BigInteger.valueOf(p);
      while (rest.mod(prime).signum() == 0) {
        rest = rest.divide(prime);
        kept = kept.mod(prime).signum() == 0 ? kept.divide(prime) : kept.multiply(prime);
      }
    }
    return rest.sqrt().pow(2).equals(rest) ? kept : kept.multiply(rest);
  }
}
