package org.exactsdp.internal.exact.matrix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Minors by Laplace's expansion along the last row, which needs no division. Each is worked out
 * once.
 *
 * @param <T> the elements of a commutative ring
 */
public final class Minors<T> {
  /**
   * Adds a sign times an entry of the matrix times a smaller minor. It may change the sum in place.
   */
  @FunctionalInterface
  public interface Term<T> {
    T addTo(T sum, int sign, int row, int column, T smaller);
  }

  private final Supplier<T> zero;
  private final Term<T> term;
  private final UnaryOperator<T> normalForm;
  private final Map<Long, T> known = new HashMap<>();

  public Minors(Supplier<T> zero, T one, Term<T> term, UnaryOperator<T> normalForm) {
    this.zero = zero;
    this.term = term;
    this.normalForm = normalForm;
    known.put(0L, one);
  }

  /** Takes the rows and as many columns as sets of bits. */
  public T of(int rows, int columns) {
    long key = ((long) rows << Integer.SIZE) | columns;
    T minor = known.get(key);
    if (minor == null) {
      int last = Integer.highestOneBit(rows);
      int sign = Integer.bitCount(rows) % 2 == 1 ? 1 : -1;
      T sum = zero.get();
      for (int rest = columns; rest != 0; rest &= rest - 1, sign = -sign) {
        int column = Integer.numberOfTrailingZeros(rest);
        sum =
            term.addTo(
                sum,
                sign,
                Integer.numberOfTrailingZeros(last),
                column,
                of(rows ^ last, columns ^ (1 << column)));
      }
      minor = normalForm.apply(sum);
      known.put(key, minor);
    }
    return minor;
  }

  /** Returns the minors of one order of a symmetric matrix, without their mirror images. */
  public List<T> symmetric(int size, int order) {
    int[] sets =
        IntStream.range(0, 1 << size).filter(set -> Integer.bitCount(set) == order).toArray();
    List<T> found = new ArrayList<>();
    for (int i = 0; i < sets.length; i++) {
      for (int j = 0; j <= i; j++) {
        found.add(of(sets[i], sets[j]));
      }
    }
    return found;
  }
}
