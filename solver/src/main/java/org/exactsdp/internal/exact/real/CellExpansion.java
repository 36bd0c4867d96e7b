package org.exactsdp.internal.exact.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.internal.run.Run;

/**
 * A polynomial q of degree n on a dyadic cell, as a positive multiple of q(left end + width y) for
 * y in [0, 1], in fixed point. The errors of all n + 1 coefficients add up to at most {@code
 * error}. Trailing zeros are left out, so on a narrow cell few coefficients remain.
 */
final class CellExpansion {
  /** What the coefficients say about the roots inside the cell. */
  enum Roots {
    NONE,
    ONE,
    UNKNOWN
  }

  private static final int MARGIN_BITS = 16;

  private final List<BigInteger> coefficients;
  private final BigInteger error;
  private final int n;

  private CellExpansion(List<BigInteger> coefficients, BigInteger error, int n) {
    this.coefficients = trim(coefficients);
    this.error = error;
    this.n = n;
  }

  /** Expands on the cell [left, left + 1] 2^exponent, where left >= 0, by Horner's rule. */
  static CellExpansion of(
      List<BigInteger> q, BigInteger left, int exponent, int precision, Run run) {
    int n = q.size() - 1;
    BigInteger right = left.add(BigInteger.ONE);
    int excess = Math.max(0, right.bitLength() - 60);
    double slope =
        Math.log(right.shiftRight(excess).doubleValue()) / Math.log(2) + excess + exponent;
    // Step i works in units of 2^(base - i slope). Any units are sound; these waste no bits.
    long base = Long.MIN_VALUE;
    for (int i = 0; i <= n; i++) {
      if (q.get(i).signum() != 0) {
        base = Math.max(base, q.get(i).bitLength() + (long) (i * slope) - precision);
      }
    }
    if (left.equals(BigInteger.ONE)) {
      return onOctave(q, exponent, base);
    }
    List<BigInteger> p = new ArrayList<>(List.of(BigInteger.ZERO));
    BigInteger error = BigInteger.ZERO;
    for (int i = n; i >= 0; i--) {
      run.checkAlive();
      int drop = (int) ((long) ((i + 1) * slope) - (long) (i * slope)) - exponent;
      p.add(BigInteger.ZERO);
      for (int k = p.size() - 1; k >= 0; k--) {
        BigInteger lower = k > 0 ? p.get(k - 1) : BigInteger.ZERO;
        p.set(k, towardZero(p.get(k).multiply(left).add(lower), drop));
      }
      long unit = base - (long) (i * slope);
      if (q.get(i).signum() != 0) {
        p.set(0, p.get(0).add(q.get(i).shiftRight((int) Math.min(unit, Integer.MAX_VALUE))));
      }
      error = error.multiply(right).shiftRight(drop).add(BigInteger.valueOf(p.size() + 2L));
      trim(p);
    }
    return new CellExpansion(p, error, n);
  }

  /** Expands on [1, 2] 2^exponent by additions alone, in units of 2^unit. */
  private static CellExpansion onOctave(List<BigInteger> q, int exponent, long unit) {
    int n = q.size() - 1;
    BigInteger[] p = new BigInteger[n + 1];
    for (int i = 0; i <= n; i++) {
      long drop = Math.min(unit - n - (long) i * exponent, Integer.MAX_VALUE);
      p[i] = q.get(i).signum() == 0 ? BigInteger.ZERO : towardZero(q.get(i), (int) drop);
    }
    TaylorShift.byOne(p);
    // The rounding error of term i has spread as (1 + y)^i does, by 2^i in all.
    BigInteger error = BigInteger.ONE.shiftLeft(n + 1);
    return new CellExpansion(new ArrayList<>(List.of(p)), error, n).shortened(n);
  }

  /** Tells whether the values at both ends stand well clear of the error. */
  boolean hasClearEnds() {
    return clearBits() > MARGIN_BITS;
  }

  /** Counts the roots in a cell with clear ends. */
  Roots count() {
    BigInteger tail = error;
    BigInteger slopeTail = error.multiply(BigInteger.valueOf(n));
    for (int k = 1; k < coefficients.size(); k++) {
      BigInteger size = coefficients.get(k).abs();
      tail = tail.add(size);
      slopeTail = k > 1 ? slopeTail.add(size.multiply(BigInteger.valueOf(k))) : slopeTail;
    }
    if (coefficients.get(0).abs().compareTo(tail) > 0) {
      return Roots.NONE;
    }
    boolean monotone =
        coefficients.size() > 1 && coefficients.get(1).abs().compareTo(slopeTail) > 0;
    if (monotone) {
      return coefficients.get(0).signum() == atOne().signum() ? Roots.NONE : Roots.ONE;
    }
    return shortened(Math.max(0, clearBits() - 4 * MARGIN_BITS)).descartes();
  }

  /** Returns the expansion on the left or the right half of the cell. */
  CellExpansion half(boolean right) {
    int degree = coefficients.size() - 1;
    BigInteger[] p = new BigInteger[degree + 1];
    Arrays.setAll(p, k -> coefficients.get(k).shiftLeft(degree - k));
    if (right) {
      TaylorShift.byOne(p);
    }
    List<BigInteger> scaled = new ArrayList<>();
    for (BigInteger coefficient : p) {
      scaled.add(towardZero(coefficient, degree));
    }
    // Neither y/2 nor (1 + y)/2 lets the sum of the old errors grow.
    return new CellExpansion(scaled, error.add(BigInteger.valueOf(degree + 1L)), n);
  }

  /** The rule of signs on (1 + x)^n p(1/(1 + x)), whose k-th coefficient errs by C(n,k) error. */
  private Roots descartes() {
    BigInteger[] p = new BigInteger[n + 1];
    Arrays.setAll(p, k -> n - k < coefficients.size() ? coefficients.get(n - k) : BigInteger.ZERO);
    TaylorShift.byOne(p);
    int changes = 0;
    int doubtful = 0;
    int previous = p[0].signum();
    BigInteger bound = error;
    for (int k = 1; k <= n; k++) {
      bound = bound.multiply(BigInteger.valueOf(n - k + 1L)).divide(BigInteger.valueOf(k));
      if (p[k].abs().compareTo(bound) <= 0) {
        doubtful++;
        continue;
      }
      boolean change = p[k].signum() != previous;
      // One doubtful sign between opposite signs makes no difference.
      changes += doubtful > (change ? 1 : 0) ? 2 : change ? 1 : 0;
      doubtful = 0;
      previous = p[k].signum();
    }
    return changes == 0 ? Roots.NONE : changes == 1 ? Roots.ONE : Roots.UNKNOWN;
  }

  private CellExpansion shortened(int drop) {
    List<BigInteger> shorter = new ArrayList<>();
    for (BigInteger coefficient : coefficients) {
      shorter.add(towardZero(coefficient, drop));
    }
    return new CellExpansion(shorter, error.shiftRight(drop).add(BigInteger.valueOf(n + 2L)), n);
  }

  private int clearBits() {
    int smaller = Math.min(coefficients.get(0).bitLength(), atOne().bitLength());
    return smaller - error.multiply(BigInteger.valueOf(n + 1L)).bitLength();
  }

  private BigInteger atOne() {
    BigInteger sum = BigInteger.ZERO;
    for (BigInteger coefficient : coefficients) {
      sum = sum.add(coefficient);
    }
    return sum;
  }

  /** Divides by 2^drop with an error below 1; what is shorter than the drop becomes 0, not -1. */
  private static BigInteger towardZero(BigInteger value, int drop) {
    return value.bitLength() < drop ? BigInteger.ZERO : value.shiftRight(drop);
  }

  private static List<BigInteger> trim(List<BigInteger> p) {
    while (p.size() > 1 && p.get(p.size() - 1).signum() == 0) {
      p.remove(p.size() - 1);
    }
    return p;
  }
}
