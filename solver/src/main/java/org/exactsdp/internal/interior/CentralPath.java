package org.exactsdp.internal.interior;

import java.util.Optional;
import org.exactsdp.internal.exact.SparseSdp;
import org.exactsdp.internal.floating.Precision;
import org.exactsdp.internal.run.Run;

/**
 * Follows the central path of a program with independent Ai. If both sides are strictly feasible,
 * the iterates become feasible and tend to the relative interior of both optimal faces. Otherwise
 * they may do the same, or the path gives up after a number of steps that the clock has no part in.
 */
public final class CentralPath {
  /** The bits by which a step must be right, beyond those that it gains. */
  private static final int GUARD = 10;

  /** So many steps may pass without a bit gained, or a bit of growth. */
  private static final int PATIENCE = 30;

  /** Iterates may grow by so many bits, and more for long data or many bits wanted. */
  private static final int GROWTH = 200;

  public static int[] COUNT = new int[2];
  private final Scaling scaling;
  private final Run run;
  private final History history = new History();
  private final Pace pace = new Pace();
  private Iterate point;
  private Iterate best;
  private int lostBits;
  private int largest;
  private int idleSteps;

  public CentralPath(SparseSdp sdp, Run run) {
    this.run = run;
    scaling = new Scaling(sdp);
    point = Iterate.first(new ScaledProgram(scaling, Precision.of(Precision.DOUBLE_BITS, run)));
    best = point;
    history.add(point);
  }

  /** Goes on until the relative gap and residuals are below 2^-bits; empty if that fails. */
  public Optional<Estimate> advance(int bits) {
    return advance(bits, Integer.MAX_VALUE);
  }

  /** Does the same with numbers of at most about so many bits; 53 allows only doubles. */
  public Optional<Estimate> advance(int bits, int mostPrecision) {
    return run.stage("guess", () -> follow(bits, mostPrecision))
        ? Optional.of(latest())
        : Optional.empty();
  }

  /** Returns the best iterate so far, even after a failure. */
  public Estimate latest() {
    return new Estimate(best, history.before(best));
  }

  /**
   * Moves toward the path in longer numbers, without closing the gap. That leaves smaller residuals
   * and more room for rounding.
   */
  public Optional<Estimate> polish() {
    if (point.program.order == 0 || !lengthen(precision() + 1)) {
      return Optional.empty();
    }
    Optional<Steps.Step> step =
        NewtonSystem.at(point).flatMap(system -> new Steps(point, system).damped(true));
    if (step.isEmpty()) {
      return Optional.empty();
    }
    point = step.get().next();
    best = point;
    return Optional.of(latest());
  }

  private int precision() {
    return point.program.precision.bits();
  }

  private boolean follow(int bits, int mostPrecision) {
    if (point.program.order == 0) {
      return true;
    }
    int mostGrowth = GROWTH + 4 * bits + 4 * scaling.height();
    int cap = (int) Math.min(mostPrecision, 4L * mostGrowth);
    while (best.bits() < bits) {
      run.checkAlive();
      if (idleSteps > PATIENCE || largest > mostGrowth || !step(bits, cap)) {
        return false;
      }
    }
    return true;
  }

  /** Takes a step, or lengthens the numbers so that one can be taken; false if neither works. */
  private boolean step(int bits, int cap) {
    int room = precision() < cap ? cap : precision();
    Pace.Plan plan = pace.plan(point, bits, room - lostBits - GUARD);
    int wanted = lostBits + plan.accuracy() + GUARD;
    if (wanted > precision() && precision() < cap && !lengthen(Math.min(wanted, cap))) {
      return false;
    }
    COUNT[precision() > 53 ? 1 : 0]++;
    Optional<NewtonSystem> system = NewtonSystem.at(point);
    Optional<Steps.Step> step =
        system.isEmpty() ? Optional.empty() : pace.take(plan, new Steps(point, system.get()));
    if (step.isEmpty() || step.get().lostBits() > precision() - (precision() < cap ? 4 : -4)) {
      if (Steps.TRACE)
        System.err.println("   failed " + system.isEmpty() + " " + step.map(Steps.Step::lostBits));
      idleSteps += precision() < cap ? PATIENCE / 6 : 0;
      return precision() < cap && lengthen(Math.min(cap, precision() * 3 / 2));
    }
    Iterate next = step.get().next();
    double gained = Math.max(0, point.gap.log2(0) - next.gap.log2(0));
    double slope = Math.max(1.25, Math.min(2, step.get().lostBits() / Math.max(1, point.gapBits())));
    lostBits = step.get().lostBits() + (int) (slope * gained);
    pace.note(plan, point, step.get());
    point = next;
    boolean better = point.bits() > best.bits();
    boolean progress = Math.floor(point.bits()) > Math.floor(best.bits()) || point.size() > largest;
    idleSteps = progress ? 0 : idleSteps + 1;
    largest = Math.max(largest, point.size());
    best = better ? point : best;
    history.add(point);
    if (Steps.TRACE)
      System.err.printf(
          "%s p=%d lost=%d gapbits %.1f bits %.1f size %d dev %.1f val %.10g%n",
          plan,
          precision(),
          step.get().lostBits(),
          point.gapBits(),
          point.bits(),
          point.size(),
          point.deviation(),
          point.primalValue.scaled(0, 0));
    if (Boolean.getBoolean("res"))
      System.err.printf(
          "  x %d X %d R %d Z %d r %d diff %.1f%n",
          point.x.exponent(),
          Iterate.exponent(point.primal),
          Iterate.exponent(point.primalResidual),
          Iterate.exponent(point.dual),
          point.dualResidual.exponent(),
          point.primalValue.plus(-1, point.dualValue).log2(0));
    return true;
  }

  private boolean lengthen(int bits) {
    ScaledProgram longer = new ScaledProgram(scaling, Precision.of(bits, run));
    Optional<Iterate> same = point.in(longer);
    // Rounding errors can make an indefinite matrix pass for definite; then start again.
    point =
        same.isPresent() && same.get().dualFactors().isPresent()
            ? same.get()
            : Iterate.first(longer);
    return true;
  }
}
