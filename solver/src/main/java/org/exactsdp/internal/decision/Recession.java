package org.exactsdp.internal.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Rational;
import org.exactsdp.Ray;
import org.exactsdp.Solution;
import org.exactsdp.internal.linear.Pencils;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.real.RealPoint;
import org.exactsdp.internal.run.Run;

/**
 * Verdicts on a program with an interior point, from the directions in which its set is infinite.
 */
final class Recession {
  private Recession() {}

  /** Returns the verdict on the user's program, if a ray or a {@link Relaxation} settles it. */
  static Optional<Solution> decide(
      Presolved problem, List<Rational> interior, ShortCuts shortCuts, Run run) {
    Sdp sdp = problem.sdp();
    Sdp cone = new Sdp(sdp.blocks().stream().map(Pencils::linearPart).toList(), sdp.objective());
    List<Rational> costs = Vectors.tail(sdp.objective());
    Optional<Solution> descent =
        shortCuts.feasibility(cone, List.of(Vectors.prepend(Rational.ONE, costs)));
    if (descent.isEmpty()) {
      return Optional.empty();
    }
    if (descent.get() instanceof Solution.Optimal direction) {
      Ray ray = new Ray(AlgebraicPoint.of(interior), direction.point());
      return Witnesses.proved(
          problem, new Solution.Unbounded(Optional.of(ray), direction.seed()), run);
    }
    List<List<Rational>> level =
        List.of(
            Vectors.prepend(Rational.ZERO, costs),
            Vectors.prepend(Rational.of(-1), Vectors.tail(sdp.trace())));
    if (!(shortCuts.feasibility(cone, level).orElse(null) instanceof Solution.Optimal found)
        || found.point().degree() > 1) {
      return Optional.empty();
    }
    RealPoint point = new RealPoint(found.point(), run);
    List<Rational> direction = new ArrayList<>();
    for (int i = 1; i <= costs.size(); i++) {
      direction.add(point.rational(Vectors.unit(costs.size() + 1, i)));
    }
    return new Relaxation(sdp, direction, shortCuts, run)
        .decide()
        .flatMap(
            verdict ->
                verdict.certified()
                    ? Witnesses.proved(problem, verdict, run)
                    : Optional.of(problem.lift(verdict)));
  }
}
