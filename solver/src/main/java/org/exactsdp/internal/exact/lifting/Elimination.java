package org.exactsdp.internal.exact.lifting;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.SparseVector;

/** Affine equations in the unknowns 1 to n, ready to be solved. */
public interface Elimination {
  /** For homogeneous equations, a largest set of unknowns with independent columns, ascending. */
  int[] independentUnknowns();

  /**
   * Returns all solutions, by the free unknowns in their order; empty exactly if there are none.
   */
  Optional<AffineMap> solutions();

  /**
   * Returns the solution whose free unknowns have these rational values. That there is none may
   * rest on one prime, so an empty answer is no proof.
   */
  Optional<List<Scalar>> solution(IntFunction<Scalar> freeValue);

  /** Counts the equations in which each place occurs. */
  static int[] uses(int n, List<SparseVector> equations) {
    int[] uses = new int[n + 1];
    for (SparseVector equation : equations) {
      for (int k = 0; k < equation.count(); k++) {
        uses[equation.place(k)]++;
      }
    }
    return uses;
  }
}
