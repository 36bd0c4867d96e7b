package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.Solution;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.decision.Decision;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.run.Run;

/**
 * Exchanges an irrational Gram matrix for a rational one. The solver's point lies in the relative
 * interior, so its kernel is in that of every Gram matrix. A rational one then also annihilates the
 * conjugate vectors, which leaves a smaller face to solve on.
 */
final class RationalGram {
  private RationalGram() {}

  /** Returns a rational feasible point if one is found, or else the given one. */
  static List<Scalar> insteadOf(List<Scalar> x, GramProgram gram, Run run) {
    if (Fields.fieldOf(x).isRationals()) {
      return x;
    }
    // The verdict stands, and the homotopy's point may lie on the boundary: allow the other routes.
    SolverOptions.Method auto = SolverOptions.Method.AUTO;
    if (run.options().method() != auto) {
      Run search = new Run(run.options().withMethod(auto));
      return solve(gram, List.of(), search).map(inner -> insteadOf(inner, gram, search)).orElse(x);
    }
    List<Scalar> point = x;
    for (int kernel = -1; !Fields.fieldOf(point).isRationals(); ) {
      List<SparseVector> equations = new ArrayList<>();
      int before = kernel;
      kernel = 0;
      for (Block block : gram.blocks()) {
        Matrix vectors = rationalHull(block.at(point).kernel(run), run);
        kernel += vectors.columns();
        equations.addAll(block.times(vectors));
      }
      Optional<List<Scalar>> smaller =
          kernel > before ? solve(gram, equations, run) : Optional.empty();
      if (smaller.isEmpty()) {
        return x;
      }
      point = smaller.get();
    }
    return point;
  }

  /** Returns a basis of the least rational space that holds the columns. */
  private static Matrix rationalHull(Matrix vectors, Run run) {
    int degree = Fields.fieldOf(vectors.entries()).degree();
    return Matrix.of(
            vectors.rows(),
            vectors.columns() * degree,
            (i, j) -> Scalar.of(vectors.get(i, j / degree).coefficient(j % degree)))
        .range(run);
  }

  private static Optional<List<Scalar>> solve(
      GramProgram gram, List<SparseVector> equations, Run run) {
    return Decision.solve(gram.programWith(equations), run) instanceof Solution.Optimal feasible
        ? Optional.of(Fields.coordinates(feasible.point()))
        : Optional.empty();
  }
}
