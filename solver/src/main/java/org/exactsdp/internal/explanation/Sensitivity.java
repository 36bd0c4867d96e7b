package org.exactsdp.internal.explanation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.Constraint;
import org.exactsdp.Enclosure;
import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.run.Run;

/** Signs that the least change of a program's data may change its verdict. They decide nothing. */
public final class Sensitivity {
  /** What rounding to seven digits leaves of an equation that the others imply. */
  private static final double NEGLIGIBLE = 1e-6;

  /** Equations are compared if that takes at most so many multiplications. */
  private static final double MOST_WORK = 2e8;

  private Sensitivity() {}

  /** Tells whether a result shows that the program has no interior point. */
  public static boolean showsNoInterior(Program program, Enclosure result) {
    // The answer to a question of feasibility has no reductions, but its point has the most rank.
    if (result.solution().orElse(null) instanceof Solution.Optimal optimal
        && Programs.objective(program, Programs.field(program)).isConstant()) {
      return !program.constraints().stream()
          .filter(constraint -> constraint.kind() == Constraint.Kind.MATRIX)
          .map(constraint -> constraint.pencil().size() / (constraint.hermitian() ? 2 : 1))
          .toList()
          .equals(optimal.ranks());
    }
    return result.status() == Enclosure.Status.INFEASIBLE
        || DualSearch.certificate(result)
            .filter(dual -> !dual.reductions().isEmpty() || !dual.algebraicReductions().isEmpty())
            .isPresent();
  }

  /** Tells whether some equations are independent, but only by their last digits. */
  public static boolean hasNearlyDependentEquations(Program program, Run run) {
    List<Constraint> equalities =
        program.constraints().stream().filter(c -> c.kind() == Constraint.Kind.EQUALITY).toList();
    int n = program.variables().size();
    if (equalities.size() < 2 || (double) n * equalities.size() * equalities.size() > MOST_WORK) {
      return false;
    }
    NumberField field = Programs.field(program);
    List<SparseVector> forms =
        equalities.stream().map(c -> Programs.block(c, field).get(0, 0).linear()).toList();
    int rank = numericalRank(n, forms);
    return rank < forms.size() && rank < LinearSystem.independentColumns(n, forms, run).length;
  }

  /** Orthogonalises the forms in turn, with each variable scaled to its largest coefficient. */
  private static int numericalRank(int n, List<SparseVector> forms) {
    double[] scales = new double[n + 1];
    for (SparseVector form : forms) {
      for (int k = 0; k < form.count(); k++) {
        scales[form.place(k)] =
            Math.max(scales[form.place(k)], Math.abs(form.value(k).doubleValue()));
      }
    }
    List<double[]> basis = new ArrayList<>();
    for (SparseVector form : forms) {
      double[] row = new double[n + 1];
      for (int k = 0; k < form.count(); k++) {
        row[form.place(k)] = form.value(k).doubleValue() / scales[form.place(k)];
      }
      double before = Math.sqrt(dot(row, row));
      for (double[] unit : basis) {
        double along = dot(row, unit);
        Arrays.setAll(row, i -> row[i] - along * unit[i]);
      }
      double after = Math.sqrt(dot(row, row));
      if (after > NEGLIGIBLE * before) {
        basis.add(Arrays.stream(row).map(entry -> entry / after).toArray());
      }
    }
    return basis.size();
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
