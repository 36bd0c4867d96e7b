package org.exactsdp.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Constraint;
import org.exactsdp.DualCertificate;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Ray;
import org.exactsdp.Solution;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.Verification;
import org.exactsdp.Verification.Outcome;
import org.exactsdp.internal.linear.AffineSpace;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.real.RealPoint;
import org.exactsdp.internal.run.Run;

/** Checks each kind of verdict, as {@link DualCertificate} and {@link Ray} describe its proof. */
public final class CertificateCheck {
  private final Program program;
  private final Run run;
  private final Forms forms;
  private final Cones cones;
  private final List<String> findings = new ArrayList<>();

  private CertificateCheck(Program program, boolean trustRoots, Run run) {
    this.program = program;
    this.run = run;
    forms = new Forms(trustRoots, run);
    cones = new Cones(program, run);
  }

  /** Checks a solution from anywhere. */
  public static Verification audit(Program program, Solution solution, Run run) {
    run.bindTo(program);
    return new CertificateCheck(program, false, run).verdict(solution);
  }

  /**
   * Checks the solver's own solution, whose polynomials it has factored and whose roots it has
   * isolated. If the run does not certify, long identities are tested modulo a few primes only.
   */
  public static Verification check(Program program, Solution solution, Run run) {
    return new CertificateCheck(program, true, run).verdict(solution);
  }

  /**
   * Returns the exact ranks of the matrix constraints at a point. At a high degree this costs far
   * more than {@link #check} does with a multiplier over the same root.
   *
   * @throws CheckFailedException if the point is not feasible
   */
  public static List<Integer> ranks(Program program, AlgebraicPoint point, Run run) {
    try {
      return new Cones(program, run).feasible(new RealPoint(point, run), "the point");
    } catch (Rejection rejection) {
      throw new CheckFailedException(String.valueOf(rejection.getMessage()));
    }
  }

  private Verification verdict(Solution solution) {
    try {
      if (solution instanceof Solution.Optimal optimal) {
        optimal(optimal);
      } else if (solution instanceof Solution.Infeasible infeasible) {
        infeasible.certificate().ifPresent(this::infeasible);
      } else if (solution instanceof Solution.Unbounded unbounded) {
        unbounded.ray().ifPresent(this::unbounded);
      } else {
        forms.number(((Solution.Unattained) solution).value(), "the value");
      }
    } catch (Rejection rejection) {
      findings.add(String.valueOf(rejection.getMessage()));
      return new Verification(Outcome.REJECTED, findings);
    }
    if (solution.certified()) {
      return new Verification(Outcome.PROVED, findings);
    }
    findings.add(
        solution instanceof Solution.Optimal
            ? "the result has no witness that no point is better"
            : "the result has no witness of its verdict");
    return new Verification(Outcome.UNPROVED, findings);
  }

  private void optimal(Solution.Optimal claim) {
    RealPoint x = forms.point(claim.point(), program.variables().size(), "the point");
    forms.number(claim.value(), "the value");
    if (claim.certificate().isEmpty()) {
      attains(claim, x, cones.feasible(x, "the point"));
      return;
    }
    DualCertificate certificate = claim.certificate().get();
    RealPoint z = forms.point(certificate.multiplier(), cones.entryCount(), "the multiplier");
    boolean oneRoot =
        x.point().degree() > 1
            && x.point().q().equals(z.point().q())
            && x.point().interval().equals(z.point().interval());
    attains(claim, x, oneRoot ? cones.complementary(x, z) : cones.feasible(x, "the point"));
    AffineSpace space =
        space(certificate).orElseThrow(() -> new Rejection("the reductions exclude the point"));
    List<Rational> bound = Duality.constant(program.objective(), improving(), space, cones, z, run);
    // Over one root Z is semidefinite already, and A(x) Z = 0 makes the bound the objective at x.
    if (!oneRoot) {
      cones.semidefinite(z);
      Rejection.unless(
          ValueCheck.equal(z, bound, claim.value(), run),
          "the bound that the multiplier gives is not the value");
    }
    findings.add("a positive semidefinite multiplier proves that no feasible point is better");
  }

  private void attains(Solution.Optimal claim, RealPoint x, List<Integer> ranks) {
    findings.add("the point is feasible");
    Rejection.unless(
        ranks.equals(claim.ranks()), "the ranks are " + ranks + ", not " + claim.ranks());
    Rejection.unless(
        ValueCheck.equal(x, program.objective(), claim.value(), run),
        "the objective at the point is not the value");
    findings.add("the value and the ranks are those at the point");
  }

  private void infeasible(DualCertificate certificate) {
    Optional<AffineSpace> space = space(certificate);
    if (space.isEmpty()) {
      findings.add("the linear equations that a feasible point must satisfy have no solution");
      return;
    }
    RealPoint z = forms.point(certificate.multiplier(), cones.entryCount(), "the multiplier");
    List<Rational> zero = Vectors.zero(program.objective().size());
    List<Rational> constant = Duality.constant(zero, 1, space.get(), cones, z, run);
    Rejection.unless(z.sign(constant) < 0, "<Z, A(x)> is not negative for the multiplier Z");
    cones.semidefinite(z);
    findings.add("a positive semidefinite multiplier proves that no point is feasible");
  }

  private void unbounded(Ray ray) {
    int n = program.variables().size();
    cones.feasible(forms.point(ray.origin(), n, "the ray's origin"), "the ray's origin");
    findings.add("the ray's origin is feasible");
    RealPoint direction = forms.point(ray.direction(), n, "the ray's direction");
    Program recession = withoutConstants(program);
    new Cones(recession, run).feasible(direction, "the ray");
    Rejection.unless(
        direction.sign(recession.objective()) == improving(),
        "the objective does not improve along the ray");
    findings.add("the whole ray is feasible, and the objective improves along it");
  }

  private Optional<AffineSpace> space(DualCertificate certificate) {
    Optional<AffineSpace> space = Duality.space(program, cones, certificate.reductions(), run);
    if (!certificate.reductions().isEmpty()) {
      findings.add("the chain of facial reductions holds");
    }
    return space;
  }

  /** Returns the sign of a change of the objective for the better. */
  private int improving() {
    return program.sense() == Program.Sense.MINIMIZE ? -1 : 1;
  }

  private static Program withoutConstants(Program program) {
    List<Constraint> constraints = new ArrayList<>();
    for (Constraint constraint : program.constraints()) {
      List<SymmetricMatrix> matrices = new ArrayList<>(constraint.pencil().matrices());
      matrices.set(0, SymmetricMatrix.zero(constraint.pencil().size()));
      constraints.add(new Constraint(constraint.kind(), new Pencil(matrices)));
    }
    List<Rational> objective = Vectors.prepend(Rational.ZERO, Vectors.tail(program.objective()));
    return new Program(program.variables(), program.sense(), objective, constraints);
  }
}
