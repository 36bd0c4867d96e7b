package org.exactsdp.format.internal.lmi;

import java.util.List;
import org.exactsdp.Rational;
import org.exactsdp.format.internal.text.Affine;

/**
 * What an expression stands for.
 *
 * @param rows a square array of affine functions, 1 by 1 for a scalar
 * @param isMatrix whether it was written as a matrix
 */
record Value(List<List<Affine>> rows, boolean isMatrix) {
  static Value of(Affine scalar) {
    return new Value(List.of(List.of(scalar)), false);
  }

  int size() {
    return rows.size();
  }

  Affine entry(int row, int column) {
    return rows.get(row).get(column);
  }

  /** Tells whether this is a scalar without variables. */
  boolean isNumber() {
    return !isMatrix && entry(0, 0).isConstant();
  }

  Rational number() {
    return entry(0, 0).coefficient(0);
  }

  boolean isConstant() {
    return rows.stream().flatMap(List::stream).allMatch(Affine::isConstant);
  }
}
