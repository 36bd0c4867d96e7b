package org.exactsdp.internal.decision.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.matrix.Definiteness;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.PrimalDualPair;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.AlgebraicPair;
import org.exactsdp.internal.interior.ApproximateSolution;
import org.exactsdp.internal.rounding.KernelRounding;
import org.exactsdp.internal.rounding.StrictPoints;
import org.exactsdp.internal.run.Run;

/**
 * The theorem of the alternative for a space of symmetric matrices M(y): it holds a definite one,
 * or a semidefinite Z other than 0 is orthogonal to it; and the same with the two sides exchanged.
 *
 * <p>Both are read off the least t with M(y) + t I semidefinite and 1 &lt;= trace M(y) &lt;= 2.
 * That program has interior points on both sides, whatever the space.
 */
final class TheoremOfAlternative implements OptimumSearch.Goal<PrimalDualPair> {
  private final SparseSdp space;
  private final SparseSdp shifted;
  private final List<Scalar> scales;
  private final boolean definiteMember;
  private final Run run;

  private TheoremOfAlternative(SparseSdp given, boolean definiteMember, Run run) {
    this.definiteMember = definiteMember;
    this.run = run;
    scales = given.blocks().stream().map(TheoremOfAlternative::unitScale).toList();
    space =
        given.withBlocks(
            IntStream.range(0, scales.size())
                .mapToObj(b -> given.blocks().get(b).map(entry -> entry.scale(scales.get(b))))
                .toList());
    int n = space.variableCount();
    SparseVector t = SparseVector.unit(n + 1);
    List<Block> blocks = new ArrayList<>();
    for (Block block : space.blocks()) {
      blocks.add(
          Block.of(
              block.size(),
              (i, j) -> i == j ? block.get(i, i).plus(Scalar.ONE, t) : block.get(i, j)));
    }
    SparseVector trace = space.trace();
    blocks.add(Block.scalar(trace.plus(Scalar.of(-1))));
    blocks.add(Block.scalar(trace.scale(Scalar.of(-1)).plus(Scalar.of(2))));
    shifted = new SparseSdp(space.field(), n + 1, t, blocks);
  }

  /** Returns a rational y with M(y) definite, or else a semidefinite Z. */
  static PrimalDualPair definiteMember(SparseSdp space, Run run) {
    return new TheoremOfAlternative(space, true, run).decide();
  }

  /** Returns a y with M(y) semidefinite and not 0, or else a definite Z. */
  static PrimalDualPair semidefiniteMember(SparseSdp space, Run run) {
    return new TheoremOfAlternative(space, false, run).decide();
  }

  private PrimalDualPair decide() {
    PrimalDualPair found =
        space.trace().isZero()
            ? new PrimalDualPair(same(), List.of(), identity())
            : new OptimumSearch(shifted, run).find(this);
    List<Matrix> z =
        IntStream.range(0, found.z().size())
            .mapToObj(b -> found.z().get(b).scale(scales.get(b)))
            .toList();
    return new PrimalDualPair(found.extension(), found.x(), z);
  }

  @Override
  public Optional<PrimalDualPair> fromDigits(ApproximateSolution estimate) {
    Rational gap = estimate.primalValue().subtract(estimate.dualValue()).abs();
    Optional<PrimalDualPair> found = Optional.empty();
    if (estimate.primalValue().add(gap).signum() < 0) {
      found = definite(estimate.x().stream().map(Scalar::of).toList(), estimate.bits());
    } else if (estimate.dualValue().compareTo(gap) > 0) {
      found =
          StrictPoints.multiplier(shifted, estimate, run)
              .flatMap(z -> orthogonal(new PrimalDualPair(same(), List.of(), z)));
    }
    return found.or(
        () ->
            definiteMember
                ? KernelRounding.multiplier(shifted, estimate, run).flatMap(this::orthogonal)
                : KernelRounding.point(shifted, estimate, run).flatMap(this::member));
  }

  @Override
  public Optional<PrimalDualPair> fromPair(AlgebraicPair algebraic) {
    PrimalDualPair pair = algebraic.over(space.field(), run).exact(run);
    Scalar t = pair.x().get(space.variableCount());
    if (t.signum() < 0) {
      return definite(pair.x(), -Dyadics.log2(t.approximateRelative(4)));
    }
    return t.isZero() && !definiteMember
        ? member(pair)
        : algebraic.hasMultiplier() ? orthogonal(pair) : Optional.empty();
  }

  /** Unless t is 0 only its sign matters, and if it is, the face mostly has a small degree. */
  @Override
  public boolean favoursDigits() {
    return true;
  }

  /** Rounds y as coarsely as leaves M(y) definite. */
  private Optional<PrimalDualPair> definite(List<Scalar> near, int accuracy) {
    List<Scalar> y = near.subList(0, space.variableCount());
    int height =
        space.entries().stream()
            .flatMap(entry -> entry.values().stream())
            .mapToInt(Scalar::height)
            .max()
            .orElse(0);
    return StrictPoints.shortened(space, y, 4 * (Math.max(accuracy, 0) + height + 32), run)
        .map(rounded -> new PrimalDualPair(same(), rounded, List.of()));
  }

  private Optional<PrimalDualPair> member(PrimalDualPair pair) {
    List<Scalar> y = pair.x().subList(0, space.variableCount());
    List<Matrix> blocks = space.over(pair.extension()).at(y);
    return isSemidefinite(blocks)
        ? Optional.of(new PrimalDualPair(pair.extension(), y, List.of()))
        : Optional.empty();
  }

  /** The multipliers of the trace's bounds give a multiple of I, which belongs to Z. */
  private Optional<PrimalDualPair> orthogonal(PrimalDualPair pair) {
    int count = space.blocks().size();
    Scalar shift = pair.z().get(count).get(0, 0).subtract(pair.z().get(count + 1).get(0, 0));
    List<Matrix> identity = identity();
    List<Matrix> z =
        IntStream.range(0, count)
            .mapToObj(b -> pair.z().get(b).plus(shift, identity.get(b)))
            .toList();
    boolean holds =
        space.over(pair.extension()).pairing(z).isZero()
            && (definiteMember ? isSemidefinite(z) : Definiteness.areDefinite(z, run));
    return holds
        ? Optional.of(new PrimalDualPair(pair.extension(), List.of(), z))
        : Optional.empty();
  }

  /** Tells whether the blocks are semidefinite, and not all 0. */
  private boolean isSemidefinite(List<Matrix> blocks) {
    return !blocks.stream().allMatch(Matrix::isZero) && Definiteness.areSemidefinite(blocks, run);
  }

  private List<Matrix> identity() {
    return space.blocks().stream().map(block -> Matrix.identity(block.size())).toList();
  }

  private Extension same() {
    return Extension.identity(space.field());
  }

  /** Returns the power of two that brings a block's largest coefficient near 1. */
  private static Scalar unitScale(Block block) {
    int largest =
        block.entries().stream()
            .flatMap(entry -> entry.values().stream())
            .mapToInt(value -> Dyadics.log2(value.approximateRelative(4)))
            .max()
            .orElse(0);
    return Scalar.of(Dyadics.powerOfTwo(-largest));
  }
}
