package org.exactsdp.internal.exact.lattice;

import static org.exactsdp.internal.exact.RandomNumbers.draw;
import static org.exactsdp.internal.exact.RandomNumbers.field;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecogniserTest {
  private static final Run RUN = new Run(SolverOptions.defaults().withThreads(1));

  private static BigInteger noisy(Scalar number, int bits, int right, Random random) {
    return number.fixed(bits).add(new BigInteger(bits - right, random));
  }

  private static AlgebraicNumber root(int radicand, int degree) {
    List<BigInteger> f = new ArrayList<>(Collections.nCopies(degree + 1, BigInteger.ZERO));
    f.set(0, BigInteger.valueOf(-radicand));
    f.set(degree, BigInteger.ONE);
    return new AlgebraicNumber(f, new Interval(Rational.ONE, Rational.of(radicand)));
  }

  @ParameterizedTest
  @CsvSource({"1, 60, 60", "2, 120, 120", "5, 400, 200", "18, 900, 900", "41, 3400, 3400"})
  void fieldAndElementsAreReadFromDigitsOfUnknownAccuracy(int degree, int claimed, int right) {
    Random random = new Random(degree);
    NumberField field = field(degree);
    int bits = claimed + 24;
    Recogniser recogniser = new Recogniser(NumberField.RATIONALS, bits, claimed, 100, RUN);
    Scalar alpha = field.generator().add(Scalar.of(-2));
    Scalar image =
        recogniser.adjoin(noisy(alpha, bits, right, random)).orElseThrow().values().get(0);
    NumberField found = recogniser.extension().to();
    assertEquals(degree, found.degree());
    Extension into = new Extension(field, found, image.add(Scalar.of(2)));
    for (int k = 0; k < 6; k++) {
      Scalar number = draw(field, 3, random).divide(Scalar.of(k + 1 + 100L * (k % 2)));
      number =
          degree > 5 ? alpha.multiply(alpha).add(Scalar.of(k)).divide(Scalar.of(k + 1)) : number;
      assertEquals(
          Optional.of(into.map(number)), recogniser.read(noisy(number, bits, right, random)));
    }
  }

  @Test
  void fieldGrowsUntilItHoldsEveryNumber() {
    Recogniser recogniser = new Recogniser(NumberField.RATIONALS, 700, 680, 100, RUN);
    List<AlgebraicNumber> numbers = List.of(root(2, 2), root(2, 3), root(2, 12), root(3, 2));
    List<Integer> degrees = new ArrayList<>();
    for (AlgebraicNumber number : numbers) {
      BigInteger digits = NumberField.of(number).generator().fixed(700);
      assertTrue(recogniser.read(digits).isEmpty());
      assertTrue(Fields.isEqual(recogniser.adjoin(digits).orElseThrow().values().get(0), number));
      degrees.add(recogniser.extension().to().degree());
    }
    assertEquals(List.of(2, 6, 12, 24), degrees);
  }

  @Test
  void quadraticFieldGetsASquareRootAsGenerator() {
    Scalar number =
        NumberField.of(root(61, 2))
            .element(
                List.of(Rational.of(123_456_789, 1_000_003), Rational.of(-99_991 * 6, 77_773)));
    Recogniser recogniser = new Recogniser(NumberField.RATIONALS, 400, 380, 100, RUN);
    Scalar value = recogniser.adjoin(number.fixed(400)).orElseThrow().values().get(0);
    assertEquals(root(61, 2).minpoly(), value.field().root().minpoly());
    assertEquals(number.toString(), value.toString());
  }

  @Test
  void shortElementOfAFieldWithALongDiscriminantNeedsFewDigits() {
    // The minimal polynomial of 2 cos(2π/61), by Chebyshev's recurrence.
    List<BigInteger> t = List.of(BigInteger.ZERO, BigInteger.ONE);
    List<BigInteger> before = List.of(BigInteger.ONE);
    List<BigInteger> f = List.of(BigInteger.ONE, BigInteger.ONE);
    while (f.size() <= 30) {
      List<BigInteger> next =
          IntegerPolynomials.subtract(IntegerPolynomials.multiply(t, f), before);
      before = f;
      f = next;
    }
    NumberField field =
        NumberField.of(new AlgebraicNumber(f, new Interval(Rational.of(99, 50), Rational.of(2))));
    Scalar element = field.generator().multiply(field.generator()).subtract(Scalar.of(2));
    FieldReader reader = new FieldReader(field, 400, 300, Run.plain());
    assertEquals(Optional.of(element), reader.read(element.fixed(400)));
  }

  @Test
  void randomDigitsAreNotRecognised() {
    Random random = new Random(1);
    for (int bits : new int[] {100, 200, 400}) {
      for (int round = 0; round < 10; round++) {
        Recogniser recogniser = new Recogniser(field(1 + round % 3), bits, bits - 8, 100, RUN);
        BigInteger digits = new BigInteger(bits + 1, random);
        assertTrue(recogniser.read(digits).isEmpty() && recogniser.adjoin(digits).isEmpty());
      }
    }
  }

  @Test
  void aQuadraticFieldWithALongDiscriminantIsReadOn() {
    Random random = new Random(5);
    BigInteger radicand = new BigInteger(2400, random).setBit(2399);
    Rational floor = Rational.of(radicand.sqrt());
    Scalar root =
        NumberField.of(
                new AlgebraicNumber(
                    List.of(radicand.negate(), BigInteger.ZERO, BigInteger.ONE),
                    new Interval(floor, floor.add(Rational.ONE))))
            .generator();
    Scalar first = root.divide(Scalar.of(radicand.sqrt().add(new BigInteger(1190, random))));
    Scalar second = first.multiply(Scalar.of(3)).add(Scalar.of(7).inverse());
    Recogniser recogniser = new Recogniser(NumberField.RATIONALS, 10_000, 9_900, 2, Run.plain());
    Scalar read = recogniser.adjoin(first.fixed(10_000)).orElseThrow().values().get(0);
    assertEquals(
        Optional.of(read.multiply(Scalar.of(3)).add(Scalar.of(7).inverse())),
        recogniser.read(second.fixed(10_000)));
  }

  @Test
  void aShortPolynomialIsFoundPastTheLikelyDegree() {
    List<BigInteger> minpoly = new ArrayList<>(Collections.nCopies(10, BigInteger.ZERO));
    minpoly.set(0, BigInteger.valueOf(-2));
    minpoly.set(9, BigInteger.ONE);
    BigInteger digits =
        NumberField.of(new AlgebraicNumber(minpoly, new Interval(Rational.ONE, Rational.of(2))))
            .generator()
            .fixed(2100);
    Recogniser recogniser = new Recogniser(NumberField.RATIONALS, 2100, 2000, 4, 100, Run.plain());
    assertEquals(
        minpoly, recogniser.adjoin(digits).orElseThrow().extension().to().root().minpoly());
  }
}
