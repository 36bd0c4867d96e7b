package org.exactsdp.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsdp.internal.run.Run;

/** Sparse linear equations over a number field. */
public final class LinearSystem {
  private final int[] uses;

  /** For each pivot, its place in the order of elimination; -1 for a free variable. */
  private final int[] step;

  /** Each is -1 at its pivot, and 0 at the earlier ones. */
  private final List<SparseVector> rows = new ArrayList<>();

  private final List<Integer> pivots = new ArrayList<>();

  private LinearSystem(int n, List<SparseVector> equations) {
    uses = new int[n + 1];
    step = new int[n + 1];
    Arrays.fill(step, -1);
    for (SparseVector equation : equations) {
      for (int k = 0; k < equation.count(); k++) {
        uses[equation.place(k)]++;
      }
    }
  }

  /**
   * Returns the solutions of equations in n unknowns; empty if they clash. The parameters are the
   * free unknowns, in their order.
   */
  public static Optional<AffineMap> solve(int n, List<SparseVector> equations, Run run) {
    LinearSystem system = new LinearSystem(n, equations);
    for (SparseVector equation : shortestFirst(equations)) {
      run.checkAlive();
      if (!system.add(equation)) {
        return Optional.empty();
      }
    }
    return Optional.of(system.solutions(run));
  }

  /** Returns a largest set of unknowns, ascending from 1, whose columns are independent. */
  public static int[] independentColumns(int n, List<SparseVector> forms, Run run) {
    LinearSystem system = new LinearSystem(n, forms);
    for (SparseVector form : shortestFirst(forms)) {
      if (system.pivots.size() < n) {
        run.checkAlive();
        system.add(form.linear());
      }
    }
    return system.pivots.stream().mapToInt(Integer::intValue).sorted().toArray();
  }

  private static List<SparseVector> shortestFirst(List<SparseVector> equations) {
    return equations.stream()
        .filter(equation -> !equation.isZero())
        .sorted(Comparator.comparingInt(SparseVector::count))
        .toList();
  }

  /** Returns false if the equation clashes with the earlier ones. */
  private boolean add(SparseVector equation) {
    SparseVector rest = equation;
    for (int next = earliest(rest); next >= 0; next = earliest(rest)) {
      rest = rest.plus(rest.get(pivots.get(next)), rows.get(next));
    }
    if (rest.isConstant()) {
      return rest.isZero();
    }
    // A rare unknown makes little fill, and a short coefficient short numbers.
    int best = rest.count() - 1;
    for (int k = best - 1; k >= 0 && rest.place(k) > 0; k--) {
      best = cost(rest, k) < cost(rest, best) ? k : best;
    }
    step[rest.place(best)] = rows.size();
    pivots.add(rest.place(best));
    rows.add(rest.scale(rest.value(best).inverse().negate()));
    return true;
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

  private AffineMap solutions(Run run) {
    int n = step.length - 1;
    int[] free = IntStream.rangeClosed(1, n).filter(i -> step[i] < 0).toArray();
    List<SparseVector> coordinates = new ArrayList<>(AffineMap.keeping(n, free).coordinates());
    for (int r = rows.size() - 1; r >= 0; r--) {
      run.checkAlive();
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
    return new AffineMap(free.length, coordinates);
  }
}
