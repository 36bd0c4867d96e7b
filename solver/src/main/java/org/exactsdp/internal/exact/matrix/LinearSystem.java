package org.exactsdp.internal.exact.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.lifting.DenseElimination;
import org.exactsdp.internal.exact.lifting.Elimination;
import org.exactsdp.internal.exact.lifting.SparseElimination;
import org.exactsdp.internal.run.Run;

/**
 * Sparse linear equations over a number field. Elimination on fractions goes first, for about as
 * long as elimination modulo a prime and lifting would take, and then those take over.
 */
public final class LinearSystem {
  /** Any system may spend so many nanoseconds on fractions, so small ones load no more classes. */
  private static final double LEAST_BUDGET = 300_000;

  /** A system counts as sparse if it takes at most so many nanoseconds for each coefficient. */
  private static final double SPARSE_BUDGET = 4000;

  private static final double MAX_RESIDUES = 1.2e8;

  private LinearSystem() {}

  /**
   * Returns the solutions of equations in n unknowns; empty if they clash. The parameters are the
   * free unknowns, in their order.
   */
  public static Optional<AffineMap> solve(int n, List<SparseVector> equations, Run run) {
    return eliminate(n, equations, true, run).solutions();
  }

  /** Does the same for a small system, and solves for the first unknowns that it can. */
  public static Optional<AffineMap> solveInOrder(int n, List<SparseVector> equations) {
    return new DenseElimination(n, equations, Comparator.naturalOrder(), () -> {}).solutions();
  }

  /** Returns a largest set of unknowns, ascending from 1, whose columns are independent. */
  public static int[] independentColumns(int n, List<SparseVector> forms, Run run) {
    List<SparseVector> linear = forms.stream().map(SparseVector::linear).toList();
    return eliminate(n, linear, true, run).independentUnknowns();
  }

  /** Returns n unknowns from the linear parts of n independent forms, if that takes little fill. */
  public static Optional<AffineMap> sparseInverse(List<SparseVector> forms, Run run) {
    int n = forms.size();
    List<SparseVector> equations = new ArrayList<>();
    double coefficients = 0;
    for (SparseVector form : forms) {
      SparseVector value = SparseVector.of(n + 1 + equations.size(), Scalar.ONE);
      equations.add(form.linear().plus(Scalar.of(-1), value));
      coefficients += form.count();
    }
    return SparseElimination.within(
            LEAST_BUDGET + SPARSE_BUDGET * coefficients, 2 * n, n, equations, run::checkAlive)
        .flatMap(Elimination::solutions)
        .map(both -> new AffineMap(n, both.coordinates().subList(0, n)));
  }

  /** Eliminates once, for single solutions, which cost far less than all of them. */
  public static Elimination prepare(int n, List<SparseVector> equations, Run run) {
    return eliminate(n, equations, false, run);
  }

  private static Elimination eliminate(int n, List<SparseVector> all, boolean kernel, Run run) {
    List<SparseVector> equations = all.stream().filter(equation -> !equation.isZero()).toList();
    int[] uses = Elimination.uses(n, equations);
    Optional<Elimination> sparse =
        SparseElimination.within(
            denseCost(equations, uses, kernel), n, n, equations, run::checkAlive);
    if (sparse.isPresent()) {
      return sparse.get();
    }
    Comparator<Integer> rareFirst = Comparator.comparingInt(i -> uses[i]);
    return new DenseElimination(
        n, equations, rareFirst.thenComparing(Comparator.reverseOrder()), run::checkAlive);
  }

  /** Returns about the nanoseconds of the dense route, if the solutions are short. */
  private static double denseCost(List<SparseVector> equations, int[] uses, boolean kernel) {
    double degree = 1;
    double nonZeros = 0;
    for (SparseVector equation : equations) {
      degree = Math.max(degree, Fields.fieldOf(equation.values()).degree());
      nonZeros += equation.count();
    }
    double width = (double) Arrays.stream(uses).filter(count -> count > 0).count();
    double rank = Math.min(width, equations.size());
    if (rank * width * degree > MAX_RESIDUES) {
      return Double.POSITIVE_INFINITY;
    }
    double elimination = (rank * rank / 2 + nonZeros) * width * degree * degree / 8;
    double solution = (rank * rank / 4 + nonZeros) * degree * degree * 4 + nonZeros * degree * 50;
    return LEAST_BUDGET + elimination + solution * (kernel ? width - rank + 1 : 1);
  }
}
