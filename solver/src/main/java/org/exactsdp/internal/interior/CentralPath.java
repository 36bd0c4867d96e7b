package org.exactsdp.internal.interior;

import java.util.Optional;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.floating.Precision;
import org.exactsdp.internal.interior.cones.ScaledProgram;
import org.exactsdp.internal.interior.cones.Scaling;
import org.exactsdp.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Follows the central path of a program with independent Ai. If both sides are strictly feasible,
 * the iterates become feasible and tend to the relative interior of both optimal faces. Otherwise
 * they may do the same, or the path gives up after a number of steps that the clock has no part in.
 */
public final class CentralPath {
  /** The bits by which a step must be right, beyond those that it gains. */
  private static final int GUARD = 10;

  /** A step that is right to fewer bits is taken again in longer numbers. */
  private static final int SOUND_BITS = 4;

  /** Steps shorter than this, in a row, are blamed on rounding errors that went unseen. */
  private static final double SHORT_STEP = 0.05;

  /** So many noisy steps in a row may gain nothing, if the numbers cannot be longer. */
  private static final int MOST_FUTILE_STEPS = 2;

  /** Products of numbers with greater exponents might leave the range of doubles. */
  private static final int DOUBLE_RANGE = 300;

  private final Scaling scaling;
  private final Run run;
  private final IterateHistory history = new IterateHistory();
  private final StepSchedule pace = new StepSchedule();
  private Iterate point;
  private Iterate best;

  /** The last iterate that rounding errors have not harmed. */
  private Iterate sound;

  /** Of the iterates that are nearly feasible, the one with most room. */
  private @Nullable Iterate inner;

  /** How many bits the next step is expected to lose. */
  private int lostBits;

  private int shortSteps;
  private int futileSteps;
  private int farBits;

  public CentralPath(SparseSdp sdp, Run run) {
    this.run = run;
    scaling = new Scaling(sdp);
    point = Iterate.first(new ScaledProgram(scaling, Precision.of(Precision.DOUBLE_BITS, run)));
    best = point;
    sound = point;
    history.add(point);
  }

  /** Goes on until the relative gap and residuals are below 2^-bits; empty if that fails. */
  public Optional<ApproximateSolution> advance(int bits) {
    return advance(bits, Integer.MAX_VALUE);
  }

  /** Does the same with numbers of at most about so many bits; 53 allows only doubles. */
  public Optional<ApproximateSolution> advance(int bits, int mostPrecision) {
    return run.stage("guess", () -> follow(bits, mostPrecision))
        ? Optional.of(latest())
        : Optional.empty();
  }

  /** Lets the iterates grow by so many more bits, where a solution is known to exist. */
  public void allowGrowth(int bits) {
    farBits = Math.max(farBits, bits);
  }

  /** Returns the best iterate so far, even after a failure. */
  public ApproximateSolution latest() {
    return new ApproximateSolution(best, history.before(best));
  }

  /** Returns the iterate that is likeliest to round to interior points, whatever its gap. */
  public ApproximateSolution innermost() {
    return inner == null ? latest() : new ApproximateSolution(inner, history.before(inner));
  }

  /**
   * Takes the steps to the centre with which the next leap would begin. At a distance d from the
   * path the ranges of X and Z are wrong by d √μ, and on it by μ.
   */
  public ApproximateSolution centre() {
    return run.stage(
        "guess",
        () -> {
          stepToCentre();
          return latest();
        });
  }

  private void stepToCentre() {
    while (point.program.order > 0
        && point.equals(best)
        && point.equals(sound)
        && point.deviation() < 0) {
      run.checkAlive();
      double deviation = point.deviation();
      double missing = point.gapBits() / 2 + deviation;
      if (missing < point.gapBits() / 16) {
        return;
      }
      int wanted = lostBits + GUARD + (int) Math.min(missing, -3 * deviation);
      if (wanted > precision()) {
        changePrecision(wanted);
      }
      Optional<Iterate> next =
          NewtonSystem.at(point)
              .flatMap(system -> new PathSteps(point, system).centre())
              .map(PathSteps.Step::next)
              .filter(
                  centred ->
                      centred.deviation() < 1.5 * deviation - 1
                          && centred.bits() > best.bits() - 1);
      if (next.isEmpty()) {
        return;
      }
      point = next.get();
      sound = point;
      best = point;
    }
  }

  private int precision() {
    return point.program.precision.bits();
  }

  private boolean follow(int bits, int mostPrecision) {
    if (point.program.order == 0) {
      return true;
    }
    if (precision() < mostPrecision) {
      point = sound;
    }
    StoppingRule watch = new StoppingRule(point, bits, mostPrecision, farBits);
    while (best.bits() < bits) {
      run.checkAlive();
      if (!watch.hasHope(point, best) || !step(bits, watch.mostPrecision(best))) {
        return false;
      }
    }
    return true;
  }

  /** Takes a step, or lengthens the numbers so that one can be taken; false if neither works. */
  private boolean step(int bits, int cap) {
    int spare = precision() - lostBits - GUARD;
    StepSchedule.Plan plan = pace.plan(point, bits, spare, spare + Math.max(0, cap - precision()));
    int shorter = precision();
    if (plan.accuracy() > spare && precision() < cap) {
      changePrecision(Math.min(cap, precision() + plan.accuracy() - spare));
    }
    Optional<NewtonSystem> system = NewtonSystem.at(point);
    Optional<PathSteps.Step> step =
        system.isEmpty() ? Optional.empty() : pace.take(plan, new PathSteps(point, system.get()));
    int rightBits = step.isEmpty() ? Integer.MIN_VALUE : precision() - step.get().loss().local();
    if (rightBits < SOUND_BITS && precision() < cap) {
      changePrecision(Math.min(cap, precision() * 3 / 2));
      return true;
    }
    // At the cap a noisy step is better than none, but longer numbers will not start from it.
    if (rightBits < -SOUND_BITS) {
      return false;
    }
    double before = best.bits();
    pace.note(plan, point, step.get());
    accept(step.get(), rightBits >= SOUND_BITS && point.equals(sound));
    boolean fellShort = plan.kind() == StepSchedule.Kind.LEAP && best.bits() < before + GUARD;
    if (fellShort && spare > 0 && shorter > Precision.DOUBLE_BITS && shorter < precision()) {
      changePrecision(shorter);
    }
    futileSteps = rightBits < GUARD && best.bits() < before + 1 ? futileSteps + 1 : 0;
    return futileSteps < MOST_FUTILE_STEPS || precision() < cap;
  }

  private void accept(PathSteps.Step step, boolean isSound) {
    Iterate next = step.next();
    int lost = step.loss().local();
    double gained = Math.max(0, point.gap.log2(0) - next.gap.log2(0));
    double slope = Math.max(1.25, Math.min(2, lost / Math.max(1, point.gapBits())));
    int foreseen = lost + (int) (slope * gained);
    // The residuals must also keep pace with the gap.
    lostBits = Math.max(foreseen, (int) next.gapBits() + step.loss().absolute() - GUARD + 4);
    shortSteps = step.length() < SHORT_STEP ? shortSteps + 1 : 0;
    int range = Math.max(next.size(), Math.abs(next.gap.exponent(0)));
    if (shortSteps % 3 == 2 || (precision() == Precision.DOUBLE_BITS && range > DOUBLE_RANGE)) {
      lostBits = Math.max(lostBits, precision());
    }
    point = next;
    sound = isSound ? next : sound;
    best = next.bits() > best.bits() ? next : best;
    history.add(next);
    if (step.full() && (inner == null || next.room() > inner.room())) {
      inner = next;
    }
  }

  private void changePrecision(int bits) {
    ScaledProgram other = new ScaledProgram(scaling, Precision.of(bits, run));
    Optional<Iterate> same = point.in(other);
    // Rounding errors can make an indefinite matrix pass for definite; then start again.
    point = same.isPresent() && same.get().hasDefiniteDual() ? same.get() : Iterate.first(other);
    sound = point;
  }
}
