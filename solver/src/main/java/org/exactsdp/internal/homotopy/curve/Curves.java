package org.exactsdp.internal.homotopy.curve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.BivariatePolynomial;
import org.exactsdp.CheckFailedException;
import org.exactsdp.CurveRequest;
import org.exactsdp.HomotopyCurve;
import org.exactsdp.HomotopyCurve.Degrees;
import org.exactsdp.HomotopyCurve.LimitPoints;
import org.exactsdp.HomotopyCurve.RealLimit;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.exact.rational.Vectors;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.homotopy.lifting.CurveParametrization;
import org.exactsdp.internal.homotopy.lifting.LagrangeFibres;
import org.exactsdp.internal.homotopy.lifting.Odp;
import org.exactsdp.internal.homotopy.limits.ModularPoints;
import org.exactsdp.internal.homotopy.limits.RationalPoints;
import org.exactsdp.internal.homotopy.sampling.Cut;
import org.exactsdp.internal.homotopy.sampling.MovingSet;
import org.exactsdp.internal.homotopy.systems.Perturbation;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.run.Limits;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/** Computes a {@link HomotopyCurve}. */
public final class Curves {
  private Curves() {}

  /** Does what {@link HomotopyCurve#of} says, within a run. */
  public static Optional<HomotopyCurve> compute(Program program, CurveRequest request, Run run) {
    Limits.checkForCurve(program, run.options());
    run.bindTo(program);
    CurveProblem problem = CurveProblem.of(program, request, run.random());
    Function<Perturbation, Optional<LagrangeFibres>> fibresFor =
        perturbation ->
            LagrangeFibres.inGenericChart(problem.sdp(), perturbation, problem.ranks(), run);
    boolean moves = request.perturbObjective();
    try {
      return fibresFor
          .apply(moves ? problem.moving() : problem.fixed())
          .filter(
              fibres ->
                  moves
                      || fibres.points() > 0
                      || fibresFor.apply(problem.moving()).map(LagrangeFibres::points).orElse(0)
                          == 0)
          .map(fibres -> describe(problem, moves, fibres, run));
    } catch (UnluckyException persistent) {
      throw new CheckFailedException("the curve was not found: " + persistent.getMessage());
    }
  }

  private static HomotopyCurve describe(
      CurveProblem problem, boolean moves, LagrangeFibres fibres, Run run) {
    int n = problem.sdp().variableCount();
    Degrees degrees = new Degrees(0, 0, 0);
    RationalCurve overQ = RationalCurve.empty(n);
    Optional<BivariatePolynomial> implicit = Optional.empty();
    LimitPoints limits =
        new LimitPoints(
            List.of(BigInteger.ONE), List.of(), Collections.nCopies(n, List.of()), List.of());
    if (fibres.points() > 0) {
      CurveImage image = CurveImage.confirmed(fibres, run);
      CurveParametrization generic = image.inX();
      degrees = new Degrees(fibres.points(), generic.totalDegree(), image.degree());
      Function<PrimeField, MovingSet> inX = fibres::inX;
      if (run.options().lifting() == SolverOptions.Lifting.NEWTON) {
        Odp odp = new Odp(fibres, generic.shape());
        inX = field -> odp.modulo(field, 0, run)::at;
      }
      overQ = RationalCurve.reconstruct(inX, fibres.points(), run);
      // Only where equalities fix x does it not depend on ε, and the image is then a point.
      if (n == 2 && generic.shape().numerator() > 0) {
        implicit = Optional.of(PlaneEquation.of(inX, fibres.points(), degrees.projected(), run));
      }
      limits = limits(problem, inX, generic, run);
    }
    return new HomotopyCurve(
        problem.perturbed().stream().map(block -> problem.ranks()[block]).toList(),
        problem.perturbed().stream().map(problem.fixed().b()::get).toList(),
        moves ? problem.moving().drift() : List.of(),
        degrees,
        overQ.branches(),
        implicit,
        limits);
  }

  /** The short form of the parametrization over Q may not do for CUT, so this starts afresh. */
  private static LimitPoints limits(
      CurveProblem problem,
      Function<PrimeField, MovingSet> inX,
      CurveParametrization generic,
      Run run) {
    CurveParametrization.Shape shape = generic.shape();
    Cut cut =
        new Cut(
            generic.points(),
            shape.numerator(),
            shape.poleOrder(),
            shape.denominator() - shape.poleOrder());
    Parametrization lucky = generic.cut();
    List<Rational> form =
        Vectors.prepend(Rational.ZERO, RationalCurve.shortForm(lucky, run.random()));
    RationalPoints all =
        new ModularPoints(
                field -> cut.limit(field, inX.apply(field), run).by(field.of(form)), lucky)
            .overQ("limit points", run);
    List<RationalPoints.Real> roots = all.realPoints(run);
    List<List<BigInteger>> factors = roots.isEmpty() ? List.of() : all.factors(run);
    List<RealLimit> real = new ArrayList<>();
    for (RationalPoints.Real root : roots) {
      AlgebraicPoint point = root.irreducible(factors, run);
      RealPoint exact = new RealPoint(point, run);
      // The equalities hold all along the curve.
      List<Pencil> pencils = problem.perturbed().stream().map(problem.sdp().blocks()::get).toList();
      real.add(
          new RealLimit(
              point,
              pencils.stream().noneMatch(exact::surelyNotSemidefinite)
                  && pencils.stream()
                      .allMatch(pencil -> exact.semidefiniteRank(pencil).isPresent())));
    }
    return new LimitPoints(all.q(), all.q0(), all.coordinates(), List.copyOf(real));
  }
}
