package org.exactsdp.internal.decision.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.exactsdp.CheckFailedException;
import org.exactsdp.LimitException;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.floating.Precision;
import org.exactsdp.internal.homotopy.AlgebraicPair;
import org.exactsdp.internal.homotopy.CriticalEquations;
import org.exactsdp.internal.homotopy.Homotopy;
import org.exactsdp.internal.interior.ApproximateSolution;
import org.exactsdp.internal.interior.CentralPath;
import org.exactsdp.internal.rounding.NewtonRefinement;
import org.exactsdp.internal.rounding.UniqueSide;
import org.exactsdp.internal.rounding.faces.Digits;
import org.exactsdp.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The ways to an exact optimum of one program that has interior points on both sides. Digits, the
 * critical equations and the homotopy take turns, with the allowances of a {@link Schedule}.
 */
public final class OptimumSearch {
  /** What is wanted of the optimum. Each method checks its proposal as far as that is cheap. */
  public interface Goal<T> {
    Optional<T> fromDigits(ApproximateSolution estimate);

    /** Takes digits that have left the path, and the last estimate on it. */
    default Optional<T> fromRefined(
        ApproximateSolution estimate, Digits refined, int likelyDegree) {
      return Optional.empty();
    }

    /** The pair is over Q if the blocks that matter are rational. */
    Optional<T> fromPair(AlgebraicPair pair);

    /** Tells whether enough digits of the path are all but sure to meet it. */
    boolean favoursDigits();
  }

  /** What doubles are asked for; they mostly give it, or nearly. */
  private static final int FIRST_BITS = 32;

  /** The algebraic methods, each of which is tried to its end once for a guess at the ranks. */
  private enum Method {
    ACTIVE_EQUATIONS,
    EQUATIONS,
    ACTIVE_HOMOTOPY,
    HOMOTOPY
  }

  /** A guess from doubles may lead to another solution of the right equations. */
  private record Trial(Method method, String ranks, boolean fromDoubles) {
    static final Trial HOMOTOPY = new Trial(Method.HOMOTOPY, "", false);
  }

  private final SparseSdp sdp;
  private final Run run;
  private final Set<Trial> settled = new HashSet<>();
  private @Nullable CentralPath path;
  private @Nullable NewtonRefinement refinement;
  private int bits;

  /** The last allowance that the equations ran out of. */
  private double wasted;

  private boolean digitsEnded;
  private boolean digitsAtLimit;

  OptimumSearch(SparseSdp sdp, Run run) {
    this.sdp = sdp;
    this.run = run;
    digitsEnded = !usesDigits(run);
  }

  public static boolean usesDigits(Run run) {
    return run.options().method() == SolverOptions.Method.AUTO;
  }

  /** Tells whether following a program's path to so many bits is work that nobody minds. */
  public static boolean isShort(SparseSdp sdp, int bits) {
    return Schedule.pathWork(sdp, bits) <= Schedule.SHORT;
  }

  /** Returns the central path, having followed it as far as doubles go. */
  public CentralPath path() {
    if (path == null) {
      CentralPath fresh = new CentralPath(sdp, run);
      run.stage("guess", () -> fresh.advance(FIRST_BITS, Precision.DOUBLE_BITS));
      path = fresh;
    }
    return path;
  }

  /** Takes turns until a goal that favours digits is met. */
  <T> T find(Goal<T> goal) {
    Optional<T> found = Optional.empty();
    while (found.isEmpty()) {
      moreDigits(false);
      found = turn(goal);
    }
    return found.get();
  }

  /** Doubles the digits, if any more are to be had. */
  public void moreDigits(boolean mayLeavePath) {
    if (bits == 0 || digitsEnded) {
      bits = Math.max(bits, FIRST_BITS);
      return;
    }
    CentralPath followed = path();
    if (mayLeavePath && bits == NewtonRefinement.FIRST_BITS) {
      refinement = NewtonRefinement.of(sdp, followed.latest(), run).orElse(null);
    }
    bits *= 2;
    NewtonRefinement newton = refinement;
    run.progress(
        (newton == null ? "following the central path to " : "refining the optimum to ")
            + bits * 3 / 10
            + " digits");
    if (newton == null || !run.stage("guess", () -> newton.advance(bits))) {
      refinement = null;
      digitsEnded = followed.advance(bits).isEmpty();
      if (bits > Schedule.STRUCTURED_BITS) {
        followed.centre();
      }
    }
    digitsAtLimit = Schedule.isLastRound(0, bits, refinement != null);
    digitsEnded |=
        !run.options().force() && Schedule.isLastRound(nextDigits(), bits, refinement != null);
  }

  private double nextDigits() {
    return refinement == null
        ? Schedule.pathWork(sdp, 2 * bits)
        : Schedule.refinementWork(2 * bits);
  }

  /**
   * Gives each way its turn with the digits at hand.
   *
   * @throws LimitException if no way is left
   */
  public <T> Optional<T> turn(Goal<T> goal) {
    Schedule schedule =
        new Schedule(bits, nextDigits(), digitsEnded, goal.favoursDigits(), run.options().force());
    Optional<T> found =
        usesDigits(run)
            ? byDigits(goal).or(() -> byAlgebra(path().latest(), schedule, goal))
            : byHomotopy(schedule, false, goal);
    if (found.isEmpty() && digitsEnded) {
      throw outOfWays();
    }
    return found;
  }

  private int bitsAtHand() {
    return refinement == null ? path().latest().bits() : bits;
  }

  private <T> Optional<T> byDigits(Goal<T> goal) {
    ApproximateSolution estimate = path().latest();
    if (bitsAtHand() > Precision.DOUBLE_BITS) {
      run.progress("looking for an answer of small degree in " + bitsAtHand() * 3 / 10 + " digits");
    }
    NewtonRefinement newton = refinement;
    return run.stage(
        "rounding",
        () -> newton == null ? goal.fromDigits(estimate) : byRefined(estimate, newton, goal));
  }

  /** The kernels' field holds the value, so they are not read before it shows. */
  private <T> Optional<T> byRefined(
      ApproximateSolution estimate, NewtonRefinement digits, Goal<T> goal) {
    if (!sdp.field().isRationals()) {
      return goal.fromRefined(estimate, digits, digits.likelyDegree());
    }
    return UniqueSide.of(sdp, estimate, digits, run)
        .flatMap(
            side ->
                side.pair()
                    .flatMap(goal::fromPair)
                    .or(
                        () ->
                            goal.fromRefined(
                                estimate,
                                digits,
                                Schedule.kernelDegree(side.valueDegree(), digits.likelyDegree()))));
  }

  private <T> Optional<T> byAlgebra(ApproximateSolution estimate, Schedule schedule, Goal<T> goal) {
    boolean small = CriticalEquations.fits(sdp) || sdp.variableCount() == 1;
    boolean regular = small && Digits.isStrictlyComplementary(sdp, estimate);
    boolean early = !digitsEnded && bits < Schedule.STRUCTURED_BITS;
    if (!small || (early && (!regular || goal.favoursDigits()))) {
      return byHomotopy(schedule, false, goal);
    }
    int[] ranks = estimate.ranks();
    Function<Method, Trial> trial =
        method -> new Trial(method, Arrays.toString(ranks), bits <= Precision.DOUBLE_BITS);
    ActiveProgram whole = ActiveProgram.whole(sdp, ranks, guess(estimate));
    Optional<ActiveProgram> active =
        regular ? run.stage("presolve", () -> whole.reduced(run)) : Optional.empty();
    Trial onActive = trial.apply(Method.ACTIVE_EQUATIONS);
    ActiveProgram first = active.orElse(whole);
    boolean awaited = schedule.awaits(first.forecast(), first.isPredictable());
    // Where the digits are too few to be trusted, the whole program would fail as the active one
    // did.
    return active
        .flatMap(program -> byEquations(onActive, program, schedule, goal))
        .or(
            () ->
                active.isEmpty() || digitsEnded || (!early && settled.contains(onActive))
                    ? byEquations(trial.apply(Method.EQUATIONS), whole, schedule, goal)
                    : Optional.empty())
        .or(
            () ->
                active.flatMap(
                    program ->
                        attempt(
                            trial.apply(Method.ACTIVE_HOMOTOPY),
                            "following the homotopy of the active constraints",
                            schedule.activeHomotopy(awaited, settled.contains(onActive)),
                            () -> program.byHomotopy(run),
                            goal)))
        .or(() -> byHomotopy(schedule, awaited, goal));
  }

  private <T> Optional<T> byEquations(
      Trial trial, ActiveProgram program, Schedule schedule, Goal<T> goal) {
    double forecast = program.forecast();
    double allowance =
        Double.isFinite(forecast)
            ? schedule.equations(forecast, program.isPredictable(), wasted)
            : 0;
    Optional<T> found =
        attempt(
            trial,
            "solving the critical equations for the ranks " + trial.ranks(),
            allowance,
            () -> program.byEquations(run),
            goal);
    wasted = allowance == 0 || settled.contains(trial) ? wasted : allowance;
    return found;
  }

  private <T> Optional<T> byHomotopy(Schedule schedule, boolean equationsAwaited, Goal<T> goal) {
    double allowance =
        CriticalEquations.fits(sdp) ? schedule.homotopy(equationsAwaited, !digitsAtLimit) : 0;
    return attempt(
        Trial.HOMOTOPY,
        "following the homotopy",
        allowance,
        () -> Homotopy.minimize(sdp, run),
        goal);
  }

  private <T> Optional<T> attempt(
      Trial trial,
      String message,
      double allowance,
      Supplier<Optional<AlgebraicPair>> method,
      Goal<T> goal) {
    if (allowance == 0 || settled.contains(trial)) {
      return Optional.empty();
    }
    run.progress(message);
    Optional<Optional<AlgebraicPair>> ended;
    try {
      ended = run.budget().within(allowance, method);
    } catch (CheckFailedException failure) {
      // Every other method rests on a guess at the ranks, which may be wrong.
      if (trial.equals(Trial.HOMOTOPY)) {
        throw failure;
      }
      ended = Optional.of(Optional.empty());
    }
    ended.ifPresent(result -> settled.add(trial));
    return ended.flatMap(result -> result).flatMap(goal::fromPair);
  }

  private RuntimeException outOfWays() {
    if (settled.contains(Trial.HOMOTOPY)) {
      return new CheckFailedException(
          "neither digits nor equations gave a pair that passes its check");
    }
    return new LimitException(
        (usesDigits(run)
                ? "no answer of small degree shows in " + bitsAtHand() * 3 / 10 + " digits, and "
                : "")
            + "the program is past the limit of the algebraic routes; 'enclose' gives proved bounds to any number of digits");
  }

  private List<Rational> guess(ApproximateSolution estimate) {
    List<Rational> guess = new ArrayList<>(estimate.x());
    guess.addAll(Digits.triangles(sdp, estimate::dual));
    return guess;
  }
}
