package org.exactsdp.bench.degrees;

import java.util.Arrays;
import java.util.List;
import org.exactsdp.CheckFailedException;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.curve.CurveImage;
import org.exactsdp.internal.homotopy.curve.RationalCost;
import org.exactsdp.internal.homotopy.curve.RationalCurve;
import org.exactsdp.internal.homotopy.lifting.CurveParametrization;
import org.exactsdp.internal.homotopy.lifting.LagrangeFibres;
import org.exactsdp.internal.homotopy.lifting.Odp;
import org.exactsdp.internal.homotopy.systems.Perturbation;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.run.Run;

/**
 * The degrees of the homotopy curve of one rank, for a generic B and in one generic chart: measured
 * on the system itself modulo a prime, and confirmed on a second. All are 0 if the rank has no
 * points.
 *
 * @param fibre the points over a generic ε
 * @param projected the degree in (ε, x)
 * @param curve the degree in (ε, x, Y, z), which the paper bounds
 * @param finiteLimitPoints the distinct finite limits in x as ε goes to 0
 * @param liftingPrecision the terms of the series that Padé approximation needs
 * @param objectivePerturbed whether the objective had to move with ε as well
 * @param prime the second prime
 * @param parametrization the rows of the {@link CurveParametrization} in x at that prime
 */
public record CurveDegrees(
    int fibre,
    int projected,
    int curve,
    int finiteLimitPoints,
    int liftingPrecision,
    boolean objectivePerturbed,
    int prime,
    List<Integer> parametrization) {
  private static final int GENERIC = 1 << 24;

  /** The bound on the entries of a B whose height goes into the result. */
  private static final int SMALL = 100;

  /** Lifting is timed up to about this many multiply-adds, some tens of seconds. */
  private static final double MOST_LIFTING_WORK = 6e10;

  /**
   * Measures the curve, by sampling. Where that is affordable it then takes the paper's route once,
   * on one prime and one thread, and checks that it gives the same parametrization: the run's
   * stages "fibre", "lift" and "cut" are that route's, and absent otherwise.
   *
   * @throws IllegalArgumentException if the variables are dependent, so that there is no curve
   */
  public static CurveDegrees measure(SparseSdp sdp, int[] ranks, Run run) {
    Drawn drawn = draw(sdp, ranks, GENERIC, run);
    LagrangeFibres fibres = drawn.fibres;
    if (fibres.points() == 0) {
      return new CurveDegrees(0, 0, 0, 0, 0, drawn.objectivePerturbed, 0, List.of());
    }
    CurveImage image = CurveImage.confirmed(fibres, run);
    CurveParametrization inX = image.inX();
    double precision = inX.shape().precision();
    double work = fibres.system().unknowns() * precision * fibres.points();
    if (work * (6 * precision + 8 * fibres.points()) <= MOST_LIFTING_WORK) {
      compareWithLifting(fibres, inX, run);
    }
    return new CurveDegrees(
        fibres.points(),
        inX.totalDegree(),
        image.degree(),
        inX.cut().degree(),
        inX.shape().precision(),
        drawn.objectivePerturbed,
        inX.field().prime(),
        Arrays.stream(inX.rows()).mapToObj(residue -> (int) residue).toList());
  }

  /**
   * Reconstructs the parametrization in x over Q, for a B with small entries, and tells its cost.
   */
  public static RationalCost overQ(SparseSdp sdp, int[] ranks, Run run) {
    LagrangeFibres fibres = draw(sdp, ranks, SMALL, run).fibres;
    return fibres.points() == 0
        ? new RationalCost(0, 0)
        : RationalCurve.reconstruct(fibres::inX, fibres.points(), run).cost();
  }

  private static void compareWithLifting(
      LagrangeFibres fibres, CurveParametrization sampled, Run run) {
    try {
      CurveParametrization lifted =
          new Odp(fibres, sampled.shape()).modulo(sampled.field(), 0, run);
      if (!lifted.sameAs(sampled)) {
        throw new CheckFailedException("lifting and sampling gave different curves");
      }
      run.stage("cut", lifted::cut);
    } catch (UnluckyException twice) {
      throw new CheckFailedException("the sampled curve does not lift: " + twice.getMessage());
    }
  }

  private record Drawn(LagrangeFibres fibres, boolean objectivePerturbed) {}

  private static Drawn draw(SparseSdp sdp, int[] ranks, int bound, Run run) {
    Perturbation fixed = Perturbation.of(Perturbation.positiveDefinite(sdp, bound, run.random()));
    Perturbation moving = fixed.withDrift(Perturbation.coerciveCosts(sdp, bound, run.random()));
    return LagrangeFibres.inGenericChart(sdp, fixed, ranks, run)
        .map(fibres -> new Drawn(fibres, false))
        .or(
            () ->
                LagrangeFibres.inGenericChart(sdp, moving, ranks, run)
                    .map(fibres -> new Drawn(fibres, true)))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the critical points are no curve for any objective; make the matrices of the"
                        + " variables linearly independent"));
  }
}
