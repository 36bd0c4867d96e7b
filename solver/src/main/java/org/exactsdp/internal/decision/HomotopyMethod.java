package org.exactsdp.internal.decision;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.CheckFailedException;
import org.exactsdp.DualCertificate;
import org.exactsdp.LimitException;
import org.exactsdp.Ray;
import org.exactsdp.Solution;
import org.exactsdp.internal.decision.presolve.Presolve;
import org.exactsdp.internal.decision.presolve.Presolved;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.program.StatedProgram;
import org.exactsdp.internal.homotopy.CriticalEquations;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.verify.CertificateCheck;

/** Presolve, and then the homotopy alone. */
final class HomotopyMethod {
  private static final Duration LAST_MOMENT = Duration.ofMillis(300);

  private final StatedProgram program;
  private final Presolved presolved;
  private final Witnesses witnesses;
  private final Run run;

  private HomotopyMethod(StatedProgram program, Presolved presolved, Run run) {
    this.program = program;
    this.presolved = presolved;
    this.witnesses = new Witnesses(program, run);
    this.run = run;
  }

  /**
   * Returns nothing where the four steps must decide, with the homotopy as their one search: if
   * presolve leaves nothing to solve, or a constraint is strict, which the paper does not treat.
   */
  static Optional<Solution> solve(StatedProgram program, Run run) {
    if (program.hasStrictCone()) {
      return Optional.empty();
    }
    SparseProgram sparse = program.sparse();
    return LinearSystem.solve(sparse.sdp().variableCount(), sparse.equalities(), run)
        .map(space -> Presolve.of(sparse.sdp(), space, run))
        .filter(
            presolved -> presolved.refutation().isEmpty() && presolved.sdp().variableCount() > 0)
        .map(presolved -> new HomotopyMethod(program, presolved, run).confirmed());
  }

  private Solution confirmed() {
    SparseSdp sdp =
        presolved.freeRay().isPresent()
            ? presolved.sdp().withObjective(SparseVector.ZERO)
            : presolved.sdp();
    if (!CriticalEquations.fits(sdp) && !run.options().force()) {
      throw new LimitException(
          "the program is past the limit of the homotopy; use the default method or 'enclose', or --force to try anyway");
    }
    return RepeatedTrials.confirmed(
        () -> lift(HomotopyProcedure.decide(sdp, run)),
        solution -> solution instanceof Solution.Optimal || witnesses.passes(solution),
        run);
  }

  /** An optimum is checked here, since that gives its ranks. */
  private Solution lift(Solution solution) {
    long seed = solution.seed();
    if (solution instanceof Solution.Optimal optimal) {
      AlgebraicPoint x = point(optimal.point(), true);
      if (presolved.freeRay().isPresent()) {
        return new Solution.Unbounded(
            Optional.of(new Ray(x, Fields.point(presolved.freeRay().get()))), seed);
      }
      Solution.Optimal claim =
          new Solution.Optimal(
              witnesses.value(optimal.value()),
              x,
              List.of(),
              optimal.certificate().map(this::certificate),
              seed);
      return ranked(claim)
          .orElseThrow(() -> new CheckFailedException("a point or a certificate failed its check"));
    }
    if (solution instanceof Solution.Unattained unattained) {
      return new Solution.Unattained(witnesses.value(unattained.value()), seed);
    }
    if (solution instanceof Solution.Unbounded unbounded) {
      return new Solution.Unbounded(
          unbounded
              .ray()
              .map(ray -> new Ray(point(ray.origin(), true), point(ray.direction(), false))),
          seed);
    }
    return new Solution.Infeasible(
        ((Solution.Infeasible) solution).certificate().map(this::certificate), seed);
  }

  /** If the time ran out in the search for a multiplier, the point still gets a moment's check. */
  private Optional<Solution.Optimal> ranked(Solution.Optimal claim) {
    try {
      return run.stage("certificate", () -> CertificateCheck.ranked(program, claim, run));
    } catch (LimitException limit) {
      Run last = new Run(run.options().withTimeLimit(LAST_MOMENT));
      last.bindTo(program.source());
      try {
        return CertificateCheck.ranked(program, (Solution.Optimal) Witnesses.dropped(claim), last);
      } catch (LimitException again) {
        throw limit;
      }
    }
  }

  private AlgebraicPoint point(AlgebraicPoint y, boolean affine) {
    Fractions own = fractions(y);
    return Witnesses.fractions(
        own.presolved.point(own.numerators, affine ? own.denominator : Scalar.ZERO),
        own.denominator);
  }

  private DualCertificate certificate(DualCertificate certificate) {
    Fractions own = fractions(certificate.multiplier());
    List<Matrix> z = own.presolved.multiplier(presolved.sdp().multiplier(own.numerators));
    return new DualCertificate(
        List.of(),
        Witnesses.fractions(
            SparseProgram.flatten(Witnesses.withKernels(z, own.presolved, own.denominator)),
            own.denominator));
  }

  private record Fractions(Presolved presolved, List<Scalar> numerators, Scalar denominator) {}

  /** Over an irrational field, a point of the homotopy has the generator as its last coordinate. */
  private Fractions fractions(AlgebraicPoint point) {
    NumberField base = presolved.sdp().field();
    if (base.isRationals() && point.degree() > 1) {
      NumberField field = NumberField.of(new AlgebraicNumber(point.q(), point.interval()));
      return new Fractions(
          presolved,
          OptimalPair.numerators(point, field),
          field.element(point.q0(), BigInteger.ONE));
    }
    List<Scalar> all = Fields.coordinates(point);
    if (base.isRationals()) {
      return new Fractions(presolved, all, Scalar.ONE);
    }
    Scalar generator = all.get(all.size() - 1);
    return new Fractions(
        presolved.over(new Extension(base, generator.field(), generator)),
        all.subList(0, all.size() - 1),
        Scalar.ONE);
  }
}
