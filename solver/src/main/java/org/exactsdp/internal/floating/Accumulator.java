package org.exactsdp.internal.floating;

/**
 * A sum of entries and of their products, rounded once when it is stored. Entries are named by
 * {@link Dense#place}. Doubles and long numbers do not mix, but long numbers of any lengths do.
 */
public abstract sealed class Accumulator permits DoubleAccumulator, MultiprecisionAccumulator {
  public abstract void add(Dense a, int i);

  public abstract void addProduct(Dense a, int i, Dense b, int j);

  /** Adds the products of entries i + k stepA and j + k stepB, for k below count. */
  public abstract void addDot(Dense a, int i, int stepA, Dense b, int j, int stepB, int count);

  public abstract void negate();

  /** Multiplies the sum by 2^exponent. */
  public abstract void shift(int exponent);

  /** Stores the sum and starts again from 0. */
  public abstract void moveTo(Dense target, int k);
}
