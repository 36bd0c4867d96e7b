package org.exactsdp.bench.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.exactsdp.BivariatePolynomial;
import org.exactsdp.internal.run.Run;

/** The real zeros of a polynomial in a window, by marching squares. */
final class ZeroSet {
  /** Breaks a line. */
  static final double[] GAP = {Double.NaN, Double.NaN};

  private static final int CELLS = 301;
  private static final int[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

  private ZeroSet() {}

  /** Returns short segments, with a gap after each. */
  static List<double[]> segments(BivariatePolynomial polynomial, Window window, Run run) {
    BigDecimal[][] values = onGrid(polynomial, window, run);
    List<double[]> segments = new ArrayList<>();
    for (int i = 0; i < CELLS; i++) {
      for (int j = 0; j < CELLS; j++) {
        List<double[]> crossings = crossings(values, i, j, window);
        // Four crossings are drawn as two branches that cross.
        int half = crossings.size() / 2;
        for (int k = 0; k < half; k++) {
          segments.addAll(List.of(crossings.get(k), crossings.get(k + half), GAP));
        }
      }
    }
    return segments;
  }

  private static List<double[]> crossings(BigDecimal[][] values, int i, int j, Window window) {
    List<double[]> crossings = new ArrayList<>();
    for (int side = 0; side < CORNERS.length; side++) {
      int[] from = CORNERS[side];
      int[] to = CORNERS[(side + 1) % CORNERS.length];
      BigDecimal start = values[i + from[0]][j + from[1]];
      BigDecimal end = values[i + to[0]][j + to[1]];
      if ((start.signum() < 0) != (end.signum() < 0)) {
        double share = start.divide(start.subtract(end), MathContext.DECIMAL32).doubleValue();
        crossings.add(
            window.at(
                (i + from[0] + share * (to[0] - from[0])) / CELLS,
                (j + from[1] + share * (to[1] - from[1])) / CELLS));
      }
    }
    return crossings;
  }

  /** Terms of a high degree cancel too far for doubles. */
  private static BigDecimal[][] onGrid(BivariatePolynomial polynomial, Window window, Run run) {
    int degree = polynomial.degree();
    MathContext digits = new MathContext(16 + 2 * degree);
    BigDecimal[][] values = new BigDecimal[CELLS + 1][CELLS + 1];
    for (int i = 0; i <= CELLS; i++) {
      run.checkAlive();
      BigDecimal x = BigDecimal.valueOf(window.at(i / (double) CELLS, 0)[0]);
      BigDecimal[] inY = new BigDecimal[degree + 1];
      for (int power = 0; power <= degree; power++) {
        int ofY = power;
        inY[power] =
            horner(k -> new BigDecimal(polynomial.coefficient(k, ofY)), degree - ofY, x, digits);
      }
      for (int j = 0; j <= CELLS; j++) {
        BigDecimal y = BigDecimal.valueOf(window.at(0, j / (double) CELLS)[1]);
        values[i][j] = horner(k -> inY[k], degree, y, digits);
      }
    }
    return values;
  }

  private static BigDecimal horner(
      IntFunction<BigDecimal> coefficient, int degree, BigDecimal at, MathContext digits) {
    BigDecimal value = BigDecimal.ZERO;
    for (int k = degree; k >= 0; k--) {
      value = value.multiply(at).add(coefficient.apply(k), digits);
    }
    return value;
  }
}
