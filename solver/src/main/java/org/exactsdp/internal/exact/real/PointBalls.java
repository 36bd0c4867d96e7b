package org.exactsdp.internal.exact.real;

import java.util.Arrays;
import java.util.List;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Rational;
import org.exactsdp.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Balls around the coordinates of an algebraic point, which tighten on demand. */
final class PointBalls {
  private final AlgebraicPoint point;
  private final Root root;
  private final Run run;
  private final @Nullable Ball[] balls;
  private int precision = 64;
  private Ball t = Ball.ZERO;
  private Ball denominator = Ball.ZERO;

  PointBalls(AlgebraicPoint point, Run run) {
    this.point = point;
    this.run = run;
    root = new Root(point.q(), point.interval(), run);
    balls = new Ball[point.coordinates().size()];
    tighten();
  }

  int precision() {
    return precision;
  }

  /** Returns about how many of the working precision's bits survive evaluation at the root. */
  int correctBits() {
    int lost = denominator.radius().bitLength();
    return lost == 0 ? precision : Math.min(precision, denominator.mid().bitLength() - lost);
  }

  /** Doubles the working precision, and again until q0 is clear of 0. */
  void tighten() {
    Arrays.fill(balls, null);
    for (int tries = 1; ; tries++) {
      run.checkAlive();
      precision *= 2;
      t = root.enclose(precision);
      denominator = t.evaluate(point.q0(), precision);
      if (denominator.sign() != 0) {
        return;
      }
      if (tries == 8 && ZeroTest.vanish(point.q(), List.of(point.q0()), run)) {
        throw new CheckFailedException("the denominator of an algebraic point is 0");
      }
    }
  }

  Ball at(List<Rational> affine) {
    Ball sum = Ball.of(affine.get(0), precision);
    for (int i = 1; i < affine.size(); i++) {
      if (!affine.get(i).isZero()) {
        Ball term = Ball.of(affine.get(i), precision).multiply(get(i - 1), precision);
        sum = sum.add(term, precision);
      }
    }
    return sum;
  }

  Ball get(int i) {
    Ball ball = balls[i];
    if (ball == null) {
      ball = t.evaluate(point.coordinates().get(i), precision).divide(denominator, precision);
      balls[i] = ball;
    }
    return ball;
  }
}
