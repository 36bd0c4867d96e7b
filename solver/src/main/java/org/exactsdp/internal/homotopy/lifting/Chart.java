package org.exactsdp.internal.homotopy.lifting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.run.Run;

/**
 * A rank for each block, and the paper's ι: the rows in which the kernel matrix Y is the identity.
 *
 * @param iota for each block, m - r rows in ascending order
 */
public record Chart(List<List<Integer>> iota) {
  /** Returns the chart of the first rows. After a {@link GenericBasis} it misses no point. */
  public static Chart first(SparseSdp sdp, int[] ranks) {
    int[] sizes = sdp.blockSizes();
    return new Chart(
        IntStream.range(0, ranks.length)
            .mapToObj(block -> IntStream.range(0, sizes[block] - ranks[block]).boxed().toList())
            .toList());
  }

  static List<Chart> all(SparseSdp sdp, int[] ranks) {
    int[] sizes = sdp.blockSizes();
    List<Chart> charts = List.of(new Chart(List.of()));
    for (int block = 0; block < ranks.length; block++) {
      List<List<Integer>> choices = subsets(sizes[block], sizes[block] - ranks[block]);
      charts = charts.stream().flatMap(chart -> choices.stream().map(chart::followedBy)).toList();
    }
    return charts;
  }

  private Chart followedBy(List<Integer> rows) {
    return new Chart(Stream.concat(iota.stream(), Stream.of(rows)).toList());
  }

  private static List<List<Integer>> subsets(int size, int count) {
    if (count == 0) {
      return List.of(List.of());
    }
    List<List<Integer>> subsets = new ArrayList<>();
    for (int last = count - 1; last < size; last++) {
      for (List<Integer> before : subsets(last, count - 1)) {
        subsets.add(Stream.concat(before.stream(), Stream.of(last)).toList());
      }
    }
    return subsets;
  }

  /** Returns the rank vectors within Pataki's inequalities, which add up over the blocks. */
  static List<int[]> patakiRange(SparseSdp sdp, Run run) {
    List<int[]> range = new ArrayList<>();
    int n = sdp.variableCount();
    extend(sdp.blockSizes(), new int[0], n, sdp.entryCount() - n, range, run);
    return range;
  }

  /** The kernels take their triangles out of n, and the ranges theirs out of the dual's freedom. */
  private static void extend(
      int[] sizes, int[] ranks, int primalRoom, int dualRoom, List<int[]> range, Run run) {
    run.checkAlive();
    if (primalRoom < 0 || dualRoom < 0) {
      return;
    }
    int block = ranks.length;
    if (block == sizes.length) {
      range.add(ranks);
      return;
    }
    for (int rank = 0; rank <= sizes[block]; rank++) {
      int[] longer = Arrays.copyOf(ranks, block + 1);
      longer[block] = rank;
      extend(
          sizes,
          longer,
          primalRoom - SymmetricMatrix.index(sizes[block] - rank, 0),
          dualRoom - SymmetricMatrix.index(rank, 0),
          range,
          run);
    }
  }
}
