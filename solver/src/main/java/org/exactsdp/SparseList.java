package org.exactsdp;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** An immutable list that stores only the elements that differ from a filler. */
final class SparseList<T> extends AbstractList<T> implements RandomAccess {
  private final int size;
  private final T filler;
  private final int[] places;
  private final List<T> values;

  SparseList(int size, T filler, Map<Integer, T> elements, Predicate<T> isFiller) {
    this.size = size;
    this.filler = filler;
    places =
        elements.keySet().stream()
            .mapToInt(place -> Objects.checkIndex(place, size))
            .filter(place -> !isFiller.test(Objects.requireNonNull(elements.get(place))))
            .sorted()
            .toArray();
    values = Arrays.stream(places).mapToObj(elements::get).toList();
  }

  /** Copies a list, unless it is sparse and so immutable already. */
  static <T> List<T> copyOf(List<T> list) {
    return list instanceof SparseList<?> ? list : List.copyOf(list);
  }

  /** Returns the elements that are not the filler, by place. */
  static <T> SortedMap<Integer, T> others(List<T> list, Predicate<T> isFiller) {
    SortedMap<Integer, T> others = new TreeMap<>();
    if (list instanceof SparseList<T> sparse) {
      for (int k = 0; k < sparse.places.length; k++) {
        others.put(sparse.places[k], sparse.values.get(k));
      }
      return others;
    }
    for (int place = 0; place < list.size(); place++) {
      if (!isFiller.test(list.get(place))) {
        others.put(place, list.get(place));
      }
    }
    return others;
  }

  /** Returns the elements of a list, less the fillers of a sparse one. */
  static <T> List<T> stored(List<T> list) {
    return list instanceof SparseList<T> sparse ? sparse.values : list;
  }

  @Override
  public T get(int place) {
    int k = Arrays.binarySearch(places, Objects.checkIndex(place, size));
    return k < 0 ? filler : values.get(k);
  }

  @Override
  public int size() {
    return size;
  }
}
