package org.exactsdp.internal.homotopy.systems;

import java.util.List;
import java.util.Random;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;

/**
 * The program with the pencil A(x) + εB and the objective ℓ + ε drift + η tilt.
 *
 * @param b one matrix for each block; positive definite, or 0 for no perturbation
 * @param drift costs; 0 in the paper, which asks ℓ to be generic instead
 * @param tilt costs, for the second limit that an unattained infimum needs
 */
public record Perturbation(List<Matrix> b, SparseVector drift, SparseVector tilt) {
  /** Entries this large are generic for all purposes, and cost nothing modulo a prime. */
  public static final int GENERIC = 1 << 24;

  public static Perturbation none(SparseSdp sdp) {
    return of(sdp.blocks().stream().map(block -> Matrix.zero(block.size(), block.size())).toList());
  }

  public static Perturbation of(List<Matrix> b) {
    return new Perturbation(b, SparseVector.ZERO, SparseVector.ZERO);
  }

  /**
   * Draws positive definite blocks, by diagonal dominance, with off-diagonal entries up to the
   * bound.
   */
  public static List<Matrix> positiveDefinite(SparseSdp sdp, int bound, Random random) {
    return sdp.blocks().stream()
        .map(Block::size)
        .map(
            size ->
                Matrix.symmetric(
                    size,
                    (i, j) ->
                        Scalar.of(
                            random.nextInt(2 * bound + 1)
                                + (i == j ? (size - 1L) * bound + 1 : -bound))))
        .toList();
  }

  /**
   * Draws the costs &lt;Ai, C&gt; for a positive definite C. They grow along every feasible ray.
   */
  public static SparseVector coerciveCosts(SparseSdp sdp, int bound, Random random) {
    return sdp.pairing(positiveDefinite(sdp, bound, random)).linear();
  }

  public Perturbation withDrift(SparseVector costs) {
    return new Perturbation(b, costs, tilt);
  }

  public Perturbation withTilt(SparseVector costs) {
    return new Perturbation(b, drift, costs);
  }
}
