package org.exactsdp.internal.exact.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.modular.identities.Formula;
import org.exactsdp.internal.modular.identities.Ring;

/**
 * Without division: the Schur complement C - B' P^-1 B of a principal submatrix P, times det P up
 * to sign. The inputs are the whole matrix's lower triangle.
 *
 * @param size of the whole matrix
 * @param pivots the rows of P
 */
record SchurComplement(int size, List<Integer> pivots) implements Formula {
  @Override
  public <T> List<T> apply(Ring<T> ring, List<T> a) {
    int r = pivots.size();
    List<T> characteristic = characteristic(ring, a);
    List<T> complement = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      if (pivots.contains(i)) {
        continue;
      }
      // By Cayley and Hamilton, (P^(r-1) + c1 P^(r-2) + ... + c(r-1)) b = -cr P^-1 b.
      List<T> b = column(a, i, r);
      List<T> solved = b;
      for (int k = 1; k < r; k++) {
        solved = times(ring, a, solved);
        for (int row = 0; row < r; row++) {
          solved.set(
              row, ring.add(solved.get(row), ring.multiply(characteristic.get(k), b.get(row))));
        }
      }
      for (int j = 0; j <= i; j++) {
        if (!pivots.contains(j)) {
          T scaled = ring.multiply(characteristic.get(r), a.get(SymmetricMatrix.index(i, j)));
          complement.add(ring.add(scaled, dot(ring, column(a, j, r), solved)));
        }
      }
    }
    return complement;
  }

  /** Returns 1, c1, ..., cr with det(x - P) = x^r + c1 x^(r-1) + ..., by Berkowitz's method. */
  private <T> List<T> characteristic(Ring<T> ring, List<T> a) {
    List<T> c = List.of(ring.constant(BigInteger.ONE));
    for (int k = 0; k < pivots.size(); k++) {
      int row = pivots.get(k);
      List<T> border = column(a, row, k);
      List<T> moments = new ArrayList<>(List.of(a.get(SymmetricMatrix.index(row, row))));
      List<T> power = border;
      for (int i = 0; i < k; i++) {
        power = i == 0 ? power : times(ring, a, power);
        moments.add(dot(ring, border, power));
      }
      List<T> next = new ArrayList<>();
      for (int i = 0; i <= k + 1; i++) {
        T sum = i <= k ? c.get(i) : ring.constant(BigInteger.ZERO);
        for (int j = 0; j < i; j++) {
          sum = ring.subtract(sum, ring.multiply(c.get(j), moments.get(i - 1 - j)));
        }
        next.add(sum);
      }
      c = next;
    }
    return c;
  }

  /** Multiplies a vector by the leading block of P that fits it. */
  private <T> List<T> times(Ring<T> ring, List<T> a, List<T> vector) {
    List<T> product = new ArrayList<>();
    for (int row : pivots.subList(0, vector.size())) {
      product.add(dot(ring, column(a, row, vector.size()), vector));
    }
    return product;
  }

  private <T> List<T> column(List<T> a, int column, int length) {
    List<T> entries = new ArrayList<>();
    for (int row : pivots.subList(0, length)) {
      entries.add(a.get(SymmetricMatrix.index(row, column)));
    }
    return entries;
  }

  private static <T> T dot(Ring<T> ring, List<T> left, List<T> right) {
    T sum = ring.constant(BigInteger.ZERO);
    for (int i = 0; i < left.size(); i++) {
      sum = ring.add(sum, ring.multiply(left.get(i), right.get(i)));
    }
    return sum;
  }
}
