package org.exactsdp.bench.degrees.branch;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.exactsdp.CheckFailedException;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.cost.AlgebraicDegree;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.run.Run;

/**
 * The degrees of the homotopy curve of one rank, for a generic pencil, B and objective.
 *
 * <p>Such a curve is irreducible wherever it has been measured, so one branch knows all of it. The
 * exception is the last n of the Pataki range. There the objective leaves finitely many Z, each has
 * a component of its own, and those are conjugate. They are counted on the dual side, whose curve
 * is irreducible.
 *
 * @param fibre the points over a generic ε; the degree in (ε, x) too, since x grows no faster than
 *     ε
 * @param curve the degree in (ε, x, Y, z)
 * @param fibreOnDualSide whether the fibre, and so the number of components, was measured there
 */
public record BranchDegrees(int fibre, int curve, boolean fibreOnDualSide) {
  private static final int ATTEMPTS = 4;

  /** Takes a program of one block. B and the objective are drawn with the branch. */
  public static BranchDegrees measure(SparseSdp sdp, int rank, Run run) {
    HilbertPolynomial first = first(sdp, rank, run);
    HilbertPolynomial second =
        hilbert(
            sdp, rank, 1, (before, now) -> now <= first.slope(), first.reached() * 1.6 + 500, run);
    if (second.slope() != first.slope()) {
      throw new CheckFailedException("two branches gave different fibres");
    }
    int degree = second.constant() - first.constant();
    int m = sdp.blockSizes()[0];
    int n = sdp.variableCount();
    if (n < SymmetricMatrix.index(m, 0) - SymmetricMatrix.index(rank, 0)) {
      return new BranchDegrees(first.slope(), degree, false);
    }
    int fibre = first(dual(sdp, run), m - rank, run).slope();
    return new BranchDegrees(fibre, fibre / first.slope() * degree, true);
  }

  /** No fibre has more than δ isolated points, so a slope above that is still to fall. */
  private static HilbertPolynomial first(SparseSdp sdp, int rank, Run run) {
    double delta = AlgebraicDegree.of(sdp.blockSizes()[0], sdp.variableCount(), rank).doubleValue();
    return hilbert(
        sdp, rank, 0, (before, now) -> now.equals(before) && now <= delta, 4.6 * delta + 500, run);
  }

  private static HilbertPolynomial hilbert(
      SparseSdp sdp,
      int rank,
      int b,
      BiPredicate<Integer, Integer> isFibre,
      double terms,
      Run run) {
    for (int failures = 0; failures < ATTEMPTS; ) {
      try {
        SeriesRing ring =
            new SeriesRing(Kernels.PANEL * (int) (terms / Kernels.PANEL), run.random());
        Branch branch = run.stage("series", () -> new Branch(sdp, rank, ring, run));
        return run.stage("ranks", () -> HilbertPolynomial.of(branch, b, isFibre, ring, run));
      } catch (SeriesSpan.TooFewTerms tooFew) {
        terms *= 1.4;
      } catch (UnluckyException coincidence) {
        failures++;
      }
    }
    throw new CheckFailedException("no simple point could be planted; the pencil is not generic");
  }

  /**
   * Returns a pencil whose directions are the Z with &lt;Ai, Z&gt; = 0; any generic constant does.
   */
  private static SparseSdp dual(SparseSdp sdp, Run run) {
    AffineMap z =
        LinearSystem.solve(
                sdp.entryCount(), sdp.pairings().subList(1, sdp.variableCount() + 1), run)
            .orElseThrow();
    List<SparseVector> entries = sdp.entries();
    return new SparseSdp(
        sdp.field(),
        z.dimension(),
        SparseVector.ZERO,
        Block.split(
            sdp.blockSizes(),
            IntStream.range(0, entries.size())
                .mapToObj(e -> z.coordinates().get(e).plus(entries.get(e).get(0)))
                .toList()));
  }
}
