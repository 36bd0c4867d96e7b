package org.exactsdp.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Definiteness;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SecondOrderCone;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.run.Run;

/** Checks an {@link Approach}, one direction at a time. */
final class ApproachCheck {
  private final SparseProgram program;
  private final Run run;

  /**
   * For each cone, the kernel at the interior point: a basis, or a short multiplier with that
   * range.
   */
  private final List<Matrix> kernels = new ArrayList<>();

  /** For each cone, V, in the same form. */
  private final List<Matrix> faces = new ArrayList<>();

  /** Takes a point that is known to be feasible. */
  ApproachCheck(SparseProgram program, List<Scalar> interior, Run run) {
    this.program = program;
    this.run = run;
    for (Block block : program.sdp().blocks()) {
      Matrix value = block.at(interior);
      if (block instanceof SecondOrderCone cone) {
        kernels.add(cone.kernel(value, run));
        faces.add(cone.kernel(cone.shaped(k -> Scalar.ZERO), run));
      } else {
        kernels.add(
            Definiteness.isDefinite(value, run) ? Matrix.zero(block.size(), 0) : value.kernel(run));
        faces.add(Matrix.identity(block.size()));
      }
    }
  }

  /** Checks the chain. The last direction has this sign of slope, and the others are level. */
  void follow(List<List<Scalar>> directions, int lastSlope) {
    Rejection.unless(lastSlope == 0 || !directions.isEmpty(), "the approach has no direction");
    for (int j = 0; j < directions.size(); j++) {
      List<Scalar> d = directions.get(j);
      String name = "direction " + (j + 1);
      int slope = j == directions.size() - 1 ? lastSlope : 0;
      Rejection.unless(
          program.sdp().objective().along(d).signum() == slope,
          slope == 0
              ? name + " changes the objective"
              : "the objective does not improve along " + name);
      Rejection.unless(
          program.equalities().stream().allMatch(e -> e.along(d).isZero()),
          name + " breaks an equality");
      for (int b = 0; b < faces.size(); b++) {
        faces.set(b, nextFace(b, function -> function.along(d), name).get());
      }
    }
  }

  /** Checks that feasible points tend to the objective at this point. */
  void reach(List<Scalar> limit) {
    Rejection.unless(
        program.equalities().stream().allMatch(e -> e.at(limit).isZero()),
        "the limit breaks an equality");
    for (int b = 0; b < faces.size(); b++) {
      Supplier<Matrix> unused = nextFace(b, function -> function.at(limit), "the limit");
    }
  }

  /** Does the same without dividing, for a program of matrices alone. */
  void reach(RealPoint limit) {
    Rejection.unless(
        program.equalities().stream().allMatch(e -> limit.sign(e) == 0),
        "the limit breaks an equality");
    for (int b = 0; b < faces.size(); b++) {
      Block block = program.sdp().blocks().get(b);
      Rejection.unless(
          block.times(kernels.get(b)).stream().allMatch(entry -> limit.sign(entry) == 0)
              && limit.semidefiniteRank(block.congruent(faces.get(b))).isPresent(),
          "the limit is not semidefinite on what the chain has left");
    }
  }

  /**
   * Shows that M is 0 where the interior point is, and N = V^T M V semidefinite. Returns the way to
   * V times the kernel of N.
   */
  private Supplier<Matrix> nextFace(int b, Function<SparseVector, Scalar> evaluate, String name) {
    Block block = program.sdp().blocks().get(b);
    Matrix value = block.shaped(k -> evaluate.apply(block.entries().get(k)));
    Matrix face = faces.get(b);
    String leaves = name + " leaves the face of the interior point";
    String negative = name + " is not semidefinite on what the chain has left";
    if (!(block instanceof SecondOrderCone cone)) {
      Rejection.unless(value.times(kernels.get(b)).isZero(), leaves);
      Matrix onFace = value.congruent(face);
      Rejection.unless(Definiteness.semidefiniteRank(onFace, run).isPresent(), negative);
      return () -> face.times(onFace.kernel(run));
    }
    Rejection.unless(
        cone.complementarity(kernels.get(b), run).stream().map(evaluate).allMatch(Scalar::isZero),
        leaves);
    if (cone.multiplierRank(face, run).orElseThrow() == cone.size()) {
      Rejection.unless(cone.semidefiniteRank(value, run).isPresent(), negative);
      return () -> cone.kernel(value, run);
    }
    SparseVector.Sum pairing = new SparseVector.Sum();
    cone.addPairing(face, pairing);
    int sign = evaluate.apply(pairing.build()).signum();
    Rejection.unless(sign >= 0, negative);
    return () -> sign == 0 ? face : face.scale(Scalar.ZERO);
  }
}
