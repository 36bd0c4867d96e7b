package org.exactsdp.internal.interior.cones;

import java.util.Arrays;
import java.util.List;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.SparseSdp;

/**
 * Powers of two that bring the largest coefficient of every row, of every variable, of A0 and of
 * the objective near 1 (Ruiz's equilibration). With D for the rows of a block, the scaled program
 * has the matrices 2^vi D Ai D and the costs 2^(vi + o) ℓi.
 */
public final class Scaling {
  private static final int MOST_ROUNDS = 60;
  private static final int NONE = Integer.MIN_VALUE;

  public final SparseSdp sdp;
  public final List<SparsityPattern> patterns;

  /** The exponents of D, by pattern. */
  public final int[][] rows;

  /** The exponents vi; v0 is that of A0. */
  public final int[] variables;

  public final int objective;

  /** The length of the longest coefficient, which bounds what scales it can hide. */
  private int height;

  /** Each coefficient as five numbers: pattern, row, other row, variable and exponent. */
  private final int[] table;

  private int filled;

  public Scaling(SparseSdp sdp) {
    this.sdp = sdp;
    patterns = SparsityPattern.of(sdp);
    rows = new int[patterns.size()][];
    variables = new int[sdp.variableCount() + 1];
    int count = 0;
    for (SparsityPattern pattern : patterns) {
      count += pattern.coefficients.length + pattern.constants.size();
    }
    table = new int[5 * count];
    for (int c = 0; c < rows.length; c++) {
      rows[c] = new int[patterns.get(c).size];
      tabulate(c, patterns.get(c));
    }
    balanceBlocks();
    balanceVariables();
    for (int round = 0; round < MOST_ROUNDS && balanceRows(); round++) {
      balanceVariables();
    }
    SparseVector costs = sdp.objective().linear();
    int greatest = NONE;
    for (int k = 0; k < costs.count(); k++) {
      greatest = Math.max(greatest, exponent(costs.value(k)) + variables[costs.place(k)]);
    }
    objective = greatest == NONE ? 0 : -greatest;
  }

  public int height() {
    return height;
  }

  private void tabulate(int c, SparsityPattern pattern) {
    for (int term = 0; term < pattern.coefficients.length; term++) {
      int position = pattern.positions[term];
      int variable = pattern.owners[term] + 1;
      note(
          c,
          pattern.rows[position],
          pattern.columns[position],
          variable,
          pattern.coefficients[term]);
    }
    for (SparsityPattern.Entry entry : pattern.constants) {
      note(c, entry.row(), entry.column(), 0, entry.function().value(0));
    }
  }

  private void note(int c, int row, int column, int variable, Scalar value) {
    table[filled++] = c;
    table[filled++] = row;
    table[filled++] = patterns.get(c).partner(row, column);
    table[filled++] = variable;
    table[filled++] = exponent(value);
  }

  private int exponent(Scalar value) {
    height = Math.max(height, value.height());
    return Dyadics.log2(value.approximateRelative(4));
  }

  private int scaledExponent(int at) {
    int[] own = rows[table[at]];
    return table[at + 4] + own[table[at + 1]] + own[table[at + 2]] + variables[table[at + 3]];
  }

  /** A block may have been multiplied by its common denominator, which says nothing of x. */
  private void balanceBlocks() {
    int[] greatest = new int[sdp.blocks().size()];
    Arrays.fill(greatest, NONE);
    for (int at = 0; at < table.length; at += 5) {
      int block = patterns.get(table[at]).blocks[table[at + 1]];
      greatest[block] = Math.max(greatest[block], table[at + 4]);
    }
    for (int c = 0; c < rows.length; c++) {
      for (int i = 0; i < rows[c].length; i++) {
        int own = greatest[patterns.get(c).blocks[i]];
        rows[c][i] = own == NONE ? 0 : -own / 2;
      }
    }
  }

  private void balanceVariables() {
    int[] greatest = new int[variables.length];
    Arrays.fill(greatest, NONE);
    for (int at = 0; at < table.length; at += 5) {
      greatest[table[at + 3]] = Math.max(greatest[table[at + 3]], scaledExponent(at));
    }
    for (int i = 0; i < variables.length; i++) {
      variables[i] -= greatest[i] == NONE ? 0 : greatest[i];
    }
  }

  /** Returns whether a row's scale changed. */
  private boolean balanceRows() {
    int[][] greatest = new int[rows.length][];
    for (int c = 0; c < rows.length; c++) {
      greatest[c] = new int[rows[c].length];
      Arrays.fill(greatest[c], NONE);
    }
    for (int at = 0; at < table.length; at += 5) {
      int[] own = greatest[table[at]];
      int exponent = scaledExponent(at);
      own[table[at + 1]] = Math.max(own[table[at + 1]], exponent);
      own[table[at + 2]] = Math.max(own[table[at + 2]], exponent);
    }
    boolean changed = false;
    for (int c = 0; c < rows.length; c++) {
      for (int i = 0; i < rows[c].length; i++) {
        int change = greatest[c][i] == NONE ? 0 : greatest[c][i] / 2;
        rows[c][i] -= change;
        changed |= change != 0;
      }
    }
    return changed;
  }

  /** Returns the exponent that D . D gives to an entry of a pattern. */
  int entry(int c, int row, int column) {
    return rows[c][row] + rows[c][patterns.get(c).partner(row, column)];
  }
}
