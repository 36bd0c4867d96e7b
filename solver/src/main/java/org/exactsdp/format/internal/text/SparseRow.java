package org.exactsdp.format.internal.text;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.exactsdp.Rational;

/** A sparse affine function being built. Index 0 is the constant, and index i the i-th variable. */
public final class SparseRow {
  private final Map<Integer, Rational> terms = new TreeMap<>();

  public static SparseRow term(int index, Rational coefficient) {
    SparseRow affine = new SparseRow();
    affine.add(index, coefficient);
    return affine;
  }

  /** Adds to one coefficient, and returns its new value. */
  public Rational add(int index, Rational amount) {
    Rational sum = coefficient(index).add(amount);
    if (sum.isZero()) {
      terms.remove(index);
    } else {
      terms.put(index, sum);
    }
    return sum;
  }

  public Rational coefficient(int index) {
    return terms.getOrDefault(index, Rational.ZERO);
  }

  /** Returns the coefficients that are not 0. */
  public Map<Integer, Rational> terms() {
    return Collections.unmodifiableMap(terms);
  }

  public boolean isConstant() {
    return terms.size() == (terms.containsKey(0) ? 1 : 0);
  }

  public SparseRow times(Rational factor) {
    SparseRow product = new SparseRow();
    terms.forEach((index, value) -> product.add(index, value.multiply(factor)));
    return product;
  }
}
