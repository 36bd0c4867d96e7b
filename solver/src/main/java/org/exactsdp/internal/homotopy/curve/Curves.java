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
import org.exactsdp.Program;
import org.exactsdp.SolverOptions;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.homotopy.lifting.CurveParametrization;
import org.exactsdp.internal.homotopy.lifting.LagrangeFibres;
import org.exactsdp.internal.homotopy.lifting.Odp;
import org.exactsdp.internal.homotopy.limits.ModularPoints;
import org.exactsdp.internal.homotopy.limits.RationalPoints;
import org.exactsdp.internal.homotopy.sampling.Cut;
import org.exactsdp.internal.homotopy.sampling.ParametricSet;
import org.exactsdp.internal.homotopy.systems.Perturbation;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.run.Limits;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/** Computes the homotopy curve of one rank vector over Q. */
public final class Curves {
  private Curves() {}

  /** Returns nothing if the objective or B is too special. */
  public static Optional<FoundCurve> compute(Program program, CurveRequest request, Run run) {
    CurveProblem.requirePlainPencils(program);
    Limits.checkForCurve(program, run.options());
    run.bindTo(program);
    CurveProblem problem = CurveProblem.of(program, request, run);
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

  private static FoundCurve describe(
      CurveProblem problem, boolean moves, LagrangeFibres fibres, Run run) {
    int n = problem.sdp().variableCount();
    int projected = 0;
    int degree = 0;
    RationalCurve overQ = RationalCurve.empty(n);
    Optional<BivariatePolynomial> implicit = Optional.empty();
    RationalPoints limits =
        new RationalPoints(List.of(BigInteger.ONE), List.of(), Collections.nCopies(n, List.of()));
    if (fibres.points() > 0) {
      CurveImage image = CurveImage.confirmed(fibres, run);
      CurveParametrization generic = image.inX();
      projected = generic.totalDegree();
      degree = image.degree();
      Function<PrimeField, ParametricSet> inX = fibres::inX;
      if (run.options().lifting() == SolverOptions.Lifting.NEWTON) {
        Odp odp = new Odp(fibres, generic.shape());
        inX = field -> odp.modulo(field, 0, run)::at;
      }
      overQ = RationalCurve.reconstruct(inX, fibres.points(), run).curve();
      // Only where equalities fix x does it not depend on ε, and the image is then a point.
      if (n == 2 && generic.shape().numerator() > 0) {
        implicit = Optional.of(PlaneEquation.of(inX, fibres.points(), projected, run));
      }
      limits = limits(inX, generic, run);
    }
    return new FoundCurve(
        problem.perturbed().stream().map(block -> problem.ranks()[block]).toList(),
        problem.perturbed().stream()
            .map(problem.fixed().b()::get)
            .map(b -> SymmetricMatrix.of(b.rows(), (i, j) -> b.get(i, j).rational()))
            .toList(),
        moves ? problem.moving().drift().rationals(1, n) : List.of(),
        fibres.points(),
        projected,
        degree,
        overQ,
        implicit,
        limits,
        realLimits(problem, limits, run));
  }

  /** The short form of the parametrization over Q may not do for CUT, so this starts afresh. */
  private static RationalPoints limits(
      Function<PrimeField, ParametricSet> inX, CurveParametrization generic, Run run) {
    CurveParametrization.Shape shape = generic.shape();
    Cut cut =
        new Cut(
            generic.points(),
            shape.numerator(),
            shape.poleOrder(),
            shape.denominator() - shape.poleOrder());
    Parametrization lucky = generic.cut();
    SparseVector form = RationalCurve.shortForm(lucky, run.random());
    return new ModularPoints(
            field -> cut.limit(field, inX.apply(field), run).by(form.modulo(field)), lucky)
        .overQ("limit points", run);
  }

  private static List<FoundCurve.Limit> realLimits(
      CurveProblem problem, RationalPoints all, Run run) {
    List<RationalPoints.Real> roots = all.realPoints(run);
    List<List<BigInteger>> factors = roots.isEmpty() ? List.of() : all.factors(run);
    List<FoundCurve.Limit> real = new ArrayList<>();
    for (RationalPoints.Real root : roots) {
      AlgebraicPoint point = root.irreducible(factors, run);

      // The equalities hold all along the curve.
      List<Block> pencils = problem.perturbed().stream().map(problem.sdp().blocks()::get).toList();
      real.add(new FoundCurve.Limit(point, new RealPoint(point, run).areSemidefinite(pencils)));
    }
    return real;
  }
}
