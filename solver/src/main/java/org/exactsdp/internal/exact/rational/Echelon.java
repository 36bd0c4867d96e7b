package org.exactsdp.internal.exact.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.exactsdp.Rational;

/**
 * The reduced row echelon form of a growing set of rational rows. Rows are held as coprime
 * integers, so that a step costs about one gcd for each row and none for each entry.
 */
public final class Echelon {
  private final int columns;
  private final TreeMap<Integer, BigInteger[]> rowsByPivot = new TreeMap<>();

  public Echelon(int columns) {
    this.columns = columns;
  }

  public static Echelon of(int columns, List<List<Rational>> rows) {
    Echelon echelon = new Echelon(columns);
    for (List<Rational> row : rows) {
      echelon.add(row);
    }
    return echelon;
  }

  /** Adds a row, and tells whether it is independent of the earlier ones. */
  public boolean add(List<Rational> row) {
    if (rank() == columns) {
      return false;
    }
    BigInteger[] rest = reduce(row);
    int pivot = firstNonzero(rest);
    if (pivot == columns) {
      return false;
    }
    for (BigInteger[] other : rowsByPivot.values()) {
      eliminate(other, rest, pivot);
    }
    rowsByPivot.put(pivot, rest);
    return true;
  }

  /** Tells whether a row is a combination of those added. */
  public boolean spans(List<Rational> row) {
    return firstNonzero(reduce(row)) == columns;
  }

  public int rank() {
    return rowsByPivot.size();
  }

  /** Returns the first columns that are independent, ascending. */
  public List<Integer> pivots() {
    return List.copyOf(rowsByPivot.keySet());
  }

  /** Returns the rows, in the order of their pivots, each with coprime integer entries. */
  public List<List<Rational>> rows() {
    List<List<Rational>> rows = new ArrayList<>();
    for (BigInteger[] row : rowsByPivot.values()) {
      rows.add(Vectors.of(row));
    }
    return rows;
  }

  /**
   * Returns a basis of the vectors orthogonal to every row: for each column without a pivot, in
   * order, the one that is 1 there and 0 in the other such columns.
   */
  public List<List<Rational>> kernel() {
    List<List<Rational>> basis = new ArrayList<>();
    for (int free = 0; free < columns; free++) {
      if (rowsByPivot.containsKey(free)) {
        continue;
      }
      List<Rational> vector = Vectors.unit(columns, free);
      for (Map.Entry<Integer, BigInteger[]> entry : rowsByPivot.entrySet()) {
        BigInteger[] row = entry.getValue();
        vector.set(entry.getKey(), new Rational(row[free].negate(), row[entry.getKey()]));
      }
      basis.add(vector);
    }
    return basis;
  }

  private BigInteger[] reduce(List<Rational> row) {
    BigInteger[] rest = Vectors.primitive(row);
    for (Map.Entry<Integer, BigInteger[]> entry : rowsByPivot.entrySet()) {
      eliminate(rest, entry.getValue(), entry.getKey());
    }
    return rest;
  }

  private static void eliminate(BigInteger[] target, BigInteger[] source, int pivot) {
    if (target[pivot].signum() == 0) {
      return;
    }
    BigInteger common = target[pivot].gcd(source[pivot]);
    BigInteger keep = source[pivot].divide(common);
    BigInteger take = target[pivot].divide(common);
    for (int i = 0; i < target.length; i++) {
      target[i] = target[i].multiply(keep).subtract(source[i].multiply(take));
    }
    Vectors.removeContent(target);
  }

  private static int firstNonzero(BigInteger[] row) {
    int place = 0;
    while (place < row.length && row[place].signum() == 0) {
      place++;
    }
    return place;
  }
}
