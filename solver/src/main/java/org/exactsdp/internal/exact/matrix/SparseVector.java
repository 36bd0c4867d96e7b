package org.exactsdp.internal.exact.matrix;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.modular.PrimeField;

/**
 * An immutable vector, held by its non-zeros in ascending places. As an affine function, place 0 is
 * the constant and place i belongs to variable i, counted from 1; as an equation it says that this
 * function is 0.
 */
public final class SparseVector {
  public static final SparseVector ZERO = new SparseVector(new int[0], new Scalar[0]);

  /** Adds up multiples of vectors. */
  public static final class Sum {
    private final Map<Integer, ProductSum> terms = new HashMap<>();

    public void add(int place, Scalar value) {
      add(place, value, Scalar.ONE);
    }

    public void add(Scalar factor, SparseVector vector) {
      for (int k = 0; k < vector.count(); k++) {
        add(vector.places[k], vector.values[k], factor);
      }
    }

    private void add(int place, Scalar value, Scalar factor) {
      if (!value.isZero() && !factor.isZero()) {
        terms.computeIfAbsent(place, unseen -> new ProductSum()).add(value, factor);
      }
    }

    public SparseVector build() {
      return of(terms.keySet(), place -> Objects.requireNonNull(terms.get(place)).total());
    }
  }

  private final int[] places;
  private final Scalar[] values;

  private SparseVector(int[] places, Scalar[] values) {
    this.places = places;
    this.values = values;
  }

  public static SparseVector of(Map<Integer, Scalar> terms) {
    return of(terms.keySet(), terms::get);
  }

  private static SparseVector of(Set<Integer> keys, IntFunction<Scalar> value) {
    int[] places = new int[keys.size()];
    int count = 0;
    for (int place : keys) {
      places[count++] = place;
    }
    Arrays.sort(places);
    Scalar[] values = new Scalar[count];
    Arrays.setAll(values, k -> value.apply(places[k]));
    return withoutZeros(places, values, count);
  }

  public static SparseVector of(List<Scalar> dense) {
    int[] places = new int[dense.size()];
    Arrays.setAll(places, k -> k);
    return withoutZeros(places, dense.toArray(new Scalar[0]), places.length);
  }

  public static SparseVector of(int place, Scalar value) {
    return value.isZero() ? ZERO : new SparseVector(new int[] {place}, new Scalar[] {value});
  }

  /** Returns a variable as a function, or the constant 1 for the place 0. */
  public static SparseVector unit(int place) {
    return of(place, Scalar.ONE);
  }

  public static SparseVector ofRationals(List<Rational> dense) {
    return of(dense.stream().map(Scalar::of).toList());
  }

  private static SparseVector withoutZeros(int[] places, Scalar[] values, int count) {
    int kept = 0;
    for (int k = 0; k < count; k++) {
      if (!values[k].isZero()) {
        places[kept] = places[k];
        values[kept++] = values[k];
      }
    }
    return kept == 0
        ? ZERO
        : new SparseVector(Arrays.copyOf(places, kept), Arrays.copyOf(values, kept));
  }

  /** Returns the least common denominator of some vectors. */
  public static BigInteger commonDenominator(List<SparseVector> vectors) {
    return Scalar.commonDenominator(
        vectors.stream().flatMap(vector -> vector.values().stream()).toList());
  }

  /** Returns the number of non-zeros. */
  public int count() {
    return places.length;
  }

  /** Returns the place of non-zero k. */
  public int place(int k) {
    return places[k];
  }

  /** Returns non-zero k. */
  public Scalar value(int k) {
    return values[k];
  }

  public List<Scalar> values() {
    return Collections.unmodifiableList(Arrays.asList(values));
  }

  public Scalar get(int place) {
    int k = Arrays.binarySearch(places, place);
    return k < 0 ? Scalar.ZERO : values[k];
  }

  /** Returns the place of the last non-zero, or 0 if there is none. */
  public int lastPlace() {
    return isZero() ? 0 : places[places.length - 1];
  }

  /** Returns the entries of a rational vector from one place to another, zeros included. */
  public List<Rational> rationals(int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(i -> get(i).rational()).toList();
  }

  /** Returns the residues of a rational vector, up to its last place. */
  public double[] modulo(PrimeField field) {
    double[] residues = new double[lastPlace() + 1];
    for (int k = 0; k < count(); k++) {
      residues[places[k]] = values[k].modulo(field);
    }
    return residues;
  }

  public boolean isZero() {
    return places.length == 0;
  }

  public boolean isConstant() {
    return lastPlace() == 0;
  }

  /** Returns the function without its constant. */
  public SparseVector linear() {
    return isZero() || places[0] > 0
        ? this
        : new SparseVector(
            Arrays.copyOfRange(places, 1, count()), Arrays.copyOfRange(values, 1, count()));
  }

  /** Returns {@code this + factor * other}. */
  public SparseVector plus(Scalar factor, SparseVector other) {
    if (factor.isZero() || other.isZero()) {
      return this;
    }
    int[] merged = new int[count() + other.count()];
    Scalar[] sums = new Scalar[merged.length];
    int size = 0;
    for (int i = 0, j = 0; i < count() || j < other.count(); size++) {
      int mine = i < count() ? places[i] : Integer.MAX_VALUE;
      int theirs = j < other.count() ? other.places[j] : Integer.MAX_VALUE;
      merged[size] = Math.min(mine, theirs);
      Scalar sum = mine <= theirs ? values[i++] : Scalar.ZERO;
      sums[size] = theirs <= mine ? sum.add(other.values[j++].multiply(factor)) : sum;
    }
    return withoutZeros(merged, sums, size);
  }

  public SparseVector plus(Scalar constant) {
    return plus(constant, unit(0));
  }

  public SparseVector scale(Scalar factor) {
    return factor.equals(Scalar.ONE) ? this : map(value -> value.multiply(factor));
  }

  public SparseVector map(UnaryOperator<Scalar> change) {
    Scalar[] changed = new Scalar[count()];
    Arrays.setAll(changed, k -> change.apply(values[k]));
    return withoutZeros(places.clone(), changed, count());
  }

  /** Returns the vector with its entries at other places, which are distinct. */
  public SparseVector moved(IntUnaryOperator newPlace) {
    long[] order = new long[count()];
    Arrays.setAll(order, k -> ((long) newPlace.applyAsInt(places[k]) << Integer.SIZE) | k);
    Arrays.sort(order);
    SparseVector moved = new SparseVector(new int[count()], new Scalar[count()]);
    for (int k = 0; k < order.length; k++) {
      moved.places[k] = (int) (order[k] >> Integer.SIZE);
      moved.values[k] = values[(int) order[k]];
    }
    return moved;
  }

  /** Returns the function's value at x, whose first element is variable 1. */
  public Scalar at(List<Scalar> x) {
    return value(Scalar.ONE, x);
  }

  /** Returns the function's slope along a direction. */
  public Scalar along(List<Scalar> direction) {
    return value(Scalar.ZERO, direction);
  }

  private Scalar value(Scalar unit, List<Scalar> x) {
    ProductSum sum = new ProductSum();
    for (int k = 0; k < count(); k++) {
      sum.add(values[k], places[k] == 0 ? unit : x.get(places[k] - 1));
    }
    return sum.total();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SparseVector that
        && Arrays.equals(places, that.places)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(places) + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return IntStream.range(0, count())
        .mapToObj(k -> places[k] + ":" + values[k])
        .toList()
        .toString();
  }
}
