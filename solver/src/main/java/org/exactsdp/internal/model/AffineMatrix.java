package org.exactsdp.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.exactsdp.LimitException;

/** An immutable matrix of affine functions, held by its non-zeros, column after column. */
public final class AffineMatrix {
  /** The entries of one matrix, zeros included. */
  private static final int MOST_ENTRIES = 100_000_000;

  /** Receives an entry that is not 0. */
  public interface Visitor {
    void visit(int row, int column, Affine entry);
  }

  /** Collects entries in any order, and adds up those at one place. */
  public static final class Builder {
    private final int rows;
    private final int columns;
    private final AlgebraicArithmetic numbers;
    private int[] places = new int[4];
    private Affine[] entries = new Affine[4];
    private int count;

    public Builder(long rows, long columns, AlgebraicArithmetic numbers) {
      if (rows < 0 || columns < 0) {
        throw new IllegalArgumentException("a size cannot be negative");
      }
      if (Math.max(rows, columns) > MOST_ENTRIES || rows * columns > MOST_ENTRIES) {
        throw new LimitException(
            "the number of entries of a matrix is past the limit of " + MOST_ENTRIES);
      }
      this.rows = (int) rows;
      this.columns = (int) columns;
      this.numbers = numbers;
    }

    public void add(int row, int column, Affine entry) {
      if (entry.isZero()) {
        return;
      }
      if (count == places.length) {
        numbers.spend(2L * count);
        places = Arrays.copyOf(places, 2 * count);
        entries = Arrays.copyOf(entries, 2 * count);
      }
      places[count] = column * rows + row;
      entries[count++] = entry;
    }

    /** Adds an entry, and its conjugate across the diagonal; so twice on the diagonal. */
    void addMirrored(int row, int column, Affine entry) {
      add(row, column, entry);
      add(/* row= */ column, /* column= */ row, entry.conjugate());
    }

    public AffineMatrix build() {
      numbers.spend(8);
      int[] order = Affine.ascending(places, count);
      int[] distinct = new int[count];
      Affine[] sums = new Affine[count];
      int kept = 0;
      List<Affine> terms = new ArrayList<>();
      for (int k = 0; k < count; ) {
        distinct[kept] = places[order[k]];
        terms.clear();
        while (k < count && places[order[k]] == distinct[kept]) {
          terms.add(entries[order[k++]]);
        }
        sums[kept] = Affine.sum(terms, numbers);
        kept += sums[kept].isZero() ? 0 : 1;
      }
      return new AffineMatrix(
          rows, columns, Arrays.copyOf(distinct, kept), Arrays.copyOf(sums, kept));
    }
  }

  private static final int[] CORNER = {0};
  private static final AffineMatrix ZERO = new AffineMatrix(1, 1, new int[0], new Affine[0]);

  private final int rows;
  private final int columns;
  private final int[] places;
  private final Affine[] entries;
  private final boolean constant;

  private AffineMatrix(int rows, int columns, int[] places, Affine[] entries) {
    this(rows, columns, places, entries, allConstant(entries));
  }

  private AffineMatrix(int rows, int columns, int[] places, Affine[] entries, boolean constant) {
    this.rows = rows;
    this.columns = columns;
    this.places = places;
    this.entries = entries;
    this.constant = constant;
  }

  private static boolean allConstant(Affine[] entries) {
    for (Affine entry : entries) {
      if (!entry.isConstant()) {
        return false;
      }
    }
    return true;
  }

  public static AffineMatrix of(Affine scalar) {
    return scalar.isZero() ? ZERO : new AffineMatrix(1, 1, CORNER, new Affine[] {scalar});
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public boolean isScalar() {
    return rows == 1 && columns == 1;
  }

  public boolean isConstant() {
    return constant;
  }

  boolean isReal() {
    return Arrays.stream(entries).allMatch(Affine::isReal);
  }

  boolean isVector() {
    return rows == 1 || columns == 1;
  }

  /** Returns all entries, zeros included, column after column. */
  List<Affine> entries() {
    Affine[] all = new Affine[rows * columns];
    Arrays.fill(all, Affine.ZERO);
    for (int k = 0; k < places.length; k++) {
      all[places[k]] = entries[k];
    }
    return Arrays.asList(all);
  }

  static AffineMatrix column(List<Affine> entries, AlgebraicArithmetic numbers) {
    Builder column = new Builder(entries.size(), 1, numbers);
    for (int row = 0; row < entries.size(); row++) {
      column.add(row, 0, entries.get(row));
    }
    return column.build();
  }

  /** Returns the size in words, such as "2 by 3". */
  public String size() {
    return rows + " by " + columns;
  }

  /** Returns the entries that are not 0. */
  public List<Affine> nonZeros() {
    return Collections.unmodifiableList(Arrays.asList(entries));
  }

  public int count() {
    return places.length;
  }

  public Affine get(int row, int column) {
    int found = Arrays.binarySearch(places, column * rows + row);
    return found < 0 ? Affine.ZERO : entries[found];
  }

  public void forEach(Visitor visitor) {
    visit(0, places.length, visitor);
  }

  void forEachIn(int column, Visitor visitor) {
    visit(columnStart(column), columnStart(column + 1), visitor);
  }

  int countIn(int column) {
    return columnStart(column + 1) - columnStart(column);
  }

  private int columnStart(int column) {
    int found = Arrays.binarySearch(places, column * rows);
    return found < 0 ? -found - 1 : found;
  }

  private void visit(int from, int to, Visitor visitor) {
    for (int k = from; k < to; k++) {
      visitor.visit(places[k] % rows, places[k] / rows, entries[k]);
    }
  }

  /** Changes the entries that are not 0. */
  public AffineMatrix map(UnaryOperator<Affine> change, AlgebraicArithmetic numbers) {
    if (isScalar()) {
      numbers.spend(get(0, 0).count());
      return count() == 0 ? this : of(change.apply(entries[0]));
    }
    Builder changed = new Builder(rows, columns, numbers);
    forEach(
        (row, column, entry) -> {
          numbers.spend(4L * entry.count());
          changed.add(row, column, change.apply(entry));
        });
    return changed.build();
  }

  /** Returns the same entries, column after column, in another shape. */
  public AffineMatrix reshape(int newRows, int newColumns) {
    if (newRows < 0 || newColumns < 0 || (long) newRows * newColumns != (long) rows * columns) {
      throw new IllegalArgumentException(
          "a " + size() + " matrix cannot be reshaped to " + newRows + " by " + newColumns);
    }
    return new AffineMatrix(newRows, newColumns, places, entries, constant);
  }

  /** Replaces one entry, by a plain copy, which is cheap enough for a loop to fill a matrix. */
  public AffineMatrix with(int row, int column, Affine entry, AlgebraicArithmetic numbers) {
    numbers.spend(8 + count() / 64);
    int found = Arrays.binarySearch(places, column * rows + row);
    int head = found < 0 ? -found - 1 : found;
    int tail = count() - (found < 0 ? head : head + 1);
    int length = head + (entry.isZero() ? 0 : 1) + tail;
    int[] newPlaces = Arrays.copyOf(places, length);
    Affine[] newEntries = Arrays.copyOf(entries, length);
    System.arraycopy(places, count() - tail, newPlaces, length - tail, tail);
    System.arraycopy(entries, count() - tail, newEntries, length - tail, tail);
    if (!entry.isZero()) {
      newPlaces[head] = column * rows + row;
      newEntries[head] = entry;
    }
    boolean mayChange = found >= 0 && !entries[found].isConstant();
    return new AffineMatrix(
        rows,
        columns,
        newPlaces,
        newEntries,
        mayChange ? allConstant(newEntries) : constant && entry.isConstant());
  }
}
