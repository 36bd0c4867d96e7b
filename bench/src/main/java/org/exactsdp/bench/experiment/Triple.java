package org.exactsdp.bench.experiment;

import static org.exactsdp.internal.homotopy.cost.AlgebraicDegree.binomial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.exactsdp.bench.table.Columns;
import org.exactsdp.internal.homotopy.cost.AlgebraicDegree;

/**
 * A size, a number of variables and a rank, with the degree of their homotopy curve and its bounds.
 *
 * @param m the size of the pencil
 * @param n the number of variables
 * @param r the rank of A(x)
 */
public record Triple(int m, int n, int r) {
  /** The largest m whose δ is quick to compute. */
  public static final int MAX_M = 16;

  /** Returns the ranks from 1 to m - 1 at which a generic program has critical points. */
  public static List<Triple> patakiRange(int m, int n) {
    return IntStream.range(1, m)
        .filter(r -> triangle(m - r) <= n && n <= triangle(m) - triangle(r))
        .mapToObj(r -> new Triple(m, n, r))
        .toList();
  }

  /** Returns δ, the number of critical points of a generic program. */
  public BigInteger delta() {
    return AlgebraicDegree.of(m, n, r);
  }

  /** Returns the sum of δ over the ranks. Sampling solves for them all, so this sets its cost. */
  BigInteger pointsOfAllRanks() {
    return AlgebraicDegree.ofAllRanks(m, n);
  }

  /**
   * Returns the degree of a generic program's curve (docs/curve-degree.md). It counts the poles of
   * a linear form: those of A(x) + εB, those of Z, and those of the kernel's chart.
   */
  public BigInteger predictedCurveDegree() {
    BigInteger twiceChartPoles = times(r, n, r);
    for (int s = 0; s < r; s++) {
      twiceChartPoles = twiceChartPoles.subtract(times(m - s, n + 1, s)).add(times(s, n, s));
    }
    return delta().add(AlgebraicDegree.of(m, n + 1, r)).add(twiceChartPoles.shiftRight(1));
  }

  /** Returns (1 + r(m - r + 2)/2) δ, rounded down, which the degree reaches at the least n. */
  public BigInteger sharpBound() {
    return times(2 + r * (m - r + 2), n, r).shiftRight(1);
  }

  private BigInteger times(int factor, int variables, int rank) {
    return AlgebraicDegree.of(m, variables, rank).multiply(BigInteger.valueOf(factor));
  }

  /** Returns θ, the bound on a fibre. */
  public BigInteger theta() {
    return sumOverK(n, k -> binomial(n - 1, c() + k - 1 - rho()));
  }

  /** Returns θ1 of Proposition 9. */
  public BigInteger theta1() {
    return coefficient(n, rho());
  }

  /** Returns θ1 + θ2 + θ3, the multilinear Bézout bound on the curve. */
  public BigInteger multilinearBound() {
    return theta1().add(coefficient(n + 1, rho() - 1)).add(coefficient(n + 1, rho()));
  }

  /** Returns (1 + 2r(m - r)) θ1, the bound of Proposition 9. */
  public BigInteger theta1Bound() {
    return theta1().multiply(BigInteger.valueOf(1 + 2L * rho()));
  }

  /** Returns (1 + 2r(m - r)) n θ, the bound of Proposition 10. */
  public BigInteger thetaBound() {
    return theta().multiply(BigInteger.valueOf((1 + 2L * rho()) * n));
  }

  /** Returns m, n, r and every formula, by column. */
  public Map<String, String> cells() {
    Map<String, String> cells = new LinkedHashMap<>();
    List<?> values =
        List.of(
            m,
            n,
            r,
            delta(),
            theta(),
            theta1(),
            multilinearBound(),
            theta1Bound(),
            thetaBound(),
            predictedCurveDegree(),
            sharpBound());
    for (int i = 0; i < values.size(); i++) {
      cells.put(Columns.BOUNDS.get(i), values.get(i).toString());
    }
    return cells;
  }

  /**
   * Names each bound that these measured degrees exceed, which by the paper and the theorem is
   * none. The theorem says nothing of an objective that moves with ε.
   */
  public List<String> boundsExceededBy(int fibre, int curve, boolean objectivePerturbed) {
    Map<String, String> cells = cells();
    List<String> exceeded = new ArrayList<>();
    BiConsumer<Integer, String> check =
        (degree, column) -> {
          if (BigInteger.valueOf(degree).compareTo(new BigInteger(cells.get(column))) > 0) {
            exceeded.add(column);
          }
        };
    List.of("delta", "theta").forEach(column -> check.accept(fibre, column));
    List.of("multilinear_bound", "theta1_bound", "theta_bound")
        .forEach(column -> check.accept(curve, column));
    if (!objectivePerturbed) {
      List.of(Columns.PREDICTED, Columns.SHARP).forEach(column -> check.accept(curve, column));
    }
    return exceeded;
  }

  private int rho() {
    return r * (m - r);
  }

  /** The number of incidence equations once the redundant ones are dropped. */
  private int c() {
    return triangle(m) - triangle(r);
  }

  /** Returns the coefficient of s1^a s2^b in (s1 + s2)^c (s2 + 1)^n (s1 + 1)^ρ. */
  private BigInteger coefficient(int a, int b) {
    return sumOverK(a, k -> binomial(n, b - (c() - a + k)));
  }

  private BigInteger sumOverK(int a, IntFunction<BigInteger> middle) {
    return IntStream.rangeClosed(0, rho())
        .mapToObj(k -> binomial(c(), a - k).multiply(middle.apply(k)).multiply(binomial(rho(), k)))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private static int triangle(int size) {
    return size * (size + 1) / 2;
  }
}
