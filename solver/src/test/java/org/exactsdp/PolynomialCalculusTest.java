package org.exactsdp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PolynomialCalculusTest {
  private static final long SEED = 23;

  private final Random random = new Random(SEED);
  private final Model model = new Model();
  private final Expression x = model.indeterminate("x");
  private final Expression y = model.indeterminate("y");
  private final Expression both = model.indeterminates();

  private Expression number(long value) {
    return model.constant(Rational.of(value));
  }

  private Expression known(int degree) {
    Expression monomials = model.monomials(both, 0, degree);
    return model.constant(random.longs(monomials.rows(), -9, 10).toArray()).times(monomials);
  }

  private static void assertSame(Expression expected, Expression actual) {
    assertFalse(expected.isZero(), "seed " + SEED);
    assertTrue(expected.minus(actual).isZero(), "seed " + SEED);
  }

  @Test
  void theRulesOfCalculusHoldForUnknownCoefficients() {
    for (int round = 0; round < 10; round++) {
      Expression p = model.polynomial("p" + round, model.monomials(both, 0, 3));
      Expression q = known(3);
      assertSame(p.derivative(x).times(q).plus(p.times(q.derivative(x))), p.times(q).derivative(x));
      Expression map = model.blocks(List.of(List.of(known(2)), List.of(known(2))));
      assertSame(
          p.jacobian(both).substitute(both, map).times(map.jacobian(both)),
          p.substitute(both, map).jacobian(both));
      assertSame(p.substitute(x, q).minus(p.substitute(x, y)), p.derivative(x).integral(x, y, q));
    }
  }

  @Test
  void aPowerHasTheBinomialCoefficients() {
    Expression power = x.plus(y).plus(number(1)).power(Rational.of(10));
    Expression monomial = x.power(Rational.of(3)).times(y.power(Rational.of(2)));
    assertEquals(Optional.of(Rational.of(2520)), power.coefficient(monomial).rational());
    assertEquals(66, power.terms().size());
    assertEquals(Optional.of(Rational.of(2520)), power.terms().get(List.of(3, 2)).rational());
  }

  @Test
  void aLaterIndeterminateLeavesEarlierPolynomialsAsTheyAre() {
    Expression before = x.times(y).plus(y);
    Expression z = model.indeterminate("z");
    assertSame(before, x.plus(number(1)).times(y).times(z).derivative(z));
  }

  @Test
  void tooManyMonomialsAreRefusedWithTheirCount() {
    for (int i = 0; i < 8; i++) {
      model.indeterminate("z" + i);
    }
    String message =
        assertThrows(LimitException.class, () -> model.monomials(model.indeterminates(), 0, 40))
            .getMessage();
    assertTrue(message.contains("10272278170 monomials"), message);
  }
}
