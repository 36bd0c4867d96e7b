package org.exactsdp.internal.decision.search;

import java.util.Arrays;
import org.exactsdp.internal.exact.program.SparseSdp;

/**
 * How much work each method may do in one round of an {@link OptimumSearch}. The one unit is that
 * of a run's budget, about a microsecond. Work is forecast or counted and never timed.
 *
 * @param bits the digits of this round
 * @param nextDigits the work of the next round's digits, against which the other methods are
 *     weighed
 * @param digitsEnded whether there will be no next round
 * @param favoursDigits whether enough digits are all but sure to succeed
 * @param force whether the user has lifted the limits
 */
record Schedule(
    int bits, double nextDigits, boolean digitsEnded, boolean favoursDigits, boolean force) {
  /** Sparse data and degenerate ends are mostly for digits, which get this far on their own. */
  static final int STRUCTURED_BITS = 256;

  /** The homotopy pays for every rank vector, so it joins late. */
  private static final int HOMOTOPY_BITS = 1024;

  /** Nobody minds this much work. */
  static final double SHORT = 0x1p22;

  /** Methods that are forecast to take more are not begun. */
  private static final double MOST_FOR_DIGITS = 0x1p30;

  private static final double MOST_FOR_EQUATIONS = 0x1p38;

  /** The factor by which a forecast may be wrong. */
  private static final double MARGIN = 16;

  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  /** Forecasts the work of following the central path to so many bits, and of reading them. */
  static double pathWork(SparseSdp sdp, int bits) {
    double n = sdp.variableCount();
    double cubes = Arrays.stream(sdp.blockSizes()).mapToDouble(m -> (double) m * m * m).sum();
    double products = n * n * n / 6 + 20 * cubes + 2000;
    return products * 0.013 * StrictMath.pow(bits / 64.0, 1.3) + 0.25 * bits * bits;
  }

  /** Does the same for Newton's method, whose digits are searched for a third of the degree. */
  static double refinementWork(int bits) {
    return 0.25 * bits * bits / MARGIN;
  }

  /**
   * Returns the highest likely degree of the kernels. Only a small one is often far above the
   * value's.
   */
  static int kernelDegree(int valueDegree, int likelyDegree) {
    return valueDegree <= 4 ? likelyDegree : Math.min(likelyDegree, 2 * valueDegree);
  }

  /** Tells whether the digits stop here, short of a next round with this work. */
  static boolean isLastRound(double nextDigits, int bits, boolean refined) {
    return nextDigits > MOST_FOR_DIGITS || bits >= (refined ? 65_536 : 16_384);
  }

  /**
   * Returns the allowance of the critical equations; 0 if they must wait.
   *
   * @param predictable whether the forecast is likely to be close
   * @param wasted the last allowance that they ran out of
   */
  double equations(double forecast, boolean predictable, double wasted) {
    boolean inReach = forecast <= MOST_FOR_EQUATIONS;
    if (digitsEnded) {
      return inReach || force ? UNLIMITED : nextDigits;
    }
    if (favoursDigits) {
      return bits >= HOMOTOPY_BITS ? nextDigits : 0;
    }
    // An attempt that runs out is lost work, so it waits until it has room to finish. A long one
    // also
    // waits for the digits that give bounds to show.
    if (inReach && predictable) {
      boolean due =
          forecast <= SHORT
              || (2 * bits >= STRUCTURED_BITS && forecast <= MARGIN * MARGIN * nextDigits);
      return due ? MARGIN * Math.max(Math.max(SHORT / 4, forecast), wasted) : 0;
    }
    // Structure can make the work far more than forecast, or far less.
    if (bits >= STRUCTURED_BITS && forecast <= MARGIN * nextDigits) {
      return 2 * nextDigits;
    }
    return nextDigits < SHORT / 4 ? 0 : inReach ? nextDigits / 2 : unlikely();
  }

  /** Tells whether equations that are likely to finish still wait for their allowance. */
  boolean awaits(double forecast, boolean predictable) {
    return !favoursDigits
        && predictable
        && forecast <= MOST_FOR_EQUATIONS
        && equations(forecast, true, 0) == 0;
  }

  /**
   * Returns the allowance of the homotopy; 0 if it must wait.
   *
   * @param lastResort whether no other method is left, and digits ended before their limit
   */
  double homotopy(boolean equationsAwaited, boolean lastResort) {
    if (digitsEnded) {
      return lastResort || force ? UNLIMITED : unlikely();
    }
    return equationsAwaited || bits < HOMOTOPY_BITS ? 0 : unlikely();
  }

  /**
   * Returns the allowance of the homotopy on the active constraints. It succeeds the equations once
   * they have failed.
   */
  double activeHomotopy(boolean equationsAwaited, boolean equationsFailed) {
    return equationsFailed && bits >= STRUCTURED_BITS
        ? Math.max(nextDigits, SHORT / 4) / 2
        : homotopy(equationsAwaited, false);
  }

  /** Returns the allowance of a method that is unlikely to finish. */
  private double unlikely() {
    return 2 * nextDigits / MARGIN;
  }
}
