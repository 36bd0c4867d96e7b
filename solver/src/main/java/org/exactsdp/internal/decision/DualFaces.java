package org.exactsdp.internal.decision;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsdp.internal.decision.presolve.Presolve;
import org.exactsdp.internal.decision.presolve.Presolved;
import org.exactsdp.internal.decision.presolve.Subprogram;
import org.exactsdp.internal.decision.search.FaceSearch;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.PrimalDualPair;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.run.Run;

/**
 * Step 2, on a program with an interior point. A direction d with N = A°(d) semidefinite and ℓ(d) =
 * 0 leaves only the blocks on the kernel of N, which have the same infimum. This goes on until a
 * definite multiplier exists, or a direction has ℓ(d) &lt; 0.
 *
 * @param face where step 1 ended, over the field of the directions
 * @param steps the reductions
 * @param descent in the program's variables, a last direction with ℓ(d) &lt; 0
 */
record DualFaces(PrimalFaces.Face face, List<Step> steps, Optional<List<Scalar>> descent) {
  /**
   * One reduction.
   *
   * @param direction in the variables before it
   * @param kernels of N, by block
   * @param after the program on them
   */
  record Step(List<Scalar> direction, List<Matrix> kernels, Presolved after) {
    Step over(Extension next) {
      return new Step(next.map(direction), next.matrices(kernels), after.over(next));
    }
  }

  static DualFaces reduce(PrimalFaces.Face face, FaceSearch search, Run run) {
    DualFaces faces = new DualFaces(face, List.of(), face.presolved().freeRay());
    while (faces.descent.isEmpty()) {
      Optional<Subprogram> open =
          Subprogram.split(faces.core()).stream()
              .filter(part -> !part.isFree() && search.recession(part).z().isEmpty())
              .findFirst();
      if (open.isEmpty()) {
        break;
      }
      PrimalDualPair found =
          Subprogram.join(
              faces.core(), List.of(open.get()), List.of(search.recession(open.get())), run);
      faces = faces.over(found.extension()).along(Scalar.primitive(found.x()), run);
    }
    return faces;
  }

  private DualFaces along(List<Scalar> d, Run run) {
    SparseSdp sdp = core();
    if (sdp.objective().along(d).signum() < 0) {
      return new DualFaces(face, steps, Optional.of(direction(d, steps.size())));
    }
    List<Matrix> kernels = sdp.blocks().stream().map(block -> block.along(d).kernel(run)).toList();
    List<Block> blocks =
        IntStream.range(0, kernels.size())
            .mapToObj(b -> sdp.blocks().get(b).congruent(kernels.get(b)))
            .toList();
    Presolved after =
        Presolve.of(sdp.withBlocks(blocks), AffineMap.identity(sdp.variableCount()), run);
    List<Step> longer = new ArrayList<>(steps);
    longer.add(new Step(d, kernels, after));
    return new DualFaces(face, longer, after.freeRay().map(ray -> direction(ray, steps.size())));
  }

  DualFaces over(Extension next) {
    return new DualFaces(
        face.over(next),
        steps.stream().map(step -> step.over(next)).toList(),
        descent.map(next::map));
  }

  /** Returns what is left: a program with the same infimum, and interior points on both sides. */
  SparseSdp core() {
    return level(steps.size()).sdp();
  }

  /** Returns the program after so many steps. */
  private Presolved level(int count) {
    return count == 0 ? face.presolved() : steps.get(count - 1).after();
  }

  /** Returns the chain in the program's variables. */
  List<List<Scalar>> directions() {
    List<List<Scalar>> directions = new ArrayList<>();
    steps.forEach(step -> directions.add(direction(step.direction(), directions.size())));
    descent.ifPresent(directions::add);
    return directions;
  }

  private List<Scalar> direction(List<Scalar> d, int count) {
    List<Scalar> lifted = d;
    for (int k = count; k >= 0; k--) {
      lifted = level(k).parameters().along(lifted);
    }
    return lifted;
  }

  /** Returns a point of the core in the program's variables, over the same denominator. */
  List<Scalar> point(List<Scalar> y, Scalar denominator) {
    List<Scalar> lifted = y;
    for (int k = steps.size(); k >= 0; k--) {
      lifted = level(k).point(lifted, denominator);
    }
    return lifted;
  }

  /**
   * Returns a feasible point of the program with the objective of an interior point of the core.
   */
  List<Scalar> feasiblePoint(List<Scalar> interior, Run run) {
    List<Scalar> y = interior;
    for (int k = steps.size(); k > 0; k--) {
      y =
          pushed(
              level(k - 1).sdp(), level(k).parameters().at(y), steps.get(k - 1).direction(), run);
    }
    return level(0).parameters().at(y);
  }

  /** A matrix that is definite on the kernel of N becomes definite when enough of N is added. */
  private static List<Scalar> pushed(SparseSdp sdp, List<Scalar> y, List<Scalar> d, Run run) {
    for (int bits = 0; ; bits = 2 * bits + 4) {
      run.checkAlive();
      Scalar far = Scalar.of(BigInteger.ONE.shiftLeft(bits));
      List<Scalar> moved =
          IntStream.range(0, y.size()).mapToObj(i -> y.get(i).add(d.get(i).multiply(far))).toList();
      if (sdp.isInterior(moved, run)) {
        return moved;
      }
    }
  }

  /** Returns a multiplier of the core as one of the program's cones. */
  List<Matrix> multiplier(List<Matrix> z) {
    List<Matrix> lifted = z;
    for (int k = steps.size(); k > 0; k--) {
      List<Matrix> inner = level(k).multiplier(lifted);
      List<Matrix> kernels = steps.get(k - 1).kernels();
      lifted =
          IntStream.range(0, inner.size())
              .mapToObj(b -> inner.get(b).congruent(kernels.get(b).transpose()))
              .toList();
    }
    return level(0).multiplier(lifted);
  }
}
