package org.exactsdp.internal.exact.real;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.exactsdp.Rational;
import org.junit.jupiter.api.Test;

class BallTest {
  @Test
  void everyOperationEnclosesTheExactResult() {
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed);
      int precision = 4 + random.nextInt(80);
      Rational exact = Literals.anyRational(random);
      Ball ball = Ball.of(exact, precision);
      for (int step = 0; step < 8; step++) {
        Rational other = Literals.anyRational(random);
        Ball operand = Ball.of(other, precision);
        int operation = random.nextInt(3);
        if (operation == 0 && ball.sign() != 0) {
          exact = other.divide(exact);
          ball = operand.divide(ball, precision);
        } else if (operation == 1) {
          exact = exact.multiply(other);
          ball = ball.multiply(operand, precision);
        } else {
          exact = exact.subtract(other);
          ball = ball.subtract(operand, precision);
        }
        assertTrue(Literals.holds(ball.interval(), exact), "seed " + seed);
      }
    }
  }
}
