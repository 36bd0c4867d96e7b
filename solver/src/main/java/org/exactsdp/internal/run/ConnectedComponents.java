package org.exactsdp.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The blocks into which a symmetric matrix falls, by the entries that connect its rows. */
public final class ConnectedComponents {
  /** A row's parent, or for the root of a block the negated size. */
  private final int[] parents;

  public ConnectedComponents(int rows) {
    parents = new int[rows];
    Arrays.fill(parents, -1);
  }

  /** Records an entry that is not 0, and returns the size of its block so far. */
  public int add(int row, int column) {
    int one = root(row);
    int other = root(column);
    if (one == other) {
      return -parents[one];
    }
    int larger = parents[one] <= parents[other] ? one : other;
    int smaller = one + other - larger;
    parents[larger] += parents[smaller];
    parents[smaller] = larger;
    return -parents[larger];
  }

  IntStream blockSizes() {
    return Arrays.stream(parents).filter(parent -> parent < 0).map(parent -> -parent);
  }

  private int root(int row) {
    return parents[row] < 0 ? row : root(parents[row]);
  }

  /** Returns some rows by block, in the order given. */
  public Collection<List<Integer>> groups(int[] rows) {
    Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
    for (int row : rows) {
      groups.computeIfAbsent(root(row), key -> new ArrayList<>()).add(row);
    }
    return groups.values();
  }
}
