package org.exactsdp.internal.homotopy.limits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.homotopy.systems.ExpandedSdp;
import org.exactsdp.internal.run.Run;

/**
 * An exactly feasible point.
 *
 * @param point its expanded coordinates, with an irreducible q
 * @param value the objective there
 * @param ranks the rank of each block there
 */
public record FeasibleLimit(AlgebraicPoint point, AlgebraicNumber value, List<Integer> ranks) {
  private static final int SORTING_BITS = 64;

  /**
   * Returns the feasible candidate with the least value, and of those one with the least degree.
   * The candidates are points of the sdp, which is the program in x or in x and Z.
   */
  public static Optional<FeasibleLimit> among(
      ModularPoints limits, ExpandedSdp program, SparseSdp sdp, Run run) {
    List<RationalPoints> parts = limits.partsOverQ(sdp, "limit points", run);
    record Ranked(RationalPoints.Real real, Interval value) {}
    List<Ranked> plausible =
        run.stage(
            "real roots",
            () ->
                RationalPoints.realPoints(parts, run).stream()
                    .filter(real -> program.owns(real.point()))
                    .filter(
                        real ->
                            sdp.blocks().stream().noneMatch(real.point()::surelyNotSemidefinite))
                    .map(
                        real ->
                            new Ranked(real, real.point().enclose(sdp.objective(), SORTING_BITS)))
                    .sorted(Comparator.comparing(ranked -> ranked.value.low()))
                    .toList());
    Map<RationalPoints, List<List<BigInteger>>> factors = new HashMap<>();
    FeasibleLimit best = null;
    Rational ceiling = null;
    for (Ranked candidate : plausible) {
      if (ceiling != null && candidate.value.low().compareTo(ceiling) > 0) {
        break;
      }
      AlgebraicPoint point =
          candidate.real.irreducible(
              factors.computeIfAbsent(candidate.real.set(), set -> set.factors(run)), run);
      Optional<FeasibleLimit> feasible =
          at(ObjectiveValues.parametrizedBy(sdp.objective(), point, run), sdp, run);
      if (feasible.isPresent() && (best == null || feasible.get().isBetterThan(best))) {
        best = feasible.get();
        ceiling = candidate.value.high();
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns the point if it is feasible. */
  public static Optional<FeasibleLimit> at(AlgebraicPoint point, SparseSdp sdp, Run run) {
    RealPoint real = new RealPoint(point, run);
    List<Integer> ranks = new ArrayList<>();
    for (Block block : sdp.blocks()) {
      OptionalInt rank = run.stage("semidefiniteness", () -> real.semidefiniteRank(block));
      if (rank.isEmpty()) {
        return Optional.empty();
      }
      ranks.add(rank.getAsInt());
    }
    return Optional.of(
        new FeasibleLimit(point, ObjectiveValues.at(point, sdp.objective(), run), ranks));
  }

  private boolean isBetterThan(FeasibleLimit other) {
    int order = Reals.compare(value, other.value);
    return order < 0 || (order == 0 && point.degree() < other.point.degree());
  }
}
