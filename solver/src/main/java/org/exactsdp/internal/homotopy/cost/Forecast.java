package org.exactsdp.internal.homotopy.cost;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.systems.Arrow;

/** What the critical equations are likely to cost, in the units of a run's budget. */
public final class Forecast {
  /** For larger blocks the formula for δ is itself slow, and a rough bound stands in. */
  private static final int LARGEST_EXACT = 8;

  private static final double LONGEST = 200;
  private static final double DENSE = 0.5;
  private static final double LEAST_SHARE = 0.4;

  /** A prime has 22 bits, and heights fall a third short of their bound. */
  private static final int BITS_PER_PRIME = 32;

  private Forecast() {}

  /** Returns the cost of one replay and the parametrization that follows it. */
  public static double fibre(double multiplyAdds, double points) {
    return 100 + multiplyAdds / 4e3 + points * points * (points + 500) / 4e4;
  }

  /**
   * Returns the cost of writing the system down, which is dense. A budget pays it in advance, so
   * that a small one never meets the memory that a large system takes.
   */
  public static double setUp(SparseSdp sdp, int[] ranks) {
    double conjugates = sdp.field().degree();
    double entries = sdp.entryCount();
    double variables = sdp.variableCount() + 1;
    double unknowns = conjugates * variables + entries;
    double generators = 1 - sdp.variableCount();
    double equations = 0;
    for (int b = 0; b < ranks.length; b++) {
      int size = sdp.blocks().get(b).size();
      generators += ranks[b] == size ? 0 : SymmetricMatrix.index(size, 0);
      equations += ranks[b] == size || ranks[b] == 0 ? 0 : size * size;
    }
    double coefficients = equations * variables * Math.max(1, generators) * conjugates * conjugates;
    return entries * unknowns / 2 + coefficients / 4;
  }

  /** Returns the cost of the adjugate of a pencil in one variable, modulo one prime. */
  public static double adjugate(double rows) {
    return 100 + rows * rows * rows * (rows + 40) / 1000;
  }

  /** Returns the cost of solving a program in one variable and one block. */
  public static double determinant(SparseSdp sdp) {
    int rows = sdp.blocks().get(0).size();
    return 1e4 + adjugate(rows) * (4 + 2 * rows * (meanHeight(sdp) + 4) / BITS_PER_PRIME);
  }

  private static double meanHeight(SparseSdp sdp) {
    return Stream.concat(sdp.entries().stream(), Stream.of(sdp.objective()))
        .flatMap(entry -> entry.values().stream())
        .mapToInt(Scalar::height)
        .average()
        .orElse(1);
  }

  /** Returns the cost of solving for these ranks. */
  public static double equations(SparseSdp sdp, int[] ranks) {
    double conjugates = sdp.field().degree();
    double degree = conjugates * degree(sdp, ranks);
    int rows = 0;
    for (int b = 0; b < ranks.length; b++) {
      rows += ranks[b] == sdp.blocks().get(b).size() ? 0 : sdp.blocks().get(b).size();
    }
    double bits = meanHeight(sdp);
    double primes = 4 + degree * (bits + 2) * (rows + sdp.variableCount()) / BITS_PER_PRIME;
    double unknowns = conjugates * (sdp.variableCount() + sdp.entryCount());
    double replay = fibre(degree * degree * unknowns * 30, degree);
    double setUp = 1e4 + setUp(sdp, ranks);
    // Entries in few of the variables mean structure, and that lowers the degree and the height.
    double generic = 1 + (primes + 20) * replay / setUp;
    return setUp * StrictMath.pow(generic, Math.max(LEAST_SHARE, Math.sqrt(density(sdp))));
  }

  /**
   * Tells whether the data are dense with generic ranks, or their only matrices are arrows: the
   * forecast knows both.
   */
  public static boolean isClose(SparseSdp sdp, int[] ranks) {
    Set<Integer> arrows = Arrow.onBoundaries(sdp, ranks).keySet();
    return (density(sdp) > DENSE && isInPatakiRange(sdp, ranks))
        || (!arrows.isEmpty()
            && IntStream.range(0, ranks.length)
                .allMatch(
                    b ->
                        arrows.contains(b)
                            || sdp.blocks().get(b).size() <= 2
                            || ranks[b] == sdp.blocks().get(b).size()));
  }

  private static boolean isInPatakiRange(SparseSdp sdp, int[] ranks) {
    int least = 0;
    int spare = 0;
    for (int b = 0; b < ranks.length; b++) {
      int nullity = sdp.blocks().get(b).size() - ranks[b];
      least += SymmetricMatrix.index(nullity, 0);
      spare += ranks[b] * nullity;
    }
    return least <= sdp.variableCount() && sdp.variableCount() <= least + spare;
  }

  /** Returns the share of the variables that an entry holds, on average, if it holds any. */
  static double density(SparseSdp sdp) {
    return sdp.entries().stream()
        .filter(entry -> !entry.isConstant())
        .mapToDouble(entry -> entry.linear().count() / (double) sdp.variableCount())
        .average()
        .orElse(1);
  }

  /**
   * The degree of a product of cones is the sum, over the ways to share the n variables among them,
   * of the product of theirs. A structured program can lie outside the range in which that is not
   * 0.
   */
  public static double degree(SparseSdp sdp, int[] ranks) {
    Map<Integer, Arrow> arrows = Arrow.onBoundaries(sdp, ranks);
    double[] product = {1};
    for (int b = 0; b < ranks.length; b++) {
      int size = sdp.blocks().get(b).size();
      double[] own = arrows.containsKey(b) ? ofArrow(size) : ofMatrix(size, ranks[b]);
      double[] next = new double[product.length + own.length - 1];
      for (int i = 0; i < product.length; i++) {
        for (int j = 0; j < own.length; j++) {
          next[i + j] = Math.min(Math.pow(2, LONGEST), next[i + j] + product[i] * own[j]);
        }
      }
      product = next;
    }
    int nearest = -1;
    for (int n = 0; n < product.length; n++) {
      if (product[n] > 0
          && (nearest < 0
              || Math.abs(n - sdp.variableCount()) < Math.abs(nearest - sdp.variableCount()))) {
        nearest = n;
      }
    }
    return product[nearest];
  }

  /** Each section of a quadric has two critical points. */
  private static double[] ofArrow(int size) {
    double[] degrees = new double[size];
    Arrays.fill(degrees, 1, size, 2);
    return degrees;
  }

  /** Returns δ for each n. It is 0 outside the Pataki range. */
  private static double[] ofMatrix(int m, int r) {
    int least = SymmetricMatrix.index(m - r, 0);
    int most = least + r * (m - r);
    double[] degrees = new double[most + 1];
    for (int n = least; n <= most; n++) {
      int fewer = Math.min(n, SymmetricMatrix.index(m, 0) - n);
      degrees[n] =
          m <= LARGEST_EXACT
              ? AlgebraicDegree.of(m, n, r).doubleValue()
              : Math.min(Math.pow(2, Math.min(LONGEST, 1.3 * r * (m - r))), Math.pow(m, fewer));
    }
    return degrees;
  }
}
