package org.exactsdp.internal.model;

import java.util.Arrays;
import java.util.List;
import org.exactsdp.internal.exact.field.Scalar;

/**
 * An immutable affine function of real variables with complex coefficients, held by its non-zeros.
 * Variable i, from 1, has the key 2i for the real part of its coefficient and 2i + 1 for the
 * imaginary part; the constant counts as variable 0.
 *
 * <p>A term that is not linear counts as one more variable, so that sums and rearrangements need
 * not know of it. {@link Products} and {@link Polynomials} number such terms, above all variables.
 */
public final class Affine {
  public static final Affine ZERO = new Affine(new int[0], new Scalar[0]);
  public static final Affine ONE = of(Scalar.ONE);
  public static final Affine IMAGINARY_UNIT = variable(0, true);

  /**
   * What a new function costs beside its terms, in the units of {@link AlgebraicArithmetic#spend}.
   */
  private static final int OVERHEAD = 6;

  private final int[] keys;
  private final Scalar[] values;

  private Affine(int[] keys, Scalar[] values) {
    this.keys = keys;
    this.values = values;
  }

  public static Affine of(Scalar constant) {
    return constant.isZero() ? ZERO : new Affine(new int[] {0}, new Scalar[] {constant});
  }

  static Affine variable(int index, boolean imaginary) {
    return new Affine(new int[] {2 * index + (imaginary ? 1 : 0)}, new Scalar[] {Scalar.ONE});
  }

  int count() {
    return keys.length;
  }

  int variable(int term) {
    return keys[term] / 2;
  }

  Scalar value(int term) {
    return values[term];
  }

  /** Returns the highest variable that occurs; 0 for a constant. */
  int lastVariable() {
    return isZero() ? 0 : variable(keys.length - 1);
  }

  /** Returns one term's coefficient times another variable. */
  Affine moved(int term, int variable) {
    return new Affine(new int[] {2 * variable + keys[term] % 2}, new Scalar[] {values[term]});
  }

  /** Returns the terms of the variables below one. */
  Affine below(int variable) {
    int found = Arrays.binarySearch(keys, 2 * variable);
    int count = found < 0 ? -found - 1 : found;
    return count == keys.length
        ? this
        : new Affine(Arrays.copyOf(keys, count), Arrays.copyOf(values, count));
  }

  public boolean isZero() {
    return keys.length == 0;
  }

  public boolean isConstant() {
    return isZero() || keys[keys.length - 1] < 2;
  }

  public boolean isReal() {
    for (int key : keys) {
      if (key % 2 == 1) {
        return false;
      }
    }
    return true;
  }

  /** Returns the real part of the constant. */
  public Scalar constant() {
    return isZero() || keys[0] != 0 ? Scalar.ZERO : values[0];
  }

  public Affine real() {
    return isReal() ? this : part(0);
  }

  public Affine imaginary() {
    return isReal() ? ZERO : part(1);
  }

  private Affine part(int parity) {
    int[] partKeys = new int[keys.length];
    Scalar[] partValues = new Scalar[keys.length];
    int count = 0;
    for (int k = 0; k < keys.length; k++) {
      if (keys[k] % 2 == parity) {
        partKeys[count] = keys[k] - parity;
        partValues[count++] = values[k];
      }
    }
    return new Affine(Arrays.copyOf(partKeys, count), Arrays.copyOf(partValues, count));
  }

  public Affine conjugate() {
    return isReal() ? this : negated(true);
  }

  public Affine negate() {
    return isZero() ? this : negated(false);
  }

  private Affine negated(boolean imaginaryOnly) {
    Scalar[] changed = values.clone();
    for (int k = 0; k < keys.length; k++) {
      changed[k] = imaginaryOnly && keys[k] % 2 == 0 ? values[k] : values[k].negate();
    }
    return new Affine(keys, changed);
  }

  Affine plus(Affine other, AlgebraicArithmetic numbers) {
    return other.isZero() ? this : sum(List.of(this, other), numbers);
  }

  Affine times(Scalar factor, AlgebraicArithmetic numbers) {
    return times(of(factor), numbers);
  }

  /** Multiplies two functions, of which one must be constant. */
  Affine times(Affine other, AlgebraicArithmetic numbers) {
    if (!other.isConstant() && !isConstant()) {
      throw new IllegalStateException("only Products can multiply two variables");
    }
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    if (!other.isConstant()) {
      return other.times(this, numbers);
    }
    if (other.count() == 2) {
      return sum(
          List.of(times(other.real(), numbers), times(other.values[1], true, numbers)), numbers);
    }
    return other.equals(ONE) ? this : times(other.values[0], other.keys[0] == 1, numbers);
  }

  private Affine times(Scalar factor, boolean imaginary, AlgebraicArithmetic numbers) {
    numbers.spend(OVERHEAD + 4L * keys.length);
    Scalar[] products = new Scalar[keys.length];
    for (int k = 0; k < keys.length; k++) {
      products[k] = numbers.multiply(values[k], factor);
    }
    if (!imaginary) {
      return new Affine(keys, products);
    }
    int[] turned = new int[keys.length];
    for (int k = 0; k < keys.length; k++) {
      turned[k] = keys[k] ^ 1;
      products[k] = keys[k] % 2 == 1 ? products[k].negate() : products[k];
    }
    return collected(turned, products, numbers);
  }

  /** Returns the reciprocal of a constant. */
  public Affine inverse(AlgebraicArithmetic numbers) {
    if (isReal()) {
      return of(numbers.inverse(constant()));
    }
    return conjugate().times(times(conjugate(), numbers).inverse(numbers), numbers);
  }

  public static Affine sum(List<Affine> terms, AlgebraicArithmetic numbers) {
    if (terms.size() == 1) {
      return terms.get(0);
    }
    long total = 0;
    for (Affine term : terms) {
      total += term.count();
    }
    numbers.spend(OVERHEAD + total);
    int[] keys = new int[Math.toIntExact(total)];
    Scalar[] values = new Scalar[keys.length];
    int count = 0;
    for (Affine term : terms) {
      System.arraycopy(term.keys, 0, keys, count, term.count());
      System.arraycopy(term.values, 0, values, count, term.count());
      count += term.count();
    }
    return collected(keys, values, numbers);
  }

  private static Affine collected(int[] keys, Scalar[] values, AlgebraicArithmetic numbers) {
    int[] order = ascending(keys, keys.length);
    int[] distinct = new int[keys.length];
    Scalar[] sums = new Scalar[keys.length];
    int count = 0;
    for (int k = 0; k < order.length; ) {
      distinct[count] = keys[order[k]];
      Scalar sum = values[order[k++]];
      while (k < order.length && keys[order[k]] == distinct[count]) {
        sum = numbers.add(sum, values[order[k++]]);
      }
      sums[count] = sum;
      count += sum.isZero() ? 0 : 1;
    }
    return count == keys.length
        ? new Affine(distinct, sums)
        : new Affine(Arrays.copyOf(distinct, count), Arrays.copyOf(sums, count));
  }

  /** Returns the places of the first so many keys, in the order of the keys. */
  static int[] ascending(int[] keys, int count) {
    long[] pairs = new long[count];
    for (int k = 0; k < count; k++) {
      pairs[k] = (long) keys[k] << Integer.SIZE | k;
    }
    Arrays.sort(pairs);
    int[] order = new int[count];
    for (int k = 0; k < count; k++) {
      order[k] = (int) pairs[k];
    }
    return order;
  }

  /** Tells whether two functions have the same values, whatever fields their numbers are in. */
  boolean sameAs(Affine other, AlgebraicArithmetic numbers) {
    return equals(other) || sum(List.of(this, other.negate()), numbers).isZero();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Affine that
        && Arrays.equals(keys, that.keys)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(keys) + Arrays.hashCode(values);
  }
}
