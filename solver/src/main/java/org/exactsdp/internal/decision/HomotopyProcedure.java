package org.exactsdp.internal.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.CheckFailedException;
import org.exactsdp.DualCertificate;
import org.exactsdp.LimitException;
import org.exactsdp.Rational;
import org.exactsdp.Ray;
import org.exactsdp.Solution;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.homotopy.AlgebraicPair;
import org.exactsdp.internal.homotopy.DegenerateSdp;
import org.exactsdp.internal.homotopy.limits.FeasibleLimit;
import org.exactsdp.internal.homotopy.limits.IteratedLimit;
import org.exactsdp.internal.homotopy.limits.ObjectiveValues;
import org.exactsdp.internal.homotopy.systems.ExpandedSdp;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.run.Run;

/**
 * A verdict for any program whose Ai are independent, by the homotopy alone.
 *
 * <p>The least slope w of the objective along the feasible rays of trace 1 sorts the cases. If
 * there is no ray or w &gt; 0, DegenerateSDP applies as it stands. If w &lt; 0, a feasible program
 * is unbounded. If w = 0, anything can happen, and two limits are taken in order.
 */
public final class HomotopyProcedure {
  private static final AlgebraicNumber ZERO = AlgebraicNumber.of(Rational.ZERO);

  private static final Scalar MINUS_ONE = Scalar.of(-1);

  /** The caller's field. The sdp's is Q if its data are rational. */
  private final NumberField field;

  private final SparseSdp sdp;
  private final ExpandedSdp expanded;
  private final Run run;
  private final long seed;

  private record Direction(AlgebraicPoint point, AlgebraicNumber slope) {}

  private HomotopyProcedure(SparseSdp given, Run run) {
    this.field = given.field();
    this.sdp = ExpandedSdp.inLeastField(given);
    this.expanded = ExpandedSdp.of(sdp);
    this.run = run;
    this.seed = run.options().seed();
  }

  /**
   * Makes one draw of all random choices. The certificate, if any, is still to be checked. Unless
   * the field is Q, every point and multiplier has its generator as one more, last coordinate.
   */
  public static Solution decide(SparseSdp sdp, Run run) {
    try {
      return new HomotopyProcedure(sdp, run).decide();
    } catch (UnluckyException coincidence) {
      throw new CheckFailedException("a random choice was special: " + coincidence.getMessage());
    }
  }

  private Solution decide() {
    if (sdp.objective().isConstant()) {
      return DegenerateSdp.feasiblePoint(expanded, run)
          .map(found -> optimal(valued(found)))
          .orElseGet(this::infeasible);
    }
    Optional<Direction> ray = steepestRay();
    int slope = ray.map(found -> Reals.compare(found.slope(), ZERO)).orElse(1);
    if (slope > 0) {
      return DegenerateSdp.minimize(expanded, run).map(this::optimal).orElseGet(this::infeasible);
    }
    Optional<FeasibleLimit> feasible = DegenerateSdp.feasiblePoint(expanded, run);
    if (feasible.isEmpty()) {
      return infeasible();
    }
    if (slope < 0) {
      return new Solution.Unbounded(
          Optional.of(new Ray(point(feasible.get()), inField(ray.orElseThrow().point()))), seed);
    }
    return withFlatRay(valued(feasible.get()).value());
  }

  /** Minimises the slope over the rays of trace 1, which form a compact set. */
  private Optional<Direction> steepestRay() {
    SparseSdp cone =
        sdp.withObjective(sdp.objective().linear())
            .withBlocks(
                sdp.blocks().stream().map(block -> block.map(SparseVector::linear)).toList());
    return LinearSystem.solve(sdp.variableCount(), List.of(cone.trace().plus(MINUS_ONE)), run)
        .flatMap(slice -> withoutForcedRows(cone, slice))
        .flatMap(
            slice -> {
              ExpandedSdp rays = ExpandedSdp.of(cone.on(slice));
              return DegenerateSdp.minimize(rays, run)
                  .map(
                      best ->
                          new Direction(
                              rays.image(best.point(), slice.coordinates()), best.value()));
            });
  }

  /**
   * A 0 on the diagonal forces its row to be 0, and the constant entries of a pencil leave many.
   */
  private Optional<AffineMap> withoutForcedRows(SparseSdp cone, AffineMap slice) {
    List<SparseVector> equations = new ArrayList<>();
    for (Block block : cone.blocks()) {
      for (int row = 0; row < block.size(); row++) {
        boolean forced = slice.pull(block.get(row, row)).isZero();
        for (int column = 0; forced && column < block.size(); column++) {
          equations.add(block.get(row, column));
        }
      }
    }
    return slice
        .intersect(equations, run)
        .flatMap(
            smaller ->
                smaller.dimension() == slice.dimension()
                    ? Optional.of(slice)
                    : withoutForcedRows(cone, smaller));
  }

  /** Finds the infimum among the candidates by bisection, testing feasibility between them. */
  private Solution withFlatRay(AlgebraicNumber reached) {
    IteratedLimit limit = new IteratedLimit(expanded, run);
    List<AlgebraicNumber> candidates =
        limit.candidateValues().stream()
            .filter(value -> Reals.compare(value, reached) <= 0)
            .toList();
    int low = 0;
    int high = candidates.size();
    while (low < high) {
      int middle = (low + high) / 2;
      Rational level =
          middle == 0
              ? Reals.below(candidates.get(0))
              : Reals.between(candidates.get(middle - 1), candidates.get(middle));
      if (feasibleAtMost(level).isPresent()) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    if (low == 0) {
      return new Solution.Unbounded(Optional.empty(), seed);
    }
    AlgebraicNumber infimum = candidates.get(low - 1);
    Optional<FeasibleLimit> best =
        infimum.degree() == 1 ? feasibleAtMost(infimum.interval().low()) : limit.attaining(infimum);
    if (best.isPresent() && Reals.compare(best.get().value(), infimum) != 0) {
      throw new CheckFailedException("a feasible point lies below the infimum");
    }
    return best.map(this::optimal).orElseGet(() -> new Solution.Unattained(infimum, seed));
  }

  private Optional<FeasibleLimit> feasibleAtMost(Rational level) {
    List<Block> blocks = new ArrayList<>(sdp.blocks());
    blocks.add(Block.scalar(sdp.objective().scale(MINUS_ONE).plus(Scalar.of(level))));
    return DegenerateSdp.feasiblePoint(ExpandedSdp.of(sdp.withBlocks(blocks)), run)
        .map(this::valued);
  }

  /**
   * Returns a point that was found for another objective, or with more blocks, for this program.
   */
  private FeasibleLimit valued(FeasibleLimit found) {
    return new FeasibleLimit(
        found.point(),
        ObjectiveValues.at(found.point(), expanded.rational().objective(), run),
        found.ranks().subList(0, sdp.blocks().size()));
  }

  private AlgebraicPoint point(FeasibleLimit found) {
    return inField(
        expanded.image(found.point(), AffineMap.identity(sdp.variableCount()).coordinates()));
  }

  private AlgebraicPoint inField(AlgebraicPoint point) {
    return field.equals(sdp.field()) ? point : AlgebraicPair.withGenerator(point, field, run);
  }

  private Solution optimal(FeasibleLimit best) {
    return new Solution.Optimal(
        best.value(),
        point(best),
        best.ranks(),
        certificate(() -> HomotopyWitnesses.dualMatrix(expanded, best, run)),
        seed);
  }

  private Solution infeasible() {
    return new Solution.Infeasible(
        certificate(() -> HomotopyWitnesses.infeasibilityMatrix(sdp, run)), seed);
  }

  /** A limit ends the search for a witness, and leaves the verdict. */
  private Optional<DualCertificate> certificate(Supplier<Optional<AlgebraicPoint>> multiplier) {
    try {
      return run.options().certify()
          ? multiplier.get().map(z -> new DualCertificate(List.of(), inField(z)))
          : Optional.empty();
    } catch (LimitException limit) {
      return Optional.empty();
    }
  }
}
