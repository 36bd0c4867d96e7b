package org.exactsdp.internal.homotopy.limits;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * Sorts points by rank modulo each prime, before they are reconstructed. A set's height is about
 * the sum of its parts', so this saves primes, and it usually leaves nothing to factor.
 */
public final class Strata {
  private Strata() {}

  /** Returns a split by the ranks of the blocks, with only the tests that divide a lucky image. */
  static Function<Parametrization, List<Parametrization>> split(
      List<Block> blocks, Parametrization lucky, Random random) {
    List<RankTest> tests = new ArrayList<>();
    List<Parametrization> parts = List.of(lucky);
    for (Block block : blocks) {
      for (int order = 1;
          order <= Math.min(block.size(), RankTest.LARGEST_ORDER) && parts.size() < lucky.degree();
          order++) {
        RankTest test = RankTest.of(block, order, random);
        List<Parametrization> finer = refine(parts, test);
        if (finer.size() > parts.size()) {
          tests.add(test);
          parts = finer;
        }
      }
    }
    return points -> {
      List<Parametrization> found = List.of(points);
      for (RankTest test : tests) {
        found = refine(found, test);
      }
      return found;
    };
  }

  private static List<Parametrization> refine(List<Parametrization> parts, RankTest test) {
    return parts.stream()
        .flatMap(
            part -> {
              double[] determinant = test.at(part);
              return Stream.of(part.whereZero(determinant), part.whereNotZero(determinant));
            })
        .filter(part -> part.degree() > 0)
        .toList();
  }

  /**
   * Returns a filter that keeps the critical points (x, Z) with these ranks, and perhaps a few
   * others.
   */
  public static UnaryOperator<Parametrization> filter(
      SparseSdp sdp, int[] ranks, Parametrization lucky, boolean simple, Random random) {
    List<Block> blocks = sdp.withMultiplier().blocks();
    List<UnaryOperator<Parametrization>> filters = new ArrayList<>();
    for (int block = 0; block < ranks.length; block++) {
      int size = blocks.get(block).size();
      for (int threshold = ranks[block];
          ranks[block] % size != 0 && threshold <= ranks[block] + 1;
          threshold++) {
        // At a simple point the ranks of A and Z add up to the size, so either one can be tested.
        boolean dual = simple && size - threshold + 1 < threshold;
        int order = dual ? size - threshold + 1 : threshold;
        if (order <= RankTest.LARGEST_ORDER) {
          RankTest test =
              RankTest.of(blocks.get(dual ? ranks.length + block : block), order, random);
          boolean mustVanish = dual == (threshold == ranks[block]);
          UnaryOperator<Parametrization> filter =
              points ->
                  mustVanish
                      ? points.whereZero(test.at(points))
                      : points.whereNotZero(test.at(points));
          Parametrization kept = filter.apply(lucky);
          if (kept.degree() < lucky.degree()) {
            filters.add(filter);
            lucky = kept;
          }
        }
      }
    }
    return points -> {
      for (UnaryOperator<Parametrization> filter : filters) {
        points = filter.apply(points);
      }
      return points;
    };
  }
}
