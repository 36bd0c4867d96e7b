package org.exactsdp.format.internal.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;

/**
 * The entries that a sparse file gives, in any order, for many symmetric matrices. They are kept in
 * flat arrays and sorted once, since there may be millions. None is summed or overwritten unseen.
 */
public final class Coordinates {
  /** Takes one matrix: its entries that are not 0, by {@link SymmetricMatrix#index}. */
  @FunctionalInterface
  public interface Matrices {
    void accept(int owner, int variable, Map<Integer, Rational> entries);
  }

  private final Source source;
  private int[] owners = new int[16];
  private int[] variables = new int[16];
  private int[] rows = new int[16];
  private int[] columns = new int[16];
  private int[] lines = new int[16];
  private Rational[] values = new Rational[16];
  private int count;
  private boolean noted;

  public Coordinates(Source source) {
    this.source = source;
  }

  /** Adds an entry, from either triangle, of the matrix that an owner has for a variable. */
  public void add(int owner, int variable, int row, int column, Rational value, int line) {
    if (count == values.length) {
      int room = count + count / 2;
      owners = Arrays.copyOf(owners, room);
      variables = Arrays.copyOf(variables, room);
      rows = Arrays.copyOf(rows, room);
      columns = Arrays.copyOf(columns, room);
      lines = Arrays.copyOf(lines, room);
      values = Arrays.copyOf(values, room);
    }
    owners[count] = owner;
    variables[count] = variable;
    rows[count] = row;
    columns[count] = column;
    lines[count] = line;
    values[count++] = value;
  }

  /**
   * Passes on each matrix that is not 0, and refuses a repeated entry. Only the equal mirror image
   * of an entry passes, with a note.
   */
  public void forEach(Matrices matrices) {
    int[] order = new int[count];
    Arrays.setAll(order, i -> i);
    order = sorted(order, i -> Math.min(rows[i], columns[i]));
    order = sorted(order, i -> Math.max(rows[i], columns[i]));
    order = sorted(order, i -> variables[i]);
    order = sorted(order, i -> owners[i]);
    for (int start = 0, end = 0; start < count; start = end) {
      int first = order[start];
      while (end < count
          && owners[order[end]] == owners[first]
          && variables[order[end]] == variables[first]) {
        end++;
      }
      Map<Integer, Rational> entries = entries(order, start, end);
      if (!entries.isEmpty()) {
        matrices.accept(owners[first], variables[first], entries);
      }
    }
  }

  private Map<Integer, Rational> entries(int[] order, int start, int end) {
    Map<Integer, Rational> entries = new HashMap<>(2 * (end - start));
    for (int k = start; k < end; k++) {
      int entry = order[k];
      if (k > start && place(order[k - 1]) == place(entry)) {
        boolean third = k > start + 1 && place(order[k - 2]) == place(entry);
        requireMirror(order[k - 1], entry, !third && rows[order[k - 1]] != rows[entry]);
      } else if (!values[entry].isZero()) {
        entries.put(place(entry), values[entry]);
      }
    }
    return entries;
  }

  private int place(int entry) {
    return SymmetricMatrix.index(rows[entry], columns[entry]);
  }

  /** A counting sort, which keeps the order of equal keys. */
  private static int[] sorted(int[] order, IntUnaryOperator keyOfEntry) {
    int[] keys = new int[order.length];
    int largest = 0;
    for (int i = 0; i < keys.length; i++) {
      keys[i] = keyOfEntry.applyAsInt(i);
      largest = Math.max(largest, keys[i]);
    }
    int[] starts = new int[largest + 2];
    for (int key : keys) {
      starts[key + 1]++;
    }
    for (int key = 0; key <= largest; key++) {
      starts[key + 1] += starts[key];
    }
    int[] sorted = new int[order.length];
    for (int entry : order) {
      sorted[starts[keys[entry]]++] = entry;
    }
    return sorted;
  }

  private void requireMirror(int earlier, int later, boolean mirror) {
    if (!values[earlier].equals(values[later])) {
      throw source.error(
          lines[later],
          "this entry conflicts with the one on line "
              + lines[earlier]
              + (mirror ? ", so the matrix is not symmetric" : "")
              + "; give each entry once");
    }
    if (!mirror) {
      throw source.error(
          lines[later],
          "this entry repeats the one on line "
              + lines[earlier]
              + ", and readers differ on whether to add them; give each entry once");
    }
    if (!noted) {
      noted = true;
      source.note(
          lines[later],
          "this entry repeats line " + lines[earlier] + " in the other triangle; it counts once");
    }
  }
}
