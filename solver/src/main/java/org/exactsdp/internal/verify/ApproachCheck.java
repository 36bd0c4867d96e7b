package org.exactsdp.internal.verify;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Definiteness;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.run.Run;

/** Checks an {@link Approach}, one direction at a time. */
final class ApproachCheck {
  private final SparseProgram program;
  private final Run run;

  /** For each cone, the kernel at the interior point. */
  private final List<Matrix> kernels = new ArrayList<>();

  /** For each cone, V. */
  private final List<Matrix> faces = new ArrayList<>();

  /** Takes a point that is known to be feasible. */
  ApproachCheck(SparseProgram program, List<Scalar> interior, Run run) {
    this.program = program;
    this.run = run;
    for (Matrix block : program.sdp().at(interior)) {
      kernels.add(
          Definiteness.isDefinite(block, run) ? Matrix.zero(block.rows(), 0) : block.kernel(run));
      faces.add(Matrix.identity(block.rows()));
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
        Matrix onFace = onFace(b, program.sdp().blocks().get(b).along(d), name);
        faces.set(b, faces.get(b).times(onFace.kernel(run)));
      }
    }
  }

  /** Checks that feasible points tend to the objective at this point. */
  void reach(List<Scalar> limit) {
    Rejection.unless(
        program.equalities().stream().allMatch(e -> e.at(limit).isZero()),
        "the limit breaks an equality");
    for (int b = 0; b < faces.size(); b++) {
      onFace(b, program.sdp().blocks().get(b).at(limit), "the limit");
    }
  }

  /** Returns V^T M V, having shown it semidefinite, and M to be 0 where the interior point is. */
  private Matrix onFace(int cone, Matrix matrix, String name) {
    Rejection.unless(
        matrix.times(kernels.get(cone)).isZero(), name + " leaves the face of the interior point");
    Matrix onFace = matrix.congruent(faces.get(cone));
    Rejection.unless(
        Definiteness.semidefiniteRank(onFace, run).isPresent(),
        name + " is not semidefinite on what the chain has left");
    return onFace;
  }
}
