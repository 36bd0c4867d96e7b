package org.exactsdp.internal.homotopy.systems;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.modular.PrimeField;

/** One term of a quadratic equation: a small factor times two entries, given by their places. */
record QuadraticTerm(int factor, int left, int right) {
  /** Returns the entries of A Z for a block whose lower triangle starts at the offset. */
  static List<List<QuadraticTerm>> ofMatrices(int size, int offset) {
    List<List<QuadraticTerm>> entries = new ArrayList<>();
    for (int entry = 0; entry < size * size; entry++) {
      List<QuadraticTerm> sum = new ArrayList<>();
      for (int k = 0; k < size; k++) {
        sum.add(
            new QuadraticTerm(
                1,
                offset + SymmetricMatrix.index(entry / size, k),
                offset + SymmetricMatrix.index(k, entry % size)));
      }
      entries.add(sum);
    }
    return entries;
  }

  /** Adds this term at each pair of vectors to the coefficients from the start on, lefts first. */
  void addTo(
      double[] coefficients, int start, PrimeField field, double[][] lefts, double[][] rights) {
    int at = start;
    for (double[] first : lefts) {
      double scaled = field.multiply(factor, first[left]);
      for (double[] second : rights) {
        coefficients[at] = field.reduce(coefficients[at] + scaled * second[right]);
        at++;
      }
    }
  }
}
