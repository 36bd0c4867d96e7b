package org.exactsdp;

import java.util.List;

/**
 * A multiplier for each stated constraint. Write an inequality as g ⪰ 0 and an equation as h = 0,
 * and let S = Σ&lt;Z, g&gt; + Σ&lt;y, h&gt;, where every Z is semidefinite. Then the objective,
 * negated for a maximum, less S is a constant: the value, or the bound of an enclosure. For an
 * infeasible program S itself is -1, or it is 0 and Z is not 0 on a strict constraint.
 *
 * @param multipliers in the order of the stated constraints
 * @param solution the proof: the multiplier of all the program's cones, as a {@link
 *     DualCertificate} lists it, and then one number for each of its equalities
 */
public record Duals(List<Multiplier> multipliers, AlgebraicPoint solution) {
  /**
   * One constraint's multiplier. It has the constraint's shape; that of a second-order cone [[a,
   * v], [v, b D]] is the column (s, w, t), which multiplies it to s a + 2 w v + t b.
   *
   * @param constraint as it was stated
   * @param rows of the multiplier
   * @param columns of the multiplier
   * @param entries row by row; if it is complex, the real parts and then the imaginary parts
   */
  public record Multiplier(
      StatedConstraint constraint, int rows, int columns, AlgebraicPoint entries) {
    /** Tells whether the entries have imaginary parts. */
    public boolean isComplex() {
      return entries.coordinates().size() > rows * columns;
    }
  }

  /** Copies the multipliers. */
  public Duals {
    multipliers = List.copyOf(multipliers);
  }
}
