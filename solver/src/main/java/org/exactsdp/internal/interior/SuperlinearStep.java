package org.exactsdp.internal.interior;

import java.util.Optional;
import org.exactsdp.internal.floating.Dense;
import org.exactsdp.internal.floating.Precision;
import org.exactsdp.internal.interior.cones.ScaledProgram;

/**
 * A full step that divides μ by 2^gain. From a deviation δ near a strictly complementary solution
 * it ends at a deviation of about 2^gain (δ² + c μ). Each round of correctors makes that smaller by
 * about δ + √(c μ), with the same Schur matrix.
 */
final class SuperlinearStep {
  private static final int MOST_RETREATS = 3;

  /** The logarithm of the greatest deviation at which a leap may end. */
  private static final double NEAR = -0.5;

  /** The logarithm of a deviation from which the next leap can start. */
  private static final int WELL_CENTRED = -8;

  /**
   * Where a direction leads.
   *
   * @param direction taken in full
   * @param next empty unless X is definite there
   * @param deviation its logarithm; at least 0 if there is no iterate
   */
  record Landing(Direction direction, Optional<Iterate> next, double deviation) {}

  private final Iterate point;
  private final NewtonSystem system;

  SuperlinearStep(Iterate point, NewtonSystem system) {
    this.point = point;
    this.system = system;
  }

  /** A round costs less than the two steps that it replaces, even if Schur matrices are cheap. */
  static int mostRounds(ScaledProgram program) {
    return program.spareRounds() + 4;
  }

  /** Gains less if the whole gain ends off the path. */
  Optional<Landing> take(int mostGain) {
    Landing landing = land(system.direction(point.mu(1, mostGain), null));
    boolean corrected = false;
    int rounds = system.isNearlyFeasible() ? mostRounds(point.program) : 0;
    boolean cheap = point.program.precision.isDouble() || point.program.spareRounds() > 3;
    double wanted = cheap ? WELL_CENTRED : NEAR;
    for (int round = 0; round < rounds && landing.deviation > wanted; round++) {
      Landing further = land(twiceCorrected(landing.direction));
      if (!(further.deviation < landing.deviation - 1)) {
        break;
      }
      // More rounds are allowed if at this rate they reach the whole gain.
      double needed = round + 1 + further.deviation / (landing.deviation - further.deviation);
      rounds =
          Math.max(
              rounds,
              needed < 2 * mostRounds(point.program) && further.deviation > NEAR ? round + 2 : 0);
      landing = further;
      corrected = true;
    }
    int gain = mostGain;
    for (int retreat = 0; !(landing.deviation < NEAR); retreat++) {
      gain -= 3 + (int) Math.min(gain, landing.deviation);
      if (gain < 3 || retreat == MOST_RETREATS) {
        return Optional.empty();
      }
      landing = land(system.direction(point.mu(1, gain), corrected ? landing.direction : null));
    }
    return Optional.of(landing);
  }

  /**
   * A corrector removes the error within the ranges of X and of Z, and halves the error between
   * them. So after two, going on as far again as the second went removes both.
   */
  private Direction twiceCorrected(Direction step) {
    Direction once = system.direction(step.target, step);
    return system.direction(step.target, once).beyond(once);
  }

  private Landing land(Direction step) {
    Optional<Iterate> next = point.plus(step, 1, 1);
    return new Landing(
        step, next, next.isPresent() ? next.get().deviation() : Math.max(0, miss(step)));
  }

  /** Finds the deviation without a factor, from the trace of (X Z - μ I)². */
  private double miss(Direction step) {
    ScaledProgram program = point.program;
    Precision own = program.precision;
    // X Z is far from symmetric, so that half as many bits again cancel in the trace.
    double bits = point.gapBits() + point.mu(1, 0).log2(0) - step.target.log2(0);
    Precision longer =
        own.isDouble() ? own : Precision.of(Math.max(own.bits(), (int) (1.5 * bits)), own.run());
    Dense minusTarget = own.zero(1, 1).plus(-1, step.target);
    Dense[] errors = new Dense[program.cones.length];
    Dense[] transposes = new Dense[errors.length];
    for (int c = 0; c < errors.length; c++) {
      Dense primal = point.primal[c].plus(1, step.primal[c]).at(longer);
      Dense dual = point.dual[c].plus(1, step.dual[c]).at(longer);
      errors[c] = program.cones[c].shifted(program.cones[c].product(primal, dual), minusTarget);
      transposes[c] = errors[c].transpose();
    }
    return program.dot(errors, transposes).log2(0) / 2 - step.target.log2(0);
  }
}
