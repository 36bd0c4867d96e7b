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

  private CriticalEquations() {}

  /** Tells whether the algebraic routes take a program of this size. */
  public static boolean fits(SparseSdp sdp) {
    int[] sizes = sdp.blockSizes();
    return sdp.variableCount() <= VARIABLES
        && Arrays.stream(sizes).sum() <= TOTAL_ROWS
        && Arrays.stream(sizes).allMatch(size -> size <= BLOCK_ROWS);
  }

  /**
   * Forecasts the work of {@link #pair}, in the units of a run's budget. It is close for dense
   * data, and only a rough guide for structured ones. It is infinite if the program does not fit.
   */
  public static double forecast(SparseSdp sdp, int[] ranks) {
    return DeterminantRoot.block(sdp, ranks)
        .map(b -> Forecast.determinant(sdp.withBlocks(List.of(sdp.blocks().get(b)))))
        .orElseGet(
            () ->
                fits(sdp)
                    ? Forecast.equations(ExpandedSdp.inLeastField(sdp), ranks)
                    : Double.POSITIVE_INFINITY);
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
    return DeterminantRoot.block(least, ranks)
        .flatMap(block -> DeterminantRoot.pair(least, block, guess.get(0), run))
        .or(
            () -> {
              run.budget().spend(Forecast.setUp(least, ranks));
              return CriticalPoints.near(ExpandedSdp.of(least), ranks, guess, run);
            })
        .map(pair -> pair.over(sdp.field(), run));
  }

  /** Tells whether the {@link #forecast} is likely to be close. */
  public static boolean isPredictable(SparseSdp sdp, int[] ranks) {
    return DeterminantRoot.block(sdp, ranks).isPresent() || Forecast.isClose(sdp, ranks);
  }
}
