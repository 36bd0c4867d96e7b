package org.exactsdp;

import java.util.Arrays;
import java.util.List;

/**
 * Which {@link HomotopyCurve} of a program to compute. Each list has one entry for every constraint
 * but the equalities, or else for every matrix constraint.
 *
 * @param ranks the ranks on the curve; a constraint without an entry has full rank
 * @param perturbation the positive definite blocks of B; one without an entry is drawn from the
 *     seed
 * @param perturbObjective whether the objective moves with ε too
 */
public record CurveRequest(
    List<Integer> ranks, List<SymmetricMatrix> perturbation, boolean perturbObjective) {
  /** Copies the lists. */
  public CurveRequest {
    ranks = List.copyOf(ranks);
    perturbation = List.copyOf(perturbation);
  }

  /** Asks for these ranks, with a random B and the fixed objective. */
  public static CurveRequest ofRanks(int... ranks) {
    return new CurveRequest(Arrays.stream(ranks).boxed().toList(), List.of(), false);
  }

  /** Returns a copy with these blocks of B. */
  public CurveRequest withPerturbation(SymmetricMatrix... blocks) {
    return new CurveRequest(ranks, List.of(blocks), perturbObjective);
  }

  /** Returns a copy in which the objective moves with ε. */
  public CurveRequest withPerturbedObjective() {
    return new CurveRequest(ranks, perturbation, true);
  }
}
