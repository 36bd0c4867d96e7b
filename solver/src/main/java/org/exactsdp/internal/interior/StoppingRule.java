package org.exactsdp.internal.interior;

/**
 * Decides when one call to follow the path gives up: when the iterates grow beyond any solution
 * that is thought likely, or when they neither grow nor come nearer to a solution.
 */
final class StoppingRule {
  /** So many steps may pass without a bit of growth, or a bit off the gap or the residuals. */
  private static final int PATIENCE = 24;

  /** Iterates may grow by so many bits, and by more for long data or once digits have settled. */
  private static final int GROWTH = 256;

  private final int goal;
  private final int cap;
  private final int height;
  private final int farBits;
  private double bestBits = Double.NEGATIVE_INFINITY;

  /**
   * The greatest size since the best iterate was found; {@code highest} is the same for the gap.
   */
  private int largest;

  /** The logarithm of the least gap since the iterates or the gap last grew. */
  private double lowest;

  private double highest;
  private int leastResidual = Integer.MAX_VALUE;
  private int idleSteps;

  StoppingRule(Iterate start, int goal, int cap, int farBits) {
    this.farBits = farBits;
    this.goal = goal;
    this.cap = cap;
    height = start.program.scaling.height();
    largest = start.size();
    lowest = start.gap.log2(0);
    highest = lowest;
  }

  /** Takes note of the iterate before each step. */
  boolean hasHope(Iterate point, Iterate best) {
    idleSteps++;
    double gap = point.gap.log2(0);
    if (best.bits() > bestBits + 1) {
      bestBits = best.bits();
      largest = point.size();
      highest = gap;
    }
    if (point.size() > largest || gap > highest + 1 || gap < lowest - 1) {
      largest = Math.max(largest, point.size());
      highest = Math.max(highest, gap);
      lowest = gap;
      idleSteps = 0;
    }
    int residual = Math.max(Iterate.exponent(point.primalResidual), point.dualResidual.exponent());
    if (residual < leastResidual) {
      leastResidual = residual;
      idleSteps = 0;
    }
    int growth = mostGrowth(best);
    return idleSteps <= PATIENCE && largest <= growth && point.gapBits() <= goal + growth;
  }

  private int mostGrowth(Iterate best) {
    return (int) Math.min(2.0 * cap, GROWTH + farBits + 4 * (Math.max(0, best.bits()) + height));
  }

  int mostPrecision(Iterate best) {
    return (int) Math.min(cap, 4L * ((long) goal + mostGrowth(best)));
  }
}
