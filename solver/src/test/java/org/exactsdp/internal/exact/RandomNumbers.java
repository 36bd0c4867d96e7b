package org.exactsdp.internal.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;

/** Fields and their elements for tests. */
public final class RandomNumbers {
  private RandomNumbers() {}

  /** Returns the field of the positive root of 3 t^degree + 5 t - 10, by Eisenstein's test at 5. */
  public static NumberField field(int degree) {
    if (degree == 1) {
      return NumberField.RATIONALS;
    }
    List<BigInteger> f = new ArrayList<>(Collections.nCopies(degree + 1, BigInteger.ZERO));
    f.set(0, BigInteger.valueOf(-10));
    f.set(1, BigInteger.valueOf(5));
    f.set(degree, BigInteger.valueOf(3));
    return NumberField.of(new AlgebraicNumber(f, new Interval(Rational.ONE, Rational.of(2))));
  }

  public static Scalar draw(NumberField field, int bits, Random random) {
    List<BigInteger> top = new ArrayList<>();
    while (top.size() < field.degree()) {
      top.add(new BigInteger(bits, random).subtract(new BigInteger(bits, random)));
    }
    return field.element(top, BigInteger.valueOf(1 + random.nextInt(3)));
  }
}
