package org.exactsdp.internal.rounding;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.lattice.Recogniser;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.homotopy.AlgebraicPair;
import org.exactsdp.internal.homotopy.OtherSide;
import org.exactsdp.internal.interior.ApproximateSolution;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.rounding.faces.Digits;
import org.exactsdp.internal.run.Run;

/**
 * Solves a rational program whose x or Z is unique, from the digits of that side alone. Its entries
 * are derivatives of the value, so they mostly lie in the value's field, and are read from as many
 * digits as the value's polynomial. The other side may be a large face, and is linear over that
 * field.
 */
public final class UniqueSide {
  /** The free unknowns of the other side are rounded to so many bits, in turn. */
  private static final int[] FREE_BITS = {6, 18, 54, 162};

  private final SparseSdp sdp;
  private final ApproximateSolution estimate;
  private final NewtonRefinement digits;
  private final Recogniser recogniser;
  private final int bits;
  private final Run run;

  private UniqueSide(
      SparseSdp sdp, ApproximateSolution estimate, NewtonRefinement digits, Run run) {
    this.sdp = sdp;
    this.estimate = estimate;
    this.digits = digits;
    this.run = run;
    bits = digits.precision();
    recogniser =
        new Recogniser(
            sdp.field(), bits, digits.accuracy(), digits.likelyDegree(), Integer.MAX_VALUE, run);
  }

  /** Returns nothing unless the digits show the value. */
  public static Optional<UniqueSide> of(
      SparseSdp sdp, ApproximateSolution estimate, NewtonRefinement digits, Run run) {
    UniqueSide side = new UniqueSide(sdp, estimate, digits, run);
    BigInteger value = Scalar.of(digits.value(sdp.objective())).fixed(side.bits);
    return side.recogniser.read(value).isPresent() || side.recogniser.adjoin(value).isPresent()
        ? Optional.of(side)
        : Optional.empty();
  }

  public int valueDegree() {
    return recogniser.extension().to().degree();
  }

  /** Returns a pair that has the guessed ranks. The caller must check it. */
  public Optional<AlgebraicPair> pair() {
    List<Rational> x =
        IntStream.rangeClosed(1, sdp.variableCount())
            .mapToObj(i -> digits.value(SparseVector.unit(i)))
            .toList();
    try {
      return completed(false, Digits.triangles(sdp, (b, i, j) -> digits.entry(true, b, i, j)))
          .or(() -> completed(true, x));
    } catch (UnluckyException | CheckFailedException misread) {
      return Optional.empty();
    }
  }

  private Optional<AlgebraicPair> completed(boolean isPoint, List<Rational> near) {
    List<Scalar> exact = new ArrayList<>();
    for (Rational number : near) {
      Optional<Scalar> read =
          number.isZero()
              ? Optional.of(Scalar.ZERO)
              : recogniser.read(Scalar.of(number).fixed(bits));
      if (read.isEmpty()) {
        return Optional.empty();
      }
      exact.add(read.get());
    }
    return OtherSide.of(sdp, isPoint, Fields.point(exact), run).flatMap(this::inside);
  }

  private Optional<AlgebraicPair> inside(OtherSide other) {
    for (int free : FREE_BITS) {
      List<Rational> guess = new ArrayList<>(estimate.x(free));
      guess.addAll(Digits.triangles(sdp, (b, i, j) -> estimate.dual(b, i, j, free)));
      AlgebraicPair pair = other.pair(guess);
      if (other.isUnique()
          || (hasRanks(pair.x(), sdp.blocks(), estimate.ranks())
              && hasRanks(pair.z(), sdp.multiplierBlocks(0), estimate.dualRanks()))) {
        return Optional.of(pair);
      }
    }
    return Optional.empty();
  }

  private boolean hasRanks(AlgebraicPoint point, List<Block> blocks, int[] ranks) {
    RealPoint real = new RealPoint(point, run);
    return IntStream.range(0, ranks.length)
        .allMatch(b -> real.definiteRows(blocks.get(b)).size() == ranks[b]);
  }
}
