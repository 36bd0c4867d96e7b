package org.exactsdp.internal.rounding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Definiteness;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Pair;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.interior.Estimate;
import org.exactsdp.internal.rounding.faces.BlockDigits;
import org.exactsdp.internal.rounding.faces.Face;
import org.exactsdp.internal.rounding.faces.Faces;
import org.exactsdp.internal.rounding.faces.PathLimit;
import org.exactsdp.internal.rounding.faces.ShortRanges;
import org.exactsdp.internal.rounding.faces.Slice;
import org.exactsdp.internal.run.Run;

/**
 * Exact optimal points and multipliers from an estimate, after Dostert, de Laat and Moustrou: the
 * kernels, their field, the linear equations that they give, a short solution, and an exact check.
 * The work follows the digits at hand, so an attempt with too few fails quickly.
 */
public final class KernelRounding {
  /** Ranks other than the guessed ones are tried so often, and up to this degree over the field. */
  private static final int NEIGHBOURS = 3;

  private static final int NEIGHBOUR_DEGREE = 6;

  private final SparseSdp sdp;
  private final Estimate estimate;
  private final Run run;
  private final PathLimit limit;

  private KernelRounding(SparseSdp sdp, Estimate estimate, Run run) {
    this.sdp = sdp;
    this.estimate = estimate;
    this.run = run;
    limit = new PathLimit(sdp, estimate, run);
  }

  /** Returns a feasible point and a multiplier that bounds the objective by the point's value. */
  public static Optional<Pair> pair(SparseSdp sdp, Estimate estimate, Run run) {
    return run.stage(
        "rounding",
        () -> {
          KernelRounding rounding = new KernelRounding(sdp, estimate, run);
          return rounding.atLimit(true, true).or(rounding::pairByKernels);
        });
  }

  /** Returns a feasible point on the face that the digits show, with about their value. */
  public static Optional<Pair> point(SparseSdp sdp, Estimate estimate, Run run) {
    return run.stage("rounding", () -> new KernelRounding(sdp, estimate, run).side(false));
  }

  /** Returns a multiplier on the face that the digits show, with about their value as its bound. */
  public static Optional<Pair> multiplier(SparseSdp sdp, Estimate estimate, Run run) {
    return run.stage("rounding", () -> new KernelRounding(sdp, estimate, run).side(true));
  }

  private Optional<Pair> atLimit(boolean primal, boolean dual) {
    Optional<List<Scalar>> x = primal ? limit.point() : Optional.of(List.of());
    Optional<List<Matrix>> z = dual && x.isPresent() ? limit.multiplier() : Optional.of(List.of());
    if (x.isEmpty() || z.isEmpty()) {
      return Optional.empty();
    }
    SparseSdp over = sdp.over(limit.extension());
    return Optional.of(new Pair(limit.extension(), x.get(), z.get()))
        .filter(pair -> hasRightValues(over, pair, primal, dual))
        .filter(
            pair -> areSemidefinite(pair.z()) && (!primal || areSemidefinite(over.at(pair.x()))));
  }

  /**
   * In each block the side of lower rank is read, and the other has its kernel as range. Where the
   * ranks fall short of the size, the other is read too if the digits allow.
   */
  private Optional<Pair> pairByKernels() {
    List<BlockDigits> primal = BlockDigits.of(sdp, estimate, false);
    List<BlockDigits> dual = BlockDigits.of(sdp, estimate, true);
    List<BlockDigits> lower = new ArrayList<>();
    List<BlockDigits> further = new ArrayList<>();
    for (int b = 0; b < primal.size(); b++) {
      boolean dualFirst = dual.get(b).rank() <= primal.get(b).rank();
      lower.add((dualFirst ? dual : primal).get(b));
      if (primal.get(b).rank() + dual.get(b).rank() < primal.get(b).size()) {
        further.add((dualFirst ? primal : dual).get(b));
      }
    }
    Optional<Faces> first = Faces.recognise(sdp.field(), lower, Integer.MAX_VALUE, run);
    if (first.isEmpty()) {
      return Optional.empty();
    }
    Optional<Faces> second =
        further.isEmpty()
            ? Optional.empty()
            : Faces.recognise(first.get().extension().to(), further, Integer.MAX_VALUE, run);
    return second
        .flatMap(more -> pairOn(first.get().over(more.extension()), lower, more.list(), further))
        .or(() -> pairOn(first.get(), lower, List.of(), List.of()));
  }

  private Optional<Pair> pairOn(
      Faces faces, List<BlockDigits> blocks, List<Face> more, List<BlockDigits> moreBlocks) {
    List<Face> primal = new ArrayList<>();
    List<Face> dual = new ArrayList<>();
    for (BlockDigits block : blocks) {
      Face face = faces.list().get(block.block());
      (block.dual() ? dual : primal).add(face);
      (block.dual() ? primal : dual).add(face.complement());
    }
    for (int k = 0; k < more.size(); k++) {
      (moreBlocks.get(k).dual() ? dual : primal).set(moreBlocks.get(k).block(), more.get(k));
    }
    SparseSdp over = sdp.over(faces.extension());
    return Slice.point(over, primal, estimate, Optional.empty(), run)
        .flatMap(
            x ->
                Slice.multiplier(over, dual, estimate, Optional.empty(), run)
                    .map(z -> new Pair(faces.extension(), x, z)))
        .filter(pair -> hasRightValues(over, pair, true, true));
  }

  private Optional<Pair> side(boolean dual) {
    List<BlockDigits> guessed = BlockDigits.of(sdp, estimate, dual);
    Optional<Pair> found =
        sideOn(guessed, dual, Integer.MAX_VALUE)
            .or(() -> atLimit(!dual, dual))
            .or(
                () ->
                    ShortRanges.guesses(guessed, run).stream()
                        .flatMap(
                            faces ->
                                sideOn(new Faces(Extension.identity(sdp.field()), faces), dual)
                                    .stream())
                        .findFirst());
    if (found.isPresent()) {
      return found;
    }
    int maxDegree = NEIGHBOUR_DEGREE * sdp.field().degree();
    return neighbours(guessed).stream()
        .flatMap(blocks -> sideOn(blocks, dual, maxDegree).stream())
        .findFirst();
  }

  private Optional<Pair> sideOn(List<BlockDigits> blocks, boolean dual, int maxDegree) {
    return Faces.recognise(sdp.field(), blocks, maxDegree, run)
        .flatMap(faces -> sideOn(faces, dual));
  }

  /** The value has more right digits than the kernels have, so it is an equation if it is known. */
  private Optional<Pair> sideOn(Faces faces, boolean dual) {
    Extension extension = faces.extension();
    SparseSdp over = sdp.over(extension);
    Optional<Scalar> value = limit.ownValue().map(extension::map);
    Optional<Pair> found =
        dual
            ? Slice.multiplier(over, faces.list(), estimate, value, run)
                .map(z -> new Pair(extension, List.of(), z))
            : Slice.point(over, faces.list(), estimate, value, run)
                .map(x -> new Pair(extension, x, List.of()));
    return found.filter(pair -> hasRightValues(over, pair, !dual, dual));
  }

  /**
   * Where facial reduction takes several steps, the pivots fall in several steps too, and the first
   * of these bounds the limit's rank.
   */
  private List<List<BlockDigits>> neighbours(List<BlockDigits> guessed) {
    List<List<Integer>> spectra = guessed.stream().map(block -> block.spectrum(run)).toList();
    List<Integer> sizes =
        spectra.stream().flatMap(List::stream).sorted(Comparator.reverseOrder()).toList();
    int leastGap = Math.max(4, Math.min(estimate.bits(), estimate.precision()) / 64);
    return IntStream.range(1, sizes.size())
        .filter(k -> sizes.get(k - 1) - sizes.get(k) >= leastGap)
        .mapToObj(
            k ->
                guessed.stream()
                    .map(
                        b ->
                            b.withRank(
                                (int)
                                    spectra.get(b.block()).stream()
                                        .filter(s -> s > sizes.get(k))
                                        .count()))
                    .toList())
        .filter(blocks -> !blocks.equals(guessed))
        .limit(NEIGHBOURS)
        .toList();
  }

  /** Two sides must agree exactly, and one alone with the estimate. */
  private boolean hasRightValues(SparseSdp over, Pair pair, boolean primal, boolean dual) {
    SparseVector slack = dual ? over.slack(pair.z()) : SparseVector.ZERO;
    Scalar value = primal ? over.objective().at(pair.x()) : slack.get(0);
    if (!slack.isConstant() || (primal && dual)) {
      return slack.isConstant() && value.equals(slack.get(0));
    }
    Rational near = estimate.primalValue();
    int right = Math.min(estimate.bits(), estimate.precision()) / 2;
    Rational tolerance = near.abs().add(Rational.ONE).multiply(Dyadics.powerOfTwo(-right));
    return value.approximate(right + 2).subtract(near).abs().compareTo(tolerance) <= 0;
  }

  private boolean areSemidefinite(List<Matrix> blocks) {
    return blocks.stream().allMatch(b -> Definiteness.semidefiniteRank(b, run).isPresent());
  }
}
