package org.exactsdp.internal.exact.field;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;

class FieldsTest {
  private final Run run = new Run(SolverOptions.defaults());

  private static AlgebraicNumber root(long low, long high, long... coefficients) {
    return new AlgebraicNumber(
        Arrays.stream(coefficients).mapToObj(BigInteger::valueOf).toList(),
        new Interval(Rational.of(low), Rational.of(high)));
  }

  @Test
  void theSumOfTwoSquareRootsHasItsKnownPolynomial() {
    NumberField two = NumberField.of(root(1, 2, -2, 0, 1));
    Fields.Adjoined both = Fields.adjoin(two, root(1, 2, -3, 0, 1), run);
    Scalar sum = both.extension().map(two.generator()).add(both.values().get(0));
    assertEquals(root(3, 4, 1, 0, -10, 0, 1).minpoly(), Fields.number(sum, run).minpoly());
    assertEquals(Math.sqrt(2) + Math.sqrt(3), sum.doubleValue(), 1e-14);
    assertEquals(Scalar.ONE, sum.multiply(sum.inverse()));
  }

  @Test
  void aNumberOfTheFieldLeavesItAsItIs() {
    NumberField two = NumberField.of(root(1, 2, -2, 0, 1));
    Fields.Adjoined same = Fields.adjoin(two, root(-1, 0, -1, 0, 2), run);
    assertEquals(two, same.extension().to());
    assertEquals(two.generator().divide(Scalar.of(-2)), same.values().get(0));
  }

  @Test
  void signsSurviveCancellation() {
    Scalar unit = NumberField.of(root(1, 2, -2, 0, 1)).generator().subtract(Scalar.ONE).negate();
    Scalar power = Scalar.ONE;
    for (int k = 1; k < 200; k++) {
      power = power.multiply(unit);
      assertEquals(k % 2 == 0 ? 1 : -1, power.signum());
    }
  }
}
