package org.exactsdp.internal.decision.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
import org.exactsdp.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The ways to an exact optimum of one program that has interior points on both sides. Digits, the
 * critical equations and the homotopy get growing budgets in turn. Work is forecast or counted and
 * never timed, so the result does not depend on the clock or the threads.
 */
public final class OptimumSearch {
  /** What is wanted of the optimum. Each method checks its proposal as far as that is cheap. */
  public interface Goal<T> {
    Optional<T> fromDigits(ApproximateSolution estimate);

    Optional<T> fromPair(AlgebraicPair pair);

    /** Tells whether enough digits are all but sure to meet it, so that equations get no credit. */
    boolean favoursDigits();
  }

  /** What doubles are asked for; they mostly give it, or nearly. */
  private static final int FIRST_BITS = 32;

  private static final int MOST_BITS = 16_384;

  /** Equations that outlast a user's patience wait for these, which give bounds to show. */
  private static final int BOUNDS_BITS = 128;

  /** Sparse data and degenerate ends are mostly for digits, which get this far on their own. */
  private static final int STRUCTURED_BITS = 256;

  /** The homotopy pays for every rank vector, so it joins late. */
  private static final int HOMOTOPY_BITS = 1024;

  // Costs are binary logarithms of microseconds.
  private static final double BLINK = 20;
  private static final double PATIENCE = 22;

  private static final double MOST_DIGITS_COST = 30;
  private static final double MOST_EQUATIONS_COST = 38;

  /** Equations that are forecast to finish may cost this much more than the next digits. */
  private static final double HEAD_START = 8;

  /** They may overrun their forecast by this much. */
  private static final double ROOM = 4;

  /** A way that is unlikely to finish may cost this much less than the next digits. */
  private static final double OUTSIDER = 3;

  private final SparseSdp sdp;
  private final Run run;
  private final Set<List<Object>> settled = new HashSet<>();
  private @Nullable CentralPath path;
  private int bits;

  /** The last budget that the equations ran out of. */
  private double wasted;

  /** Whether equations that are likely to finish still wait for their budget. */
  private boolean awaited;

  private boolean digitsEnded;
  private boolean homotopyEnded;

  OptimumSearch(SparseSdp sdp, Run run) {
    this.sdp = sdp;
    this.run = run;
    digitsEnded = !usesDigits(run);
  }

  public static boolean usesDigits(Run run) {
    return run.options().method() == SolverOptions.Method.AUTO;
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

  /** Takes turns until the goal is met. */
  <T> T find(Goal<T> goal) {
    Optional<T> found = Optional.empty();
    while (found.isEmpty()) {
      moreDigits();
      found = turn(goal);
    }
    return found.get();
  }

  /** Doubles the digits, if any more are to be had. */
  public void moreDigits() {
    if (bits == 0 || digitsEnded) {
      bits = Math.max(bits, FIRST_BITS);
      return;
    }
    CentralPath followed = path();
    bits *= 2;
    run.progress("following the central path to " + bits * 3 / 10 + " digits");
    digitsEnded =
        run.stage("guess", () -> followed.advance(bits)).isEmpty()
            || (!run.options().force()
                && (bits >= MOST_BITS || digitsCost(2 * bits) > MOST_DIGITS_COST));
    if (bits > STRUCTURED_BITS) {
      followed.centre();
    }
  }

  /**
   * Gives each way its turn with the digits at hand.
   *
   * @throws LimitException if no way is left
   */
  public <T> Optional<T> turn(Goal<T> goal) {
    Optional<T> found = Optional.empty();
    awaited = false;
    if (usesDigits(run)) {
      ApproximateSolution estimate = path().latest();
      if (estimate.bits() > Precision.DOUBLE_BITS) {
        run.progress(
            "looking for an answer of small degree in " + estimate.bits() * 3 / 10 + " digits");
      }
      found =
          run.stage("rounding", () -> goal.fromDigits(estimate))
              .or(() -> byEquations(estimate, goal));
    }
    if (found.isEmpty()) {
      found = byHomotopy(goal);
    }
    if (found.isEmpty() && digitsEnded) {
      throw outOfWays();
    }
    return found;
  }

  private <T> Optional<T> byEquations(ApproximateSolution estimate, Goal<T> goal) {
    int[] ranks = estimate.ranks();
    int[] complements = sdp.blockSizes();
    int[] dualRanks = estimate.dualRanks();
    Arrays.setAll(complements, b -> complements[b] - dualRanks[b]);
    boolean regular = Arrays.equals(ranks, complements);
    if (!CriticalEquations.fits(sdp) || (!regular && !digitsEnded && bits < STRUCTURED_BITS)) {
      return Optional.empty();
    }

    // A guess from doubles may lead to another solution of the right equations.
    List<Object> key = List.of(Arrays.toString(ranks), bits > Precision.DOUBLE_BITS);
    double budget = equationsBudget(ranks, goal);
    awaited &= budget == 0;
    if (budget == 0 || settled.contains(key)) {
      return Optional.empty();
    }
    run.progress("solving the critical equations for the ranks " + Arrays.toString(ranks));
    try {
      CriticalEquations.Attempt attempt =
          CriticalEquations.attempt(sdp, ranks, guess(estimate), budget, run);
      if (attempt.exhausted()) {
        wasted = budget;
      } else {
        settled.add(key);
      }
      return attempt.pair().flatMap(goal::fromPair);
    } catch (CheckFailedException wrongRanks) {
      settled.add(key);
      return Optional.empty();
    }
  }

  /** Returns the cost that the equations may run to in this turn; 0 if they must wait. */
  private double equationsBudget(int[] ranks, Goal<?> goal) {
    double forecast = CriticalEquations.log2Cost(sdp, ranks);
    double rival = digitsCost(2 * bits);
    boolean inReach = forecast <= MOST_EQUATIONS_COST;
    if (digitsEnded) {
      return inReach || run.options().force() ? Double.POSITIVE_INFINITY : rival;
    }
    if (goal.favoursDigits()) {
      return bits >= HOMOTOPY_BITS ? rival : 0;
    }
    // Digits seldom reach a generic degree, so they get a small share. An attempt that runs out is
    // lost work, so it waits until it has room to finish.
    if (inReach && CriticalEquations.isPredictable(sdp, ranks)) {
      awaited = true;
      return forecast <= PATIENCE || (bits >= BOUNDS_BITS && forecast <= rival + HEAD_START)
          ? Math.max(Math.max(BLINK, forecast), wasted) + ROOM
          : 0;
    }
    // Structure can make the work far more than forecast, or far less.
    if (bits >= STRUCTURED_BITS && forecast <= rival + ROOM) {
      return rival + 1;
    }
    return rival < BLINK ? 0 : rival - (inReach ? 1 : OUTSIDER);
  }

  private <T> Optional<T> byHomotopy(Goal<T> goal) {
    if (homotopyEnded
        || !CriticalEquations.fits(sdp)
        || (!digitsEnded && (awaited || bits < HOMOTOPY_BITS))) {
      return Optional.empty();
    }
    boolean unlimited =
        digitsEnded && (run.options().force() || !usesDigits(run) || bits < MOST_BITS);
    run.progress("following the homotopy");
    Optional<Optional<AlgebraicPair>> ended =
        run.budget()
            .within(
                unlimited
                    ? Double.POSITIVE_INFINITY
                    : StrictMath.pow(2, digitsCost(2 * bits) - OUTSIDER),
                () -> Homotopy.minimize(sdp, run));
    homotopyEnded = ended.isPresent();
    return ended.flatMap(pair -> pair).flatMap(goal::fromPair);
  }

  private RuntimeException outOfWays() {
    if (homotopyEnded) {
      return new CheckFailedException(
          "neither digits nor equations gave a pair that passes its check");
    }
    return new LimitException(
        (usesDigits(run)
                ? "no answer of small degree shows in "
                    + path().latest().bits() * 3 / 10
                    + " digits, and "
                : "")
            + "the program is past the limit of the algebraic routes; 'enclose' gives proved bounds to any number of digits");
  }

  private List<Rational> guess(ApproximateSolution estimate) {
    List<Rational> guess = new ArrayList<>(estimate.x());
    int[] sizes = sdp.blockSizes();
    for (int b = 0; b < sizes.length; b++) {
      for (int i = 0; i < sizes[b]; i++) {
        for (int j = 0; j <= i; j++) {
          guess.add(estimate.dual(b, i, j));
        }
      }
    }
    return guess;
  }

  /** Forecasts the cost of reaching so many bits, and of the lattices that then read them. */
  private double digitsCost(int wanted) {
    double n = sdp.variableCount();
    double cubes = Arrays.stream(sdp.blockSizes()).mapToDouble(m -> (double) m * m * m).sum();
    double products = n * n * n / 6 + 20 * cubes + 2000;
    double microseconds =
        products * 0.013 * StrictMath.pow(wanted / 64.0, 1.3) + 0.25 * wanted * wanted;
    return StrictMath.log(microseconds) / StrictMath.log(2);
  }
}
