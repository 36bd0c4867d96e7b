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
import org.exactsdp.internal.run.Run;

/** Small fields that hold one more number. */
public final class Composita {
  private static final int LARGEST_TRIAL_DIVISOR = 10_000;

  private Composita() {}

  /** Returns K(β) and β, unless its degree is likely to pass a limit. */
  static Optional<Fields.Adjoined> within(
      int maxDegree, NumberField field, AlgebraicNumber beta, Run run) {
    return field.degree() * beta.degree() <= Math.max(Fields.SMALL_COMPOSITUM, 3 * maxDegree)
            || beta.degree() == 1
        ? Optional.of(Fields.adjoin(field, beta, run))
        : Fields.nested(field, beta, run);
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
