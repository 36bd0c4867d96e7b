package org.exactsdp.internal.interior;

import java.util.Optional;
import org.exactsdp.internal.floating.Dense;
import org.exactsdp.internal.interior.cones.Cone;
import org.exactsdp.internal.interior.cones.ScaledProgram;
import org.jspecify.annotations.Nullable;

/** The three kinds of step along the central path. */
final class PathSteps {

  private static final int MOST_RETREATS = 4;

  /**
   * A step that was taken.
   *
   * @param next where it ends
   * @param loss to rounding errors
   * @param length as a fraction of the full step
   * @param full whether it ends on a feasible pair, up to rounding
   * @param predicted the fraction of the gap that the predictor left
   */
  record Step(
      Iterate next, NewtonSystem.Loss loss, double length, boolean full, double predicted) {}

  private final Iterate point;
  private final NewtonSystem system;

  /** How often a direction may be corrected further, at little cost beside the Schur matrix. */
  private final int rounds;

  PathSteps(Iterate point, NewtonSystem system) {
    this.point = point;
    this.system = system;
    rounds = system.isNearlyFeasible() ? point.program.spareRounds() : 0;
  }

  /** A direction, and the steps along it at which X and Z reach the boundary. */
  private record Trial(Direction direction, double primal, double dual) {
    double shorter() {
      return Math.min(1, Math.min(primal, dual));
    }
  }

  private Trial trial(Dense target, @Nullable Direction earlier) {
    Direction direction = system.direction(target, earlier);
    return new Trial(
        direction,
        reach(point.factors, direction, direction.primal),
        reach(point.dualFactors().orElseThrow(), direction, direction.dual));
  }

  /** Far from the path the second-order term may do harm. */
  private Trial corrected(Dense target, Trial predictor) {
    Trial best = trial(target, predictor.direction);
    if (best.shorter() < predictor.shorter() / 2) {
      Trial plain = trial(target, null);
      best = plain.shorter() > best.shorter() ? plain : best;
    }
    return best;
  }

  /** Mehrotra's predictor and corrector, cut short of the boundary. */
  Optional<Step> damped(boolean centreOnly) {
    if (point.dualFactors().isEmpty()) {
      return Optional.empty();
    }
    Trial predictor = trial(point.mu(centreOnly ? 1 : 0, 0), null);
    double shorter = predictor.shorter();
    double left =
        system.isNearlyFeasible()
            ? gapLeft(
                predictor.direction, Math.min(1, predictor.primal), Math.min(1, predictor.dual))
            : 1 - shorter;
    // A short predictor calls for more centring.
    double power = Math.max(1, 2.2 * shorter * shorter);
    double sigma = centreOnly ? 1 : Math.min(1, StrictMath.pow(left, power) + 1e-3);
    Trial trial = corrected(point.mu(sigma, 0), predictor);
    Direction corrector = trial.direction;
    double fraction = 0.9 + 0.09 * shorter;
    double primal = Math.min(1, fraction * trial.primal);
    double dual = Math.min(1, fraction * trial.dual);
    if (!system.isNearlyFeasible()) {
      primal = Math.min(primal, dual);
      dual = primal;
    }
    for (int retreat = 0; retreat < MOST_RETREATS && primal > 0 && dual > 0; retreat++) {
      Optional<Iterate> next =
          point.plus(corrector, corrector.length(primal), corrector.length(dual));
      if (next.isPresent() && next.get().dualFactors().isPresent()) {
        boolean feasible = system.isNearlyFeasible();
        return Optional.of(
            new Step(next.get(), system.loss(corrector), Math.max(primal, dual), feasible, left));
      }
      primal *= 0.7;
      dual *= 0.7;
    }
    return Optional.empty();
  }

  private static double reach(Cone.Factor[] factors, Direction direction, Dense[] blocks) {
    double least = 0;
    for (int c = 0; c < factors.length; c++) {
      least = Math.min(least, factors[c].least(blocks[c]));
    }
    return direction.reach(least);
  }

  private double gapLeft(Direction step, double primal, double dual) {
    ScaledProgram program = point.program;
    Dense gap =
        point
            .gap
            .plus(primal, program.dot(step.primal, point.dual))
            .plus(dual, program.dot(point.primal, step.dual))
            .plus(primal * dual, program.dot(step.primal, step.dual));
    return Math.max(0, point.overMu(gap) / program.order);
  }

  /** A full step to the path at the same μ, which cubes a small deviation. */
  Optional<Step> centre() {
    Dense target = point.mu(1, 0);
    Direction step = system.direction(target, system.direction(target, null));
    for (int round = 0; round < rounds; round++) {
      step = system.direction(target, step);
    }
    Optional<Iterate> next = point.plus(step, 1, 1);
    return next.isPresent() && next.get().deviation() < Math.min(0, point.deviation())
        ? Optional.of(new Step(next.get(), system.loss(step), 1, true, 0))
        : Optional.empty();
  }

  /** Empty if no gain of a few bits ends near the path. */
  Optional<Step> leap(int mostGain) {
    return new SuperlinearStep(point, system)
        .take(mostGain)
        .map(end -> new Step(end.next().orElseThrow(), system.loss(end.direction()), 1, true, 0));
  }
}
