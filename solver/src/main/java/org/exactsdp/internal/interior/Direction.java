package org.exactsdp.internal.interior;

import org.exactsdp.internal.floating.Dense;

/** A solution of the Newton equations. */
final class Direction {
  final Dense x;
  final Dense[] primal;
  final Dense[] dual;

  /** The μ that a full step aims at. */
  final Dense target;

  /** The relative change t of the homogenizing variable; a step of α moves by α / (1 + α t). */
  final double rescaling;

  /** The multiple of the residuals that a unit length removes, less 1. */
  final Dense excess;

  /** How many bits the sizes of the numbers say that rounding errors have taken. */
  final int lostBits;

  Direction(
      Dense x,
      Dense[] primal,
      Dense[] dual,
      Dense target,
      double rescaling,
      Dense excess,
      int lostBits) {
    this.lostBits = lostBits;
    this.excess = excess;
    this.x = x;
    this.primal = primal;
    this.dual = dual;
    this.target = target;
    this.rescaling = rescaling;
  }

  /** Returns twice this direction less another one to the same target. */
  Direction beyond(Direction other) {
    Dense[] newPrimal = new Dense[primal.length];
    Dense[] newDual = new Dense[primal.length];
    for (int c = 0; c < primal.length; c++) {
      newPrimal[c] = beyond(primal[c], other.primal[c]);
      newDual[c] = beyond(dual[c], other.dual[c]);
    }
    return new Direction(
        beyond(x, other.x), newPrimal, newDual, target, rescaling, excess, lostBits);
  }

  private static Dense beyond(Dense own, Dense other) {
    return own.at(own.precision(), 1).plus(-1, other);
  }

  /** Returns the step α at which an eigenvalue, relative to the iterate, takes it to 0. */
  double reach(double leastEigenvalue) {
    double fall = Math.max(0, -leastEigenvalue) - rescaling;
    return fall > 0 ? 1 / fall : Double.POSITIVE_INFINITY;
  }

  double length(double step) {
    return step / (1 + step * rescaling);
  }
}
