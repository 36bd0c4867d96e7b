package org.exactsdp.internal.interior;

import java.util.Optional;

/**
 * Chooses the kind of each step. Damped steps gain a few bits each. Near a strictly complementary
 * solution, a few steps to the centre and then a leap can double the bits; where such a round gains
 * less than damped steps would have, the next one waits twice as long.
 */
final class StepSchedule {
  /** Leaps are not tried before so many bits. */
  private static final int FIRST_BITS = 14;

  private static final int BITS_OF_DAMPED_STEP = 4;
  private static final int MOST_CENTRINGS = 9;

  /** A shorter step toward the centre shows that it is too far away. */
  private static final double SHORT_CENTRING = 0.3;

  /** The kinds of step. */
  enum Kind {
    DAMPED,
    CENTRE,
    LEAP
  }

  /**
   * The next step.
   *
   * @param kind of the step
   * @param accuracy the bits by which it must be right; for a leap, also the gain
   * @param near whether a full step to the centre is likely to work
   */
  record Plan(Kind kind, int accuracy, boolean near) {}

  private static final Plan DAMPED = new Plan(Kind.DAMPED, 0, false);

  private boolean feasible;
  private boolean leaping;
  private int centrings;
  private int wait;
  private int nextWait = 4;

  /** The bits of the gap that were closed before leaps could gain anything. */
  private double curvature = 6;

  /** Plans toward a goal. Steps can be right to so many bits now, and with longer numbers. */
  Plan plan(Iterate point, int goal, int accuracyNow, int mostAccuracy) {
    double bits = point.gapBits();
    if (bits >= goal && feasible && centrings < 2) {
      // Only rounding errors keep the residuals large.
      return new Plan(Kind.CENTRE, (int) (goal - point.bits()) + 4, point.deviation() < 0);
    }
    int missing = (int) Math.ceil(goal - bits) + 1;
    int power = power(point);
    int gain = (int) Math.min(Math.min(missing, mostAccuracy), power * (bits - curvature));
    if (!leaping || gain < (centrings == 0 ? 2 * BITS_OF_DAMPED_STEP + 1 : 3)) {
      return DAMPED;
    }
    double deviation = point.deviation();
    int allowed = (int) (-2 * deviation * power) - 2;
    if (allowed >= gain
        || (allowed >= 0.7 * gain && gain < missing)
        || centrings >= MOST_CENTRINGS) {
      // What costs nothing is taken even past the goal, since a later call may want it.
      int free = (int) Math.min(accuracyNow - 4, bits - curvature - 2);
      return new Plan(Kind.LEAP, Math.min(Math.max(gain, free), allowed), true);
    }
    int accuracy = (int) Math.min(gain / (2 * power) + 2, Math.max(0, -(2 + power) * deviation));
    return new Plan(Kind.CENTRE, accuracy, deviation < 0);
  }

  /** Returns by what factor the rounds of correctors are likely to lengthen a leap. */
  private static int power(Iterate point) {
    return 1 + SuperlinearStep.mostRounds(point.program) / 2;
  }

  Optional<PathSteps.Step> take(Plan plan, PathSteps steps) {
    if (plan.kind == Kind.DAMPED) {
      return steps.damped(false);
    }
    if (plan.kind == Kind.CENTRE) {
      Optional<PathSteps.Step> step = plan.near ? steps.centre() : Optional.empty();
      return step.isPresent() ? step : steps.damped(true);
    }
    Optional<PathSteps.Step> step = steps.leap(plan.accuracy);
    return step.isPresent() ? step : steps.damped(false);
  }

  void note(Plan plan, Iterate from, PathSteps.Step step) {
    double gained = from.gap.log2(0) - step.next().gap.log2(0);
    feasible = step.full();
    switch (plan.kind) {
      case DAMPED -> {
        centrings = 0;
        leaping =
            --wait < 0 && step.full() && step.predicted() < 0.25 && from.gapBits() > FIRST_BITS;
      }
      case CENTRE -> {
        centrings++;
        if (step.length() < SHORT_CENTRING) {
          postpone();
        }
      }
      case LEAP -> {
        if (gained < plan.accuracy - 1) {
          curvature = from.gapBits() - gained / power(from) + 1;
        } else {
          curvature =
              Math.min(
                  curvature, from.gapBits() - (gained - step.next().deviation()) / power(from) + 1);
        }
        if (gained < BITS_OF_DAMPED_STEP * Math.min(3, centrings + 1) - 2) {
          postpone();
        }
        centrings = 0;
      }
    }
  }

  private void postpone() {
    leaping = false;
    wait = nextWait;
    nextWait *= 2;
  }
}
