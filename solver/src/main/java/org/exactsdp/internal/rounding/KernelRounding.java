package org.exactsdp.internal.rounding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.PrimalDualPair;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.interior.ApproximateSolution;
import org.exactsdp.internal.rounding.faces.BlockDigits;
import org.exactsdp.internal.rounding.faces.Digits;
import org.exactsdp.internal.rounding.faces.Face;
import org.exactsdp.internal.rounding.faces.FaceEquations;
import org.exactsdp.internal.rounding.faces.Faces;
import org.exactsdp.internal.rounding.faces.PathLimit;
import org.exactsdp.internal.rounding.faces.RationalFaceGuess;
import org.exactsdp.internal.run.Run;

/**
 * Exact optimal points and multipliers from an estimate, after Dostert, de Laat and Moustrou: the
 * kernels, their field, the linear equations that they give, a short solution, and an exact check.
 * The work follows the digits at hand, so an attempt with too few fails quickly.
 */
public final class KernelRounding {
  private final SparseSdp sdp;
  private final ApproximateSolution estimate;
  private final Run run;
  private final PathLimit limit;

  private KernelRounding(SparseSdp sdp, ApproximateSolution estimate, Run run) {
    this.sdp = sdp;
    this.estimate = estimate;
    this.run = run;
    limit = new PathLimit(sdp, estimate, run);
  }

  /** Returns a feasible point and a multiplier that bounds the objective by the point's value. */
  public static Optional<PrimalDualPair> pair(
      SparseSdp sdp, ApproximateSolution estimate, Run run) {
    return run.stage(
        "rounding",
        () -> {
          KernelRounding rounding = new KernelRounding(sdp, estimate, run);
          return rounding
              .atLimit()
              .or(() -> rounding.pairByKernels(Digits.of(estimate), Integer.MAX_VALUE));
        });
  }

  /**
   * Does the same with the kernels of refined digits, and the ranks and free unknowns of the
   * estimate.
   */
  public static Optional<PrimalDualPair> pair(
      SparseSdp sdp, ApproximateSolution estimate, Digits refined, int likelyDegree, Run run) {
    return run.stage(
        "rounding",
        () -> new KernelRounding(sdp, estimate, run).pairByKernels(refined, likelyDegree));
  }

  /** Returns a feasible point on the face that the digits show, with about their value. */
  public static Optional<PrimalDualPair> point(
      SparseSdp sdp, ApproximateSolution estimate, Run run) {
    return run.stage("rounding", () -> new KernelRounding(sdp, estimate, run).side(false));
  }

  /** Returns a multiplier on the face that the digits show, with about their value as its bound. */
  public static Optional<PrimalDualPair> multiplier(
      SparseSdp sdp, ApproximateSolution estimate, Run run) {
    return run.stage("rounding", () -> new KernelRounding(sdp, estimate, run).side(true));
  }

  private Optional<PrimalDualPair> atLimit() {
    return limit
        .point()
        .flatMap(x -> limit.multiplier().map(z -> new PrimalDualPair(limit.extension(), x, z)))
        .filter(pair -> sdp.isOptimal(pair, run));
  }

  /** In each block the side of lower rank is read, and the other has its kernel as range. */
  private Optional<PrimalDualPair> pairByKernels(Digits digits, int likelyDegree) {
    List<BlockDigits> primal = BlockDigits.of(sdp, estimate, digits, false);
    List<BlockDigits> dual = BlockDigits.of(sdp, estimate, digits, true);
    List<BlockDigits> lower =
        IntStream.range(0, primal.size())
            .mapToObj(b -> (dual.get(b).rank() <= primal.get(b).rank() ? dual : primal).get(b))
            .toList();
    return Faces.recognise(sdp.field(), lower, likelyDegree, run)
        .flatMap(faces -> pairOn(faces, lower));
  }

  private Optional<PrimalDualPair> pairOn(Faces faces, List<BlockDigits> blocks) {
    List<Face> primal = new ArrayList<>();
    List<Face> dual = new ArrayList<>();
    for (BlockDigits block : blocks) {
      Face face = faces.list().get(block.block());
      (block.dual() ? dual : primal).add(face);
      (block.dual() ? primal : dual).add(face.complement());
    }
    SparseSdp over = sdp.over(faces.extension());
    return FaceEquations.point(over, primal, estimate, Optional.empty(), run)
        .flatMap(
            x ->
                FaceEquations.multiplier(over, dual, estimate, Optional.empty(), run)
                    .map(z -> new PrimalDualPair(faces.extension(), x, z)))
        .filter(over::closesGap);
  }

  private Optional<PrimalDualPair> side(boolean dual) {
    List<BlockDigits> blocks = BlockDigits.of(sdp, estimate, Digits.of(estimate), dual);
    return Faces.recognise(sdp.field(), blocks, Integer.MAX_VALUE, run)
        .flatMap(faces -> sideOn(faces, dual))
        .or(
            () ->
                RationalFaceGuess.guesses(blocks, estimate.bits(), run).stream()
                    .map(faces -> new Faces(Extension.identity(sdp.field()), faces))
                    .flatMap(faces -> sideOn(faces, dual).stream())
                    .findFirst());
  }

  /** The value has more right digits than the kernels have, so it is an equation if it is known. */
  private Optional<PrimalDualPair> sideOn(Faces faces, boolean dual) {
    Extension extension = faces.extension();
    SparseSdp over = sdp.over(extension);
    Optional<Scalar> value = limit.ownValue().map(extension::map);
    Optional<PrimalDualPair> found =
        dual
            ? FaceEquations.multiplier(over, faces.list(), estimate, value, run)
                .map(z -> new PrimalDualPair(extension, List.of(), z))
            : FaceEquations.point(over, faces.list(), estimate, value, run)
                .map(x -> new PrimalDualPair(extension, x, List.of()));
    return found.filter(
        pair ->
            isNearValue(
                dual ? over.slack(pair.z()) : SparseVector.of(0, over.objective().at(pair.x()))));
  }

  private boolean isNearValue(SparseVector value) {
    Rational near = estimate.primalValue();
    int right = Math.min(estimate.bits(), estimate.precision()) / 2;
    Rational tolerance = near.abs().add(Rational.ONE).multiply(Dyadics.powerOfTwo(-right));
    return value.isConstant()
        && value.get(0).approximate(right + 2).subtract(near).abs().compareTo(tolerance) <= 0;
  }
}
