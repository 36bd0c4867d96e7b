package org.exactsdp.internal.exact.real;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Interval;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Balls around quotients p(t)/q0(t) at a root t of q, which tighten on demand. */
final class PointBalls {
  private final List<BigInteger> q;
  private final List<BigInteger> q0;
  private final List<List<BigInteger>> numerators;
  private final Root root;
  private final Run run;
  private final @Nullable Ball[] balls;
  private int precision = 64;
  private Ball t = Ball.ZERO;
  private Ball denominator = Ball.ZERO;

  PointBalls(
      List<BigInteger> q,
      List<BigInteger> q0,
      List<List<BigInteger>> numerators,
      Interval interval,
      Run run) {
    this.q = q;
    this.q0 = q0;
    this.numerators = numerators;
    this.run = run;
    root = new Root(q, interval, run);
    balls = new Ball[numerators.size()];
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
      denominator = t.evaluate(q0, precision);
      if (denominator.sign() != 0) {
        return;
      }
      if (tries == 8 && ZeroTest.vanish(q, List.of(q0), run)) {
        throw new CheckFailedException("the denominator of an algebraic point is 0");
      }
    }
  }

  Ball at(SparseVector affine) {
    Ball sum = Ball.ZERO;
    for (int k = 0; k < affine.count(); k++) {
      Ball term = ball(affine.value(k));
      int i = affine.place(k);
      sum = i == 0 ? term : sum.add(term.multiply(get(i - 1), precision), precision);
    }
    return sum;
  }

  private Ball ball(Scalar coefficient) {
    return coefficient.isRational()
        ? Ball.of(coefficient.rational(), precision)
        : new Ball(coefficient.fixed(precision), BigInteger.valueOf(3), -precision);
  }

  Ball get(int i) {
    Ball ball = balls[i];
    if (ball == null) {
      ball = quotient(numerators.get(i));
      balls[i] = ball;
    }
    return ball;
  }

  /** Returns p(t)/q0(t) with this many correct bits, or exactly 0. */
  Ball relative(List<BigInteger> p, int bits) {
    Ball ball = quotient(p);
    if (ball.sign() == 0 && ZeroTest.vanish(q, List.of(p), run)) {
      return Ball.ZERO;
    }
    for (; !ball.hasRelativeBits(bits); ball = quotient(p)) {
      tighten();
    }
    return ball;
  }

  private Ball quotient(List<BigInteger> p) {
    return t.evaluate(p, precision).divide(denominator, precision);
  }
}
