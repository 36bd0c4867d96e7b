package org.exactsdp.internal.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.Ray;
import org.exactsdp.Solution;
import org.exactsdp.internal.homotopy.DegenerateSdp;
import org.exactsdp.internal.homotopy.IteratedLimit;
import org.exactsdp.internal.homotopy.Minimiser;
import org.exactsdp.internal.homotopy.Values;
import org.exactsdp.internal.linear.AffineSpace;
import org.exactsdp.internal.linear.Pencils;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.real.Reals;
import org.exactsdp.internal.run.Run;

/**
 * A verdict for any program whose Ai are independent, by the homotopy alone.
 *
 * <p>The least slope w of the objective along the feasible rays of trace 1 sorts the cases. If
 * there is no ray or w &gt; 0, DegenerateSDP applies as it stands. If w &lt; 0, a feasible program
 * is unbounded. If w = 0, anything can happen, and two limits are taken in order.
 */
public final class GeneralProcedure {
  private static final AlgebraicNumber ZERO = AlgebraicNumber.of(Rational.ZERO);

  private final Sdp sdp;
  private final Run run;
  private final long seed;

  private GeneralProcedure(Sdp sdp, Run run) {
    this.sdp = sdp;
    this.run = run;
    this.seed = run.options().seed();
  }

  /** Makes one draw of all random choices. The certificate, if any, is still to be checked. */
  public static Solution decide(Sdp sdp, Run run) {
    try {
      return new GeneralProcedure(sdp, run).decide();
    } catch (UnluckyException coincidence) {
      throw new CheckFailedException("a random choice was special: " + coincidence.getMessage());
    }
  }

  private Solution decide() {
    if (Witnesses.asksFeasibility(sdp)) {
      return DegenerateSdp.feasiblePoint(sdp, run)
          .map(found -> Witnesses.feasible(sdp, found.point(), found.ranks(), run))
          .orElseGet(this::infeasible);
    }
    Optional<Minimiser> ray = steepestRay();
    int slope = ray.map(found -> Reals.compare(found.value(), ZERO)).orElse(1);
    if (slope > 0) {
      return DegenerateSdp.minimize(sdp, run).map(this::optimal).orElseGet(this::infeasible);
    }
    Optional<Minimiser> feasible = DegenerateSdp.feasiblePoint(sdp, run);
    if (feasible.isEmpty()) {
      return infeasible();
    }
    if (slope < 0) {
      return new Solution.Unbounded(
          Optional.of(new Ray(feasible.get().point(), ray.orElseThrow().point())), seed);
    }
    return withFlatRay(Values.at(feasible.get().point(), sdp.objective(), run));
  }

  /** Minimises the slope over the rays of trace 1, which form a compact set. */
  private Optional<Minimiser> steepestRay() {
    Sdp cone =
        new Sdp(
            sdp.blocks().stream().map(Pencils::linearPart).toList(),
            Vectors.prepend(Rational.ZERO, Vectors.tail(sdp.objective())));
    List<Rational> traceIsOne = Vectors.prepend(Rational.of(-1), Vectors.tail(sdp.trace()));
    return AffineSpace.solve(sdp.variableCount(), List.of(traceIsOne))
        .flatMap(slice -> withoutForcedRows(cone, slice))
        .flatMap(
            slice ->
                DegenerateSdp.minimize(cone.on(slice), run)
                    .map(
                        found ->
                            new Minimiser(
                                Reals.map(found.point(), slice.coordinates()),
                                found.value(),
                                found.ranks())));
  }

  /**
   * A 0 on the diagonal forces its row to be 0, and the constant entries of a pencil leave many.
   */
  private static Optional<AffineSpace> withoutForcedRows(Sdp cone, AffineSpace slice) {
    List<List<Rational>> equations = new ArrayList<>();
    for (Pencil block : cone.blocks()) {
      for (int row = 0; row < block.size(); row++) {
        if (Vectors.isZero(slice.restrict(block.entry(row, row)))) {
          equations.addAll(Pencils.times(block, Vectors.unit(block.size(), row)));
        }
      }
    }
    return slice
        .intersect(equations)
        .flatMap(
            smaller ->
                smaller.dimension() == slice.dimension()
                    ? Optional.of(slice)
                    : withoutForcedRows(cone, smaller));
  }

  /** Finds the infimum among the candidates by bisection, testing feasibility between them. */
  private Solution withFlatRay(AlgebraicNumber reached) {
    IteratedLimit limit = new IteratedLimit(sdp, run);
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
    Optional<Minimiser> best =
        infimum.degree() == 1 ? feasibleAtMost(infimum.interval().low()) : limit.attaining(infimum);
    if (best.isPresent() && Reals.compare(best.get().value(), infimum) != 0) {
      throw new CheckFailedException("a feasible point lies below the infimum");
    }
    return best.map(this::optimal).orElseGet(() -> new Solution.Unattained(infimum, seed));
  }

  private Optional<Minimiser> feasibleAtMost(Rational level) {
    List<Pencil> blocks = new ArrayList<>(sdp.blocks());
    blocks.add(
        Pencil.scalar(
            Vectors.plus(
                Vectors.scale(level, Vectors.unit(sdp.objective().size(), 0)),
                Rational.of(-1),
                sdp.objective())));
    return DegenerateSdp.feasiblePoint(new Sdp(blocks, sdp.objective()), run)
        .map(
            found ->
                new Minimiser(
                    found.point(),
                    Values.at(found.point(), sdp.objective(), run),
                    found.ranks().subList(0, sdp.blocks().size())));
  }

  private Solution optimal(Minimiser best) {
    Optional<AlgebraicPoint> z =
        run.options().certify() ? HomotopyWitnesses.dualMatrix(sdp, best, run) : Optional.empty();
    return new Solution.Optimal(
        best.value(), best.point(), best.ranks(), z.flatMap(Witnesses::certificate), seed);
  }

  private Solution infeasible() {
    Optional<AlgebraicPoint> z =
        run.options().certify()
            ? HomotopyWitnesses.infeasibilityMatrix(sdp, run)
            : Optional.empty();
    return new Solution.Infeasible(z.flatMap(Witnesses::certificate), seed);
  }
}
