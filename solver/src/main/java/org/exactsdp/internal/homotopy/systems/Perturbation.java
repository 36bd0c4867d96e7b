package org.exactsdp.internal.homotopy.systems;

import java.util.List;
import java.util.Random;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.rational.Sdp;
import org.exactsdp.internal.exact.rational.Vectors;

/**
 * The program with the pencil A(x) + εB and the objective ℓ + ε drift + η tilt.
 *
 * @param b one matrix for each block; positive definite, or 0 for no perturbation
 * @param drift n costs; 0 in the paper, which asks ℓ to be generic instead
 * @param tilt n costs, for the second limit that an unattained infimum needs
 */
public record Perturbation(List<SymmetricMatrix> b, List<Rational> drift, List<Rational> tilt) {
  /** Entries this large are generic for all purposes, and cost nothing modulo a prime. */
  public static final int GENERIC = 1 << 24;

  public static Perturbation none(Sdp sdp) {
    return of(sdp, sdp.blocks().stream().map(block -> SymmetricMatrix.zero(block.size())).toList());
  }

  public static Perturbation of(Sdp sdp, List<SymmetricMatrix> b) {
    return new Perturbation(
        b, Vectors.zero(sdp.variableCount()), Vectors.zero(sdp.variableCount()));
  }

  /**
   * Draws positive definite blocks, by diagonal dominance, with off-diagonal entries up to the
   * bound.
   */
  public static List<SymmetricMatrix> positiveDefinite(Sdp sdp, int bound, Random random) {
    return sdp.blocks().stream()
        .map(Pencil::size)
        .map(
            size ->
                SymmetricMatrix.of(
                    size,
                    (i, j) ->
                        Rational.of(
                            random.nextInt(2 * bound + 1)
                                + (i == j ? (size - 1L) * bound + 1 : -bound))))
        .toList();
  }

  /**
   * Draws the costs &lt;Ai, C&gt; for a positive definite C. They grow along every feasible ray.
   */
  public static List<Rational> coerciveCosts(Sdp sdp, int bound, Random random) {
    return Vectors.tail(sdp.pairing(positiveDefinite(sdp, bound, random)));
  }

  public Perturbation withDrift(List<Rational> costs) {
    return new Perturbation(b, costs, tilt);
  }

  public Perturbation withTilt(List<Rational> costs) {
    return new Perturbation(b, drift, costs);
  }
}
