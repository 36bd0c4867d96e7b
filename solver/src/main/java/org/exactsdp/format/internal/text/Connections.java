package org.exactsdp.format.internal.text;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** The rows that a matrix's entries connect so far, so that a block too large is refused early. */
public final class Connections {
  private final Source source;
  private final Map<Integer, BitSet> blockOfRow = new HashMap<>();

  public Connections(Source source) {
    this.source = source;
  }

  /** Records an entry that is not 0. */
  public void add(int row, int column, int line) {
    BitSet block = blockOf(row);
    if (!block.get(column)) {
      BitSet other = blockOf(column);
      block.or(other);
      other.stream().forEach(member -> blockOfRow.put(member, block));
      source.requireSolvable(block.cardinality(), line);
    }
  }

  private BitSet blockOf(int row) {
    BitSet block = blockOfRow.computeIfAbsent(row, alone -> new BitSet());
    block.set(row);
    return block;
  }
}
