package org.exactsdp.internal.exact.real;

import static org.exactsdp.internal.exact.real.Literals.anyRational;
import static org.exactsdp.internal.exact.real.Literals.interval;
import static org.exactsdp.internal.exact.real.Literals.polynomial;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealsTest {
  private static final AlgebraicNumber ROOT_TWO =
      new AlgebraicNumber(polynomial(-2, 0, 1), interval("-1/3", "100"));

  @Test
  void aSquareRootHasTheDigitsOfBigDecimals() {
    for (int digits : new int[] {1, 2, 30, 1000}) {
      String expected = BigDecimal.valueOf(2).sqrt(new MathContext(digits)).toString();
      assertEquals(expected, ROOT_TWO.decimal(digits));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, 5, 0",
    "1/8, 2, 0.12",
    "3/20, 1, 0.2",
    "-1/4, 1, -0.2",
    "9995/1000, 3, 10.0",
    "1/2, 4, 0.5000",
    "123456, 3, 1.23e+5",
    "-1/3000000000, 3, -3.33e-10"
  })
  void aRationalValueRoundsToEvenInAnyField(String value, int digits, String expected) {
    Rational x = Rational.parse(value);
    assertEquals(expected, AlgebraicNumber.of(x).decimal(digits));
    AlgebraicPoint hidden =
        new AlgebraicPoint(
            ROOT_TWO.minpoly(),
            List.of(BigInteger.ZERO, x.denominator()),
            List.of(List.of(BigInteger.ZERO, x.numerator())),
            ROOT_TWO.interval());
    assertEquals(List.of(expected), hidden.decimals(digits));
  }

  @Test
  void aShiftByAHairKeepsOrderAndLeavesRoomBetween() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      AlgebraicNumber a = Reals.affineImage(ROOT_TWO, anyRational(random), anyRational(random));
      Rational hair = new Rational(BigInteger.ONE, BigInteger.TEN.pow(random.nextInt(70)));
      AlgebraicNumber b = Reals.affineImage(a, Rational.ONE, hair);
      List<AlgebraicNumber> ascending =
          List.of(
              AlgebraicNumber.of(Reals.below(a)),
              a,
              AlgebraicNumber.of(Reals.between(a, b)),
              b,
              AlgebraicNumber.of(b.interval().high().add(Rational.ONE)));
      for (int i = 0; i < ascending.size(); i++) {
        for (int j = 0; j < ascending.size(); j++) {
          int order = Reals.compare(ascending.get(i), ascending.get(j));
          assertEquals(Integer.compare(i, j), order, "seed " + seed);
        }
      }
      assertEquals(a, Reals.affineImage(b, Rational.ONE, hair.negate()), "seed " + seed);
    }
  }

  @Test
  void conjugatesWithOverlappingIntervalsDiffer() {
    assertEquals(
        1, Reals.compare(ROOT_TWO, new AlgebraicNumber(ROOT_TWO.minpoly(), interval("-2", "1"))));
  }

  @Test
  void theGoldenRatioIsAnImageOfRootFive() {
    AlgebraicNumber root = new AlgebraicNumber(polynomial(-5, 0, 1), interval("-3", "-2"));
    assertEquals(
        new AlgebraicNumber(polynomial(-1, -1, 1), interval("3/2", "2")),
        Reals.affineImage(root, Rational.of(-1, 2), Rational.of(1, 2)));
  }
}
