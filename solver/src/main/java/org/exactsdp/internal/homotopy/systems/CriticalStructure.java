package org.exactsdp.internal.homotopy.systems;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.exactsdp.internal.exact.program.SparseSdp;

/**
 * What is known of the critical points that are wanted, and so goes into their equations.
 *
 * @param ranks of each block, or {@link KktSystem#ANY_RANK}
 * @param arrows by block, the second-order cones on whose boundary the points lie
 * @param slices make the optimal pair unique
 * @param exactRanks if present, lower ranks are ruled out, by equations that are drawn from it
 */
public record CriticalStructure(
    List<Integer> ranks, Map<Integer, Arrow> arrows, Slices slices, Optional<Random> exactRanks) {
  /** Knows only the ranks, as a perturbed program must. */
  static CriticalStructure of(int[] ranks) {
    return new CriticalStructure(
        Arrays.stream(ranks).boxed().toList(), Map.of(), Slices.NONE, Optional.empty());
  }

  public static CriticalStructure of(SparseSdp sdp, int[] ranks) {
    return new CriticalStructure(
        of(ranks).ranks, Arrow.onBoundaries(sdp, ranks), Slices.NONE, Optional.empty());
  }

  int rank(int block) {
    return ranks.get(block);
  }

  public CriticalStructure with(Slices cuts) {
    return new CriticalStructure(ranks, arrows, cuts, exactRanks);
  }

  /** In a structured pencil the points of lower rank come in families. */
  public CriticalStructure withoutLowerRanks(Random random) {
    return new CriticalStructure(ranks, arrows, slices, Optional.of(random));
  }
}
