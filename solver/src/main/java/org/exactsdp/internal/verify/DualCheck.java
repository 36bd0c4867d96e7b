package org.exactsdp.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.DualCertificate;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.run.Run;

/** Checks a {@link DualCertificate}: its chain, which leaves a space L, and its identity on L. */
final class DualCheck {
  private final SparseProgram program;
  private final Run run;

  /** Holds every feasible point; absent if that proves that there is none. */
  private final Optional<AffineMap> space;

  /** Checks the chain. */
  DualCheck(SparseProgram program, List<List<Scalar>> chain, Run run) {
    this.program = program;
    this.run = run;
    Optional<AffineMap> left =
        LinearSystem.solve(program.sdp().variableCount(), program.equalities(), run);
    for (int i = 0; i < chain.size() && left.isPresent(); i++) {
      String name = "facial reduction " + (i + 1);
      List<Matrix> z = blocks(chain.get(i));
      Rejection.unless(
          left.get().pull(program.sdp().pairing(z)).isZero(), name + " is not orthogonal to A(x)");
      semidefinite(z, name);
      left = left.get().intersect(program.complementarity(z, run), run);
    }
    space = left;
  }

  /** Returns the reductions as points, and then the multiplier, having checked their forms. */
  static List<AlgebraicPoint> points(
      DualCertificate certificate, SparseProgram program, WellFormedness forms) {
    List<AlgebraicPoint> points = new ArrayList<>();
    certificate.reductions().forEach(reduction -> points.add(AlgebraicPoint.of(reduction)));
    points.addAll(certificate.algebraicReductions());
    for (int i = 0; i < points.size(); i++) {
      forms.point(points.get(i), program.sdp().entryCount(), "facial reduction " + (i + 1));
    }
    points.add(forms.point(certificate.multiplier(), program.sdp().entryCount(), "the multiplier"));
    return points;
  }

  AffineMap space() {
    return space.orElseThrow(() -> new Rejection("the reductions exclude every point"));
  }

  /** Proves that no feasible point has a lower objective than the number returned. */
  Scalar bound(List<Scalar> multiplier, boolean claimsAttainment) {
    List<Matrix> z = blocks(multiplier);
    Scalar bound = constant(program.sdp().slack(z));
    boolean definite = semidefinite(z, "the multiplier");
    Rejection.unless(
        !claimsAttainment || (program.strict().isEmpty() && (definite || showsAttainment(z))),
        "the multiplier does not show that the value is attained");
    return bound;
  }

  /**
   * A feasible ray d that does not raise the objective has A°(d) Z = 0. If that forces A°(d) = 0,
   * the feasible points below any level are a compact set, plus lines along which nothing changes.
   */
  private boolean showsAttainment(List<Matrix> z) {
    List<SparseVector> equations =
        program.complementarity(z, run).stream().map(e -> space().pull(e).linear()).toList();
    AffineMap rays =
        space().compose(LinearSystem.solve(space().dimension(), equations, run).orElseThrow());
    return program.sdp().entries().stream().allMatch(entry -> rays.pull(entry).isConstant());
  }

  /** Proves the program infeasible, and says how. */
  String infeasible(List<Scalar> multiplier) {
    if (space.isEmpty()) {
      return "the linear equations that a feasible point must satisfy have no solution";
    }
    List<Matrix> z = blocks(multiplier);
    int sign = constant(program.sdp().pairing(z)).signum();
    boolean seesStrict = program.strict().stream().anyMatch(cone -> !z.get(cone).isZero());
    Rejection.unless(
        sign < 0 || (sign == 0 && seesStrict), "<Z, A(x)> is not negative for the multiplier Z");
    semidefinite(z, "the multiplier");
    return "a positive semidefinite multiplier proves that no point is feasible";
  }

  private Scalar constant(SparseVector affine) {
    SparseVector onSpace = space().pull(affine);
    Rejection.unless(onSpace.isConstant(), "the multiplier does not satisfy the dual equations");
    return onSpace.get(0);
  }

  private List<Matrix> blocks(List<Scalar> entries) {
    return program.sdp().multiplier(entries);
  }

  /** Returns whether every block is even definite. */
  private boolean semidefinite(List<Matrix> z, String name) {
    boolean definite = true;
    for (int b = 0; b < z.size(); b++) {
      Block block = program.sdp().blocks().get(b);
      int rank =
          block
              .multiplierRank(z.get(b), run)
              .orElseThrow(() -> new Rejection(name + " is not positive semidefinite"));
      definite &= rank == block.size();
    }
    return definite;
  }
}
