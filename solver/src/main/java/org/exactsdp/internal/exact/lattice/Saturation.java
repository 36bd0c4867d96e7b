package org.exactsdp.internal.exact.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;

/**
 * Finds all the integer vectors in the span of independent integer vectors. The matrix B of those
 * rows is H B', where the triangular H is the Hermite form of B's columns; the rows of B' are the
 * basis sought.
 */
final class Saturation {
  private Saturation() {}

  /**
   * Returns the rows of the inverse of H: the combinations that make the basis. Combination i takes
   * only the rows 0 to i, and the last of them with a positive factor.
   */
  static Matrix combinations(Matrix rows) {
    int size = rows.rows();
    TreeMap<Integer, BigInteger[]> hermite = new TreeMap<>();
    for (int column = 0; column < rows.columns(); column++) {
      BigInteger[] vector = new BigInteger[size];
      for (int i = 0; i < size; i++) {
        vector[i] = rows.get(i, column).rational().numerator();
      }
      insert(hermite, vector);
    }
    List<BigInteger[]> columns = List.copyOf(hermite.values());
    List<SparseVector> inverse = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      SparseVector.Sum row = new SparseVector.Sum();
      row.add(i, Scalar.ONE);
      for (int j = 0; j < i; j++) {
        row.add(Scalar.of(columns.get(j)[i].negate()), inverse.get(j));
      }
      inverse.add(row.build().scale(Scalar.of(BigInteger.ONE, columns.get(i)[i])));
    }
    return Matrix.of(size, size, (i, j) -> inverse.get(i).get(j));
  }

  private static void insert(NavigableMap<Integer, BigInteger[]> hermite, BigInteger[] vector) {
    for (int i = 0; i < vector.length; i++) {
      if (vector[i].signum() == 0) {
        continue;
      }
      BigInteger[] column = hermite.get(i);
      if (column == null) {
        column = new BigInteger[vector.length];
        Arrays.fill(column, BigInteger.ZERO);
        hermite.put(i, column);
      } else if (vector[i].remainder(column[i]).signum() == 0) {
        subtractQuotient(vector, column, i);
        continue;
      }
      moveGcdInto(column, vector, i);
      // Without this the entries would double in length at each pivot.
      for (Map.Entry<Integer, BigInteger[]> later : hermite.tailMap(i, false).entrySet()) {
        subtractQuotient(column, later.getValue(), later.getKey());
        subtractQuotient(vector, later.getValue(), later.getKey());
      }
    }
  }

  /**
   * A unimodular step that leaves the gcd of the two entries in the column, and 0 in the vector.
   */
  private static void moveGcdInto(BigInteger[] column, BigInteger[] vector, int place) {
    BigInteger common = column[place].gcd(vector[place]);
    BigInteger a = column[place].divide(common);
    BigInteger b = vector[place].divide(common);
    BigInteger s = a.signum() == 0 ? BigInteger.ZERO : a.modInverse(b.abs());
    BigInteger t = BigInteger.ONE.subtract(s.multiply(a)).divide(b);
    for (int i = place; i < vector.length; i++) {
      BigInteger old = column[i];
      column[i] = s.multiply(old).add(t.multiply(vector[i]));
      vector[i] = a.multiply(vector[i]).subtract(b.multiply(old));
    }
  }

  private static void subtractQuotient(BigInteger[] target, BigInteger[] source, int place) {
    BigInteger times = Dyadics.nearestInteger(target[place], source[place]);
    for (int i = place; i < target.length && times.signum() != 0; i++) {
      target[i] = target[i].subtract(times.multiply(source[i]));
    }
  }
}
