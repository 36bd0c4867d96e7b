package org.exactsdp.internal.homotopy;

import java.util.Optional;
import java.util.function.Supplier;
import org.exactsdp.CheckFailedException;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.cost.Forecast;
import org.exactsdp.internal.homotopy.systems.ExpandedSdp;
import org.exactsdp.internal.homotopy.systems.KktSystem;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.run.Run;

/**
 * DegenerateSDP on a program whose objective grows along every feasible ray. It uses no floating
 * point, and needs neither an interior point nor a unique optimum. The caller must check its
 * results.
 */
public final class Homotopy {
  private static final int MOST_DRAWS = 5;

  private Homotopy() {}

  /** Returns a minimiser with a multiplier if it has one, or nothing if no point is feasible. */
  public static Optional<AlgebraicPair> minimize(SparseSdp sdp, Run run) {
    SparseSdp least = ExpandedSdp.inLeastField(sdp);
    run.budget().spend(Forecast.setUp(least, KktSystem.anyRanks(least)));
    ExpandedSdp program = ExpandedSdp.of(least);
    return redrawn(() -> DegenerateSdp.minimize(program, run))
        .map(
            best ->
                redrawn(() -> DegenerateSdp.proof(program, best, run))
                    .orElseGet(() -> AlgebraicPair.of(program, best.value(), best.point()))
                    .over(sdp.field(), run));
  }

  private static <T> T redrawn(Supplier<T> draw) {
    for (int count = 1; ; count++) {
      try {
        return draw.get();
      } catch (UnluckyException | CheckFailedException failure) {
        if (count == MOST_DRAWS) {
          throw new CheckFailedException(
              MOST_DRAWS + " draws of the homotopy failed: " + failure.getMessage());
        }
      }
    }
  }
}
