package org.exactsdp;

import java.util.List;

/**
 * A proof of a bound on the objective, or of infeasibility.
 *
 * <p>A multiplier Z is one positive semidefinite matrix for each constraint that is not an
 * equality, written as their lower triangles one after another. Let L be the affine space of the
 * program's equalities. Each reduction in turn has &lt;Z, A(x)&gt; = 0 on L, so A(x) Z = 0 at every
 * feasible x, and these equations join L. Then, on L:
 *
 * <ul>
 *   <li>for a minimum, objective - &lt;Z, A(x)&gt; is constant and equal to the value;
 *   <li>for a maximum, objective + &lt;Z, A(x)&gt; is;
 *   <li>for infeasibility, &lt;Z, A(x)&gt; is a negative constant, or L is empty, or it is 0 and Z
 *       is not 0 on a strict constraint.
 * </ul>
 *
 * @param reductions rational multipliers, the chain of facial reductions; often none
 * @param multiplier the last Z
 * @param algebraicReductions the rest of the chain, from its first irrational multiplier on
 */
public record DualCertificate(
    List<List<Rational>> reductions,
    AlgebraicPoint multiplier,
    List<AlgebraicPoint> algebraicReductions) {
  /** Copies the chain. */
  public DualCertificate {
    reductions = reductions.stream().<List<Rational>>map(List::copyOf).toList();
    algebraicReductions = List.copyOf(algebraicReductions);
  }

  /** Makes a certificate whose chain is rational. */
  public DualCertificate(List<List<Rational>> reductions, AlgebraicPoint multiplier) {
    this(reductions, multiplier, List.of());
  }
}
