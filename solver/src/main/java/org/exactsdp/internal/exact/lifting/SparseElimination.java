package org.exactsdp.internal.exact.lifting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.SparseVector;

/**
 * Elimination on fractions, which is the quickest while the equations stay sparse and their numbers
 * short. It counts its work, and gives up at a budget.
 */
public final class SparseElimination implements Elimination {
  private final int[] uses;

  /** For each pivot, its place in the order of elimination; -1 for a free variable. */
  private final int[] step;

  /** Each is -1 at its pivot, and 0 at the earlier ones. */
  private final List<SparseVector> rows = new ArrayList<>();

  private final List<Integer> pivots = new ArrayList<>();
  private final int lastPivot;
  private final Runnable checkAlive;
  private double budget;
  private boolean clashes;

  private SparseElimination(
      int n, int lastPivot, List<SparseVector> equations, double budget, Runnable checkAlive) {
    this.lastPivot = lastPivot;
    this.budget = budget;
    this.checkAlive = checkAlive;
    uses = Elimination.uses(n, equations);
    step = new int[n + 1];
    Arrays.fill(step, -1);
  }

  /**
   * Returns nothing if that would take more than about so many nanoseconds. The unknowns after the
   * last pivot stay free, so the equations must not bind them.
   */
  public static Optional<Elimination> within(
      double budget, int n, int lastPivot, List<SparseVector> equations, Runnable checkAlive) {
    SparseElimination system = new SparseElimination(n, lastPivot, equations, budget, checkAlive);
    List<SparseVector> shortestFirst = new ArrayList<>(equations);
    shortestFirst.sort(Comparator.comparingInt(SparseVector::count));
    boolean homogeneous = equations.stream().allMatch(equation -> equation.get(0).isZero());
    for (SparseVector equation : shortestFirst) {
      if (system.clashes || system.budget < 0 || (homogeneous && system.pivots.size() == n)) {
        break;
      }
      checkAlive.run();
      system.add(equation);
    }
    return system.budget < 0 ? Optional.empty() : Optional.of(system);
  }

  private void add(SparseVector equation) {
    SparseVector rest = equation;
    for (int next = earliest(rest); next >= 0; next = earliest(rest)) {
      Scalar factor = rest.get(pivots.get(next));
      budget -= 5.0 * rest.count();
      if (!afford(weight(factor), rows.get(next))) {
        return;
      }
      rest = rest.plus(factor, rows.get(next));
    }
    if (rest.isConstant()) {
      clashes = !rest.isZero();
      return;
    }
    // A rare unknown makes little fill, and a short coefficient short numbers.
    int best = rest.count() - 1;
    for (int k = best - 1; k >= 0 && rest.place(k) > 0; k--) {
      best = rest.place(best) > lastPivot || cost(rest, k) < cost(rest, best) ? k : best;
    }
    Scalar pivot = rest.value(best);
    if (afford(weight(pivot) * pivot.field().degree(), rest)) {
      step[rest.place(best)] = rows.size();
      pivots.add(rest.place(best));
      rows.add(rest.scale(pivot.inverse().negate()));
    }
  }

  /** Charges for the multiple of a vector by a number of this weight. */
  private boolean afford(double weight, SparseVector vector) {
    for (int k = 0; k < vector.count(); k++) {
      budget -= 100 * weight * weight(vector.value(k));
    }
    return budget >= 0;
  }

  private static double weight(Scalar number) {
    return number.field().degree() * (1 + number.height() / 64.0);
  }

  private long cost(SparseVector row, int k) {
    Scalar value = row.value(k);
    return (long) uses[row.place(k)] * (1 + value.height()) * value.field().degree();
  }

  private int earliest(SparseVector row) {
    int earliest = -1;
    for (int k = 0; k < row.count(); k++) {
      int own = step[row.place(k)];
      earliest = own >= 0 && (earliest < 0 || own < earliest) ? own : earliest;
    }
    return earliest;
  }

  @Override
  public int[] independentUnknowns() {
    return pivots.stream().mapToInt(Integer::intValue).sorted().toArray();
  }

  @Override
  public Optional<AffineMap> solutions() {
    if (clashes) {
      return Optional.empty();
    }
    int n = step.length - 1;
    int[] free = IntStream.rangeClosed(1, n).filter(i -> step[i] < 0).toArray();
    List<SparseVector> coordinates = new ArrayList<>(AffineMap.keeping(n, free).coordinates());
    for (int r = rows.size() - 1; r >= 0; r--) {
      checkAlive.run();
      SparseVector row = rows.get(r);
      SparseVector.Sum sum = new SparseVector.Sum();
      sum.add(0, row.get(0));
      for (int k = 0; k < row.count(); k++) {
        if (row.place(k) > 0) {
          sum.add(row.value(k), coordinates.get(row.place(k) - 1));
        }
      }
      coordinates.set(pivots.get(r) - 1, sum.build());
    }
    return Optional.of(new AffineMap(free.length, coordinates));
  }

  @Override
  public Optional<List<Scalar>> solution(IntFunction<Scalar> freeValue) {
    if (clashes) {
      return Optional.empty();
    }
    Scalar[] x = new Scalar[step.length - 1];
    Arrays.setAll(x, i -> step[i + 1] < 0 ? freeValue.apply(i + 1) : Scalar.ZERO);
    for (int r = rows.size() - 1; r >= 0; r--) {
      checkAlive.run();
      x[pivots.get(r) - 1] = rows.get(r).at(Arrays.asList(x));
    }
    return Optional.of(List.of(x));
  }
}
