package org.exactsdp.internal.homotopy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.cost.Forecast;
import org.exactsdp.internal.homotopy.systems.ExpandedSdp;
import org.exactsdp.internal.run.Run;

/** The critical equations of one rank vector: exact answers of any degree, for small programs. */
public final class CriticalEquations {
  private static final int BLOCK_ROWS = 40;
  private static final int TOTAL_ROWS = 1000;
  private static final int VARIABLES = 500;

  /**
   * How a limited attempt ended.
   *
   * @param pair the solution, if one was found
   * @param exhausted whether the budget ran out, so that a larger one may still find it
   */
  public record Attempt(Optional<AlgebraicPair> pair, boolean exhausted) {}

  private CriticalEquations() {}

  /** Tells whether the algebraic routes take a program of this size. */
  public static boolean fits(SparseSdp sdp) {
    int[] sizes = sdp.blockSizes();
    return sdp.variableCount() <= VARIABLES
        && Arrays.stream(sizes).sum() <= TOTAL_ROWS
        && Arrays.stream(sizes).allMatch(size -> size <= BLOCK_ROWS);
  }

  /**
   * Forecasts log2 of the work of {@link #pair}, in about microseconds. It is close for dense data,
   * and only a rough guide for structured ones. It is infinite if the program does not fit.
   */
  public static double log2Cost(SparseSdp sdp, int[] ranks) {
    return fits(sdp)
        ? Forecast.log2Cost(ExpandedSdp.inLeastField(sdp), ranks)
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the real solution of A(x) Z = 0, &lt;Ai, Z&gt; = ℓi with these ranks that lies nearest
   * the guess. The caller must check it.
   *
   * @param guess x and then, if known, Z's lower triangles. Where the optimal pair is not unique it
   *     should lie inside the optimal faces, as the end of the central path does
   */
  public static Optional<AlgebraicPair> pair(
      SparseSdp sdp, int[] ranks, List<Rational> guess, Run run) {
    SparseSdp least = ExpandedSdp.inLeastField(sdp);
    run.budget().spend(Forecast.setUp(least, ranks));
    return CriticalPoints.near(ExpandedSdp.of(least), ranks, guess, run)
        .map(pair -> pair.over(sdp.field(), run));
  }

  /** Tells whether {@link #log2Cost} is likely to be close. */
  public static boolean isPredictable(SparseSdp sdp, int[] ranks) {
    return Forecast.isClose(sdp, ranks);
  }

  /** Does the same within a budget of counted work, on the scale of {@link #log2Cost}. */
  public static Attempt attempt(
      SparseSdp sdp, int[] ranks, List<Rational> guess, double log2Budget, Run run) {
    return run.budget()
        .within(
            StrictMath.pow(2, log2Budget), () -> new Attempt(pair(sdp, ranks, guess, run), false))
        .orElse(new Attempt(Optional.empty(), true));
  }
}
