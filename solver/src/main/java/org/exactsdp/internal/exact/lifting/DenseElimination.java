package org.exactsdp.internal.exact.lifting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.SparseVector;

/** Affine equations as homogeneous ones modulo a prime, with the constant in the last column. */
public final class DenseElimination implements Elimination {
  private final int n;

  /** The unknown of each column; those that do not occur have none. */
  private final int[] unknowns;

  private final int constant;
  private ModularEchelon echelon;

  /** Unknowns become pivots in this order. */
  public DenseElimination(
      int n, List<SparseVector> equations, Comparator<Integer> order, Runnable checkAlive) {
    this.n = n;
    int[] uses = Elimination.uses(n, equations);
    unknowns =
        IntStream.rangeClosed(1, n)
            .filter(i -> uses[i] > 0)
            .boxed()
            .sorted(order)
            .mapToInt(Integer::intValue)
            .toArray();
    constant = unknowns.length;
    int[] columns = new int[n + 1];
    columns[0] = constant;
    for (int column = 0; column < constant; column++) {
      columns[unknowns[column]] = column;
    }
    echelon =
        ModularEchelon.of(
            uses[0] > 0 ? constant + 1 : constant,
            equations.stream().map(equation -> equation.moved(place -> columns[place])).toList(),
            checkAlive);
  }

  @Override
  public int[] independentUnknowns() {
    while (!echelon.hasFullRank() && echelon.kernel().isEmpty()) {
      echelon = echelon.again();
    }
    return pivots().sorted().toArray();
  }

  @Override
  public Optional<AffineMap> solutions() {
    for (; ; echelon = echelon.again()) {
      Optional<List<SparseVector>> kernel = echelon.kernel();
      if (kernel.isPresent() && !seemsToClash()) {
        return Optional.of(space(kernel.get()));
      }
      if (kernel.isPresent() && kernel.get().stream().allMatch(v -> v.get(constant).isZero())) {
        return Optional.empty();
      }
    }
  }

  @Override
  public Optional<List<Scalar>> solution(IntFunction<Scalar> freeValue) {
    if (seemsToClash()) {
      return Optional.empty();
    }
    Scalar[] x = new Scalar[n];
    Arrays.stream(free()).forEach(i -> x[i - 1] = freeValue.apply(i));
    SparseVector.Sum given = new SparseVector.Sum();
    for (int column = 0; column < echelon.width(); column++) {
      if (!echelon.isPivot(column)) {
        given.add(column, column == constant ? Scalar.ONE : x[unknowns[column] - 1]);
      }
    }
    Optional<SparseVector> solution = echelon.solution(given.build());
    if (solution.isEmpty()) {
      echelon = echelon.again();
      return solution(freeValue);
    }
    for (int column = 0; column < constant; column++) {
      x[unknowns[column] - 1] = solution.get().get(column);
    }
    return Optional.of(List.of(x));
  }

  private boolean seemsToClash() {
    return constant < echelon.width() && echelon.isPivot(constant);
  }

  private IntStream pivots() {
    return IntStream.range(0, constant).filter(echelon::isPivot).map(column -> unknowns[column]);
  }

  private int[] free() {
    BitSet pivots = new BitSet();
    pivots().forEach(pivots::set);
    return IntStream.rangeClosed(1, n).filter(i -> !pivots.get(i)).toArray();
  }

  /** Takes the kernel's vectors in the order of their free columns. */
  private AffineMap space(List<SparseVector> kernel) {
    int[] free = free();
    SparseVector.Sum[] sums = new SparseVector.Sum[constant + 1];
    Arrays.setAll(sums, column -> new SparseVector.Sum());
    for (int column = 0, next = 0; column < echelon.width(); column++) {
      if (!echelon.isPivot(column)) {
        SparseVector vector = kernel.get(next++);
        int parameter = column == constant ? 0 : Arrays.binarySearch(free, unknowns[column]) + 1;
        for (int k = 0; k < vector.count(); k++) {
          sums[vector.place(k)].add(parameter, vector.value(k));
        }
      }
    }
    List<SparseVector> coordinates = new ArrayList<>(AffineMap.keeping(n, free).coordinates());
    for (int column = 0; column < constant; column++) {
      coordinates.set(unknowns[column] - 1, sums[column].build());
    }
    return new AffineMap(free.length, coordinates);
  }
}
