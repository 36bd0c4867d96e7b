package org.exactsdp.internal.decision.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.exactsdp.internal.decision.presolve.PrimalOrDual;
import org.exactsdp.internal.decision.presolve.Subprogram;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.PrimalDualPair;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.interior.ApproximateSolution;
import org.exactsdp.internal.rounding.StrictPoints;
import org.exactsdp.internal.run.Limits;
import org.exactsdp.internal.run.Run;

/**
 * Answers the questions of facial reduction about a part of a presolved program. It remembers its
 * answers and its central paths, since a reduction mostly leaves the other parts as they were.
 */
public final class FaceSearch {
  private final Run run;
  private final Map<SparseSdp, PrimalOrDual> sides = new HashMap<>();
  private final Map<SparseSdp, OptimumSearch> searches = new HashMap<>();
  private final Map<SparseSdp, PrimalDualPair> primal = new HashMap<>();
  private final Map<SparseSdp, PrimalDualPair> dual = new HashMap<>();

  public FaceSearch(Run run) {
    this.run = run;
  }

  public PrimalOrDual side(Subprogram part) {
    PrimalOrDual side =
        sides.computeIfAbsent(
            part.sdp(), sdp -> run.stage("presolve", () -> PrimalOrDual.smaller(sdp, run)));
    if (!run.options().force()) {
      Limits.requireVariables(side.sdp().variableCount(), "after presolve, ");
    }
    return side;
  }

  /** Returns the search for the optimum of the part's {@link #side}. */
  public OptimumSearch optimum(Subprogram part) {
    return searches.computeIfAbsent(part.sdp(), sdp -> new OptimumSearch(side(part).sdp(), run));
  }

  /**
   * Returns a rational point at which every block is definite; or else a semidefinite Z, not 0, for
   * which &lt;Z, A(x)&gt; is a constant that is not positive.
   */
  public PrimalDualPair interior(Subprogram part) {
    return primal.computeIfAbsent(
        part.sdp(),
        sdp ->
            StructuralWitnesses.exposing(sdp)
                .map(z -> multiplier(sdp, z))
                .orElseGet(() -> side(part).isDual() ? interiorByDual(part) : sidesPoint(part)));
  }

  private PrimalDualPair interiorByDual(Subprogram part) {
    PrimalDualPair found = side(part).back(sidesMultiplier(part), Scalar.ZERO, Scalar.ONE);
    return found.x().isEmpty()
        ? found
        : point(
            part.sdp(),
            StrictPoints.shortened(part.sdp(), found.x(), Integer.MAX_VALUE, run).orElseThrow());
  }

  /**
   * Returns a direction d with A°(d) semidefinite and not 0, along which the objective does not
   * rise; or else a definite multiplier.
   */
  public PrimalDualPair recession(Subprogram part) {
    return dual.computeIfAbsent(
        part.sdp(),
        sdp ->
            StructuralWitnesses.direction(sdp, run)
                .map(d -> point(sdp, d))
                .orElseGet(
                    () ->
                        side(part).isDual()
                            ? side(part).back(sidesPoint(part), Scalar.ONE, Scalar.ZERO)
                            : sidesMultiplier(part)));
  }

  /** Answers {@link #interior} for the part's side. */
  private PrimalDualPair sidesPoint(Subprogram part) {
    SparseSdp sdp = side(part).sdp();
    return rough(part)
        .flatMap(estimate -> StrictPoints.point(sdp, estimate, run))
        .map(x -> point(sdp, x))
        .orElseGet(() -> bounding(part, homogenised(sdp)));
  }

  /** Answers {@link #recession} for the part's side. */
  private PrimalDualPair sidesMultiplier(Subprogram part) {
    SparseSdp sdp = side(part).sdp();
    return rough(part)
        .flatMap(estimate -> StrictPoints.multiplier(sdp, estimate, run))
        .map(z -> multiplier(sdp, z))
        .orElseGet(() -> bounding(part, amongDirections(sdp)));
  }

  /**
   * Interior points X and Z bound every optimal pair, by &lt;X, Z&gt; over their least eigenvalues.
   * So the path, which did not find this one, may go as far out as its length allows.
   */
  private PrimalDualPair bounding(Subprogram part, PrimalDualPair found) {
    if (OptimumSearch.usesDigits(run) && !part.isFree()) {
      Stream.concat(found.x().stream(), SparseProgram.flatten(found.z()).stream())
          .mapToInt(Scalar::height)
          .max()
          .ifPresent(bits -> optimum(part).path().allowGrowth(2 * bits));
    }
    return found;
  }

  /** Most programs have both interiors, and then the path to their optimum runs through them. */
  private Optional<ApproximateSolution> rough(Subprogram part) {
    return OptimumSearch.usesDigits(run) && !part.isFree()
        ? Optional.of(optimum(part).path().innermost())
        : Optional.empty();
  }

  /** Looks among the matrices x0 A0 + A°(x), with x0 as one more block. */
  private PrimalDualPair homogenised(SparseSdp sdp) {
    int n = sdp.variableCount();
    SparseVector scale = SparseVector.unit(n + 1);
    List<Block> blocks = new ArrayList<>();
    sdp.blocks()
        .forEach(block -> blocks.add(block.map(entry -> entry.linear().plus(entry.get(0), scale))));
    blocks.add(Block.scalar(scale));
    run.progress("looking for an interior point, or for the face that holds the feasible ones");
    PrimalDualPair found =
        TheoremOfAlternative.definiteMember(
            new SparseSdp(sdp.field(), n + 1, SparseVector.ZERO, blocks), run);
    return found.x().isEmpty()
        ? new PrimalDualPair(
            found.extension(), List.of(), found.z().subList(0, sdp.blocks().size()))
        : point(
            sdp, found.x().subList(0, n).stream().map(x -> x.divide(found.x().get(n))).toList());
  }

  /** Looks among the matrices A°(d), with -ℓ(d) as one more block. */
  private PrimalDualPair amongDirections(SparseSdp sdp) {
    int count = sdp.blocks().size();
    List<Block> blocks = new ArrayList<>();
    sdp.blocks().forEach(block -> blocks.add(block.map(SparseVector::linear)));
    blocks.add(Block.scalar(sdp.objective().scale(Scalar.of(-1))));
    run.progress("looking for a definite multiplier, or for a direction that rules one out");
    PrimalDualPair found =
        TheoremOfAlternative.semidefiniteMember(
            sdp.withObjective(SparseVector.ZERO).withBlocks(blocks), run);
    if (found.z().isEmpty()) {
      return found;
    }
    Scalar factor = found.z().get(count).get(0, 0).inverse();
    return new PrimalDualPair(
        found.extension(),
        List.of(),
        found.z().subList(0, count).stream().map(z -> z.scale(factor)).toList());
  }

  private static PrimalDualPair point(SparseSdp sdp, List<Scalar> x) {
    return new PrimalDualPair(Extension.identity(sdp.field()), x, List.of());
  }

  private static PrimalDualPair multiplier(SparseSdp sdp, List<Matrix> z) {
    return new PrimalDualPair(Extension.identity(sdp.field()), List.of(), z);
  }
}
