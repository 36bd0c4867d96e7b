package org.exactsdp.internal.exact.real;

import java.math.BigInteger;
import java.util.List;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.integer.Fractions;
import org.exactsdp.internal.run.Run;

/**
 * A simple real root, held between low/bottom and (low + width)/bottom. The fractions are never
 * reduced. The bracket shrinks by Abbott's quadratic interval refinement: a secant step proposes a
 * cell of a grid, and only the signs at the cell's ends accept it.
 */
public final class Root {
  private final PolynomialValues polynomial;
  private BigInteger low;
  private BigInteger width;
  private BigInteger bottom;
  private int signAtLow;
  private int gridBits = 2;

  /** Takes an interval that holds one root, a simple one. */
  public Root(List<BigInteger> q, Interval interval, Run run) {
    polynomial = new PolynomialValues(q, run);
    if (q.size() == 2) {
      low = q.get(1).signum() > 0 ? q.get(0).negate() : q.get(0);
      width = BigInteger.ZERO;
      bottom = q.get(1).abs();
      return;
    }
    Rational left = interval.low();
    Rational right = interval.high();
    bottom = Fractions.commonDenominator(List.of(left, right));
    BigInteger[] ends = Fractions.cleared(List.of(left, right), bottom);
    low = ends[0];
    width = ends[1].subtract(low);
    signAtLow = polynomial.sign(left);
    int signAtHigh = polynomial.sign(right);
    if (signAtLow * signAtHigh > 0) {
      throw new CheckFailedException("an interval does not isolate a root of its polynomial");
    }
    if (signAtLow == 0 || signAtHigh == 0) {
      low = ends[signAtLow == 0 ? 0 : 1];
      width = BigInteger.ZERO;
    }
  }

  Interval interval() {
    return new Interval(new Rational(low, bottom), new Rational(low.add(width), bottom));
  }

  /** Returns an enclosure with about this many correct bits, or exactly 0. */
  Ball enclose(int bits) {
    if (low.signum() < 0 && low.add(width).signum() > 0 && vanishesAtZero()) {
      low = BigInteger.ZERO;
      width = BigInteger.ZERO;
    }
    while (width.signum() != 0 && correctBits() < bits) {
      step(bits - correctBits());
    }
    Ball left = Ball.quotient(low, bottom, bits);
    Ball gap = Ball.quotient(width, bottom, 30);
    return left.add(new Ball(BigInteger.ZERO, gap.mid().add(gap.radius()), gap.exponent()), bits);
  }

  /** Returns an integer within 2 of 2^bits times the root. */
  public BigInteger fixed(int bits) {
    while (width.signum() != 0 && width.bitLength() + bits >= bottom.bitLength()) {
      step(width.bitLength() + bits - bottom.bitLength() + 2);
    }
    return low.shiftLeft(bits).divide(bottom);
  }

  /** Narrows the bracket by at least a half. */
  void narrow() {
    if (width.signum() != 0) {
      step(Integer.MAX_VALUE);
    }
  }

  private boolean vanishesAtZero() {
    return polynomial.sign(Rational.ZERO) == 0;
  }

  private int correctBits() {
    return low.bitLength() - width.bitLength();
  }

  private void step(int bitsWanted) {
    int bits = Math.min(gridBits, bitsWanted);
    if (bits > 1 && trySecant(bits)) {
      gridBits = Math.max(gridBits, 2 * bits);
    } else {
      gridBits = Math.max(2, gridBits / 2);
      tryCell(BigInteger.ONE, 1);
    }
  }

  private boolean trySecant(int bits) {
    int precision = bits + 8;
    Ball atLow = polynomial.value(low, bottom, precision);
    Ball atHigh = polynomial.value(low.add(width), bottom, precision);
    BigInteger halfCells =
        atLow.divide(atLow.subtract(atHigh, precision), precision).inUnits(-bits - 1).mid();
    BigInteger last = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
    return tryCell(halfCells.add(BigInteger.ONE).shiftRight(1).max(BigInteger.ONE).min(last), bits);
  }

  /** Cuts the bracket into 2^bits cells and moves to one beside this node, if the root is there. */
  private boolean tryCell(BigInteger node, int bits) {
    BigInteger fineBottom = bottom.shiftLeft(bits);
    BigInteger near = low.shiftLeft(bits).add(node.multiply(width));
    int nearSign = polynomial.value(near, fineBottom, 1).sign();
    BigInteger far = nearSign == signAtLow ? near.add(width) : near.subtract(width);
    int farSign = bits == 1 ? -nearSign : polynomial.value(far, fineBottom, 1).sign();
    if (nearSign == 0 || farSign == 0) {
      low = nearSign == 0 ? near : far;
      width = BigInteger.ZERO;
    } else if (nearSign == farSign) {
      return false;
    } else {
      low = near.min(far);
    }
    bottom = fineBottom;
    return true;
  }
}
