package org.exactsdp.bench.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.exactsdp.BivariatePolynomial;

/** The real zeros of a polynomial in a window, by marching squares. */
final class ZeroSet {
  /** Breaks a line. */
  static final double[] GAP = {Double.NaN, Double.NaN};

  /** The grid across the window, then those across each cell that the curve comes near. */
  private static final int[] CELLS = {61, 4, 4};

  private static final int[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

  private ZeroSet() {}

  /** Returns short segments, with a gap after each. */
  static List<double[]> segments(BivariatePolynomial polynomial, Window window) {
    return segments(polynomial, window, 0);
  }

  private static List<double[]> segments(BivariatePolynomial polynomial, Window window, int depth) {
    int cells = CELLS[depth];
    BigDecimal[][] values = onGrid(polynomial, window, cells);
    List<double[]> segments = new ArrayList<>();
    for (int place = 0; place < cells * cells; place++) {
      int i = place / cells;
      int j = place % cells;
      double[] origin = window.at(i / (double) cells, j / (double) cells);
      Window cell =
          new Window(origin[0], origin[1], window.width() / cells, window.height() / cells);
      List<BigDecimal> corners =
          Arrays.stream(CORNERS).map(corner -> values[i + corner[0]][j + corner[1]]).toList();
      List<double[]> crossings = crossings(corners, cell);
      List<double[]> finer =
          depth + 1 < CELLS.length && isNear(corners)
              ? segments(polynomial, cell, depth + 1)
              : List.of();
      // One segment will do for a small cell that a single branch runs through.
      boolean plain = crossings.size() == 2 && finer.size() < 3 * 2 * cells;
      if (depth == 0 || (!plain && !finer.isEmpty())) {
        segments.addAll(finer);
      } else {
        // Four crossings are drawn as two branches that cross.
        int half = crossings.size() / 2;
        for (int k = 0; k < half; k++) {
          segments.addAll(List.of(crossings.get(k), crossings.get(k + half), GAP));
        }
      }
    }
    return segments;
  }

  /** Values that are small beside their spread betray a cusp that passes between the corners. */
  private static boolean isNear(List<BigDecimal> corners) {
    BigDecimal spread = Collections.max(corners).subtract(Collections.min(corners));
    return corners.stream().anyMatch(value -> value.abs().compareTo(spread.add(spread)) <= 0);
  }

  private static List<double[]> crossings(List<BigDecimal> corners, Window cell) {
    List<double[]> crossings = new ArrayList<>();
    for (int side = 0; side < CORNERS.length; side++) {
      int next = (side + 1) % CORNERS.length;
      BigDecimal start = corners.get(side);
      BigDecimal end = corners.get(next);
      if ((start.signum() < 0) != (end.signum() < 0)) {
        double share = start.divide(start.subtract(end), MathContext.DECIMAL32).doubleValue();
        int[] from = CORNERS[side];
        int[] to = CORNERS[next];
        crossings.add(
            cell.at(from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])));
      }
    }
    return crossings;
  }

  /** Terms of a high degree cancel too far for doubles. */
  private static BigDecimal[][] onGrid(BivariatePolynomial polynomial, Window window, int cells) {
    int degree = polynomial.degree();
    MathContext digits = new MathContext(16 + 2 * degree);
    BigDecimal[][] values = new BigDecimal[cells + 1][cells + 1];
    for (int i = 0; i <= cells; i++) {
      BigDecimal x = BigDecimal.valueOf(window.at(i / (double) cells, 0)[0]);
      BigDecimal[] inY = new BigDecimal[degree + 1];
      for (int power = 0; power <= degree; power++) {
        int ofY = power;
        inY[power] =
            horner(k -> new BigDecimal(polynomial.coefficient(k, ofY)), degree - ofY, x, digits);
      }
      for (int j = 0; j <= cells; j++) {
        BigDecimal y = BigDecimal.valueOf(window.at(0, j / (double) cells)[1]);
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
