package org.exactsdp.internal.interior.cones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;

/**
 * Where the non-zeros of one block lie, or those of all 1 by 1 blocks as a column. A term is one
 * coefficient of one variable at one position of the lower triangle. The block's variables are
 * numbered from the sparsest on, and positions in order of first use, so that the first variables
 * need only the first positions.
 */
public final class SparsityPattern {
  final int size;
  final boolean diagonal;

  /** The program's block of each row. */
  public final int[] blocks;

  /** The program's variable, from 0, of each of the block's. */
  final int[] variables;

  /** The terms of variable v are those from {@code starts[v]} to {@code starts[v + 1]}. */
  final int[] starts;

  /** How many positions the variables up to each one use. */
  final int[] used;

  final int[] positions;
  final Scalar[] coefficients;
  final int[] rows;
  final int[] columns;

  /** The terms again, by position: those of position p start at {@code positionStarts[p]}. */
  final int[] termsByPosition;

  final int[] positionStarts;

  /** The program's variable of each term. */
  final int[] owners;

  /** The non-zeros of A0. */
  final List<Entry> constants = new ArrayList<>();

  /** An entry of the lower triangle; the column is 0 in a column of 1 by 1 blocks. */
  record Entry(int row, int column, SparseVector function) {}

  /** Takes a scratch array with a 0 for each of the program's variables, and leaves it so. */
  private SparsityPattern(int[] blocks, boolean diagonal, List<Entry> entries, int[] scratch) {
    this.size = blocks.length;
    this.blocks = blocks;
    this.diagonal = diagonal;
    List<Entry> varying = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.function.place(0) == 0) {
        constants.add(entry);
      }
      if (!entry.function.isConstant()) {
        varying.add(new Entry(entry.row, entry.column, entry.function.linear()));
      }
    }
    variables = sparsestFirst(varying, scratch);
    starts = new int[variables.length + 1];
    for (int v = 0; v < variables.length; v++) {
      starts[v + 1] = starts[v] + scratch[variables[v]];
      scratch[variables[v]] = starts[v];
    }
    int terms = starts[variables.length];
    positions = new int[terms];
    coefficients = new Scalar[terms];
    owners = new int[terms];
    for (int e = 0; e < varying.size(); e++) {
      SparseVector function = varying.get(e).function;
      for (int k = 0; k < function.count(); k++) {
        int term = scratch[function.place(k) - 1]++;
        positions[term] = e;
        coefficients[term] = function.value(k);
        owners[term] = function.place(k) - 1;
      }
    }
    for (int variable : variables) {
      scratch[variable] = 0;
    }
    used = new int[variables.length];
    rows = new int[varying.size()];
    columns = new int[varying.size()];
    positionStarts = new int[varying.size() + 1];
    numberPositions(varying);
    termsByPosition = new int[terms];
    int[] next = positionStarts.clone();
    for (int term = 0; term < terms; term++) {
      termsByPosition[next[positions[term]]++] = term;
    }
  }

  static List<SparsityPattern> of(SparseSdp sdp) {
    List<SparsityPattern> patterns = new ArrayList<>();
    int[] scratch = new int[sdp.variableCount()];
    int[] scalarBlocks = new int[sdp.blocks().size()];
    List<Entry> scalars = new ArrayList<>();
    int count = 0;
    for (int b = 0; b < sdp.blocks().size(); b++) {
      Block block = sdp.blocks().get(b);
      if (block.size() == 1) {
        addUnlessZero(scalars, count, 0, block.get(0, 0));
        scalarBlocks[count++] = b;
      } else if (block.size() > 1) {
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < block.size(); i++) {
          for (int j = 0; j <= i; j++) {
            addUnlessZero(entries, i, j, block.get(i, j));
          }
        }
        int[] own = new int[block.size()];
        Arrays.fill(own, b);
        patterns.add(new SparsityPattern(own, false, entries, scratch));
      }
    }
    if (count > 0) {
      patterns.add(new SparsityPattern(Arrays.copyOf(scalarBlocks, count), true, scalars, scratch));
    }
    return patterns;
  }

  private static void addUnlessZero(List<Entry> entries, int row, int column, SparseVector entry) {
    if (!entry.isZero()) {
      entries.add(new Entry(row, column, entry));
    }
  }

  /** Counts each variable's terms into the scratch array. */
  private static int[] sparsestFirst(List<Entry> entries, int[] counts) {
    List<Integer> seen = new ArrayList<>();
    for (Entry entry : entries) {
      for (int k = 0; k < entry.function.count(); k++) {
        if (counts[entry.function.place(k) - 1]++ == 0) {
          seen.add(entry.function.place(k) - 1);
        }
      }
    }
    long[] keys = new long[seen.size()];
    for (int v = 0; v < keys.length; v++) {
      keys[v] = (long) counts[seen.get(v)] << 32 | seen.get(v);
    }
    Arrays.sort(keys);
    int[] sorted = new int[keys.length];
    for (int v = 0; v < keys.length; v++) {
      sorted[v] = (int) keys[v];
    }
    return sorted;
  }

  private void numberPositions(List<Entry> entries) {
    int[] numbers = new int[entries.size()];
    Arrays.fill(numbers, -1);
    int count = 0;
    for (int v = 0; v < variables.length; v++) {
      for (int term = starts[v]; term < starts[v + 1]; term++) {
        int e = positions[term];
        if (numbers[e] < 0) {
          rows[count] = entries.get(e).row;
          columns[count] = entries.get(e).column;
          positionStarts[count + 1] = positionStarts[count] + entries.get(e).function.count();
          numbers[e] = count++;
        }
        positions[term] = numbers[e];
      }
      used[v] = count;
    }
  }

  /** Returns the rows that a variable's matrix uses, ascending. */
  int[] support(int v) {
    boolean[] inUse = new boolean[size];
    for (int term = starts[v]; term < starts[v + 1]; term++) {
      inUse[rows[positions[term]]] = true;
      inUse[columns[positions[term]]] = true;
    }
    int[] support = new int[size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (inUse[i]) {
        support[count++] = i;
      }
    }
    return Arrays.copyOf(support, count);
  }

  /** Returns the other row whose scale an entry takes. */
  int partner(int row, int column) {
    return diagonal ? row : column;
  }
}
