package org.exactsdp.internal.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.real.Numerators;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.exact.real.ZeroTest;
import org.exactsdp.internal.run.Run;

/**
 * Checks an optimum of a small rational program whose numbers have a high degree. It never divides
 * in their field: intervals give the signs, and polynomial identities the zeros.
 */
public final class HighDegreeOptimumCheck {
  /** Up to this degree, arithmetic in the field is no dearer. */
  private static final int SHORT_DEGREE = 6;

  private final SparseProgram program;
  private final SparseSdp sdp;
  private final Feasibility feasibility;
  private final Run run;

  HighDegreeOptimumCheck(SparseProgram program, Feasibility feasibility, Run run) {
    this.program = program;
    this.sdp = program.sdp();
    this.feasibility = feasibility;
    this.run = run;
  }

  /** Tells whether dividing by the point's denominator would be costly. */
  public static boolean isLong(AlgebraicPoint point) {
    return point.degree() > SHORT_DEGREE && point.q0().size() > 1;
  }

  /** Proves the point feasible, and returns its ranks. */
  List<Integer> feasible(AlgebraicPoint point) {
    return feasible(new RealPoint(point, run), Map.of());
  }

  /** Proves that the objective that is minimised has this value at the point. */
  void attains(AlgebraicPoint point, AlgebraicNumber value) {
    Rejection.unless(
        ValueCheck.equal(new RealPoint(point, run), sdp.objective(), value, run),
        "the objective at the point is not the value");
  }

  /** Proves the point feasible and optimal, if it attains the value, and returns its ranks. */
  List<Integer> optimal(
      AlgebraicPoint point, AlgebraicPoint multiplier, AffineMap space, AlgebraicNumber value) {
    RealPoint x = new RealPoint(point, run);
    RealPoint z = new RealPoint(multiplier, run);
    List<Block> duals = sdp.multiplierBlocks(0);
    boolean oneRoot =
        point.degree() > 1
            && point.q().equals(multiplier.q())
            && point.interval().equals(multiplier.interval());
    // Over one root, A(x) Z = 0 makes the bound the objective at x, and mostly gives the ranks.
    Map<Integer, Integer> known =
        oneRoot ? Complementarity.prove(x, sdp.blocks(), z, duals, run) : Map.of();
    List<Integer> ranks = feasible(x, known);
    SparseVector bound = bound(z, space);
    for (int b = 0; b < duals.size(); b++) {
      Rejection.unless(
          known.containsKey(b) || z.semidefiniteRank(duals.get(b)).isPresent(),
          "the multiplier is not positive semidefinite");
    }
    Rejection.unless(
        oneRoot || ValueCheck.equal(z, bound, value, run),
        "the bound that the multiplier gives is not the value");
    return ranks;
  }

  /** Proves that a multiplier on its own bounds the objective on the space by the value. */
  void bounds(AlgebraicPoint multiplier, AffineMap space, AlgebraicNumber value) {
    RealPoint z = new RealPoint(multiplier, run);
    Rejection.unless(
        sdp.multiplierBlocks(0).stream().allMatch(block -> z.semidefiniteRank(block).isPresent())
            && ValueCheck.equal(z, bound(z, space), value, run),
        "the multiplier does not prove the value a bound");
  }

  /** Proves that the multiplier is not 0 on all the strict cones. */
  void meetsStrictCone(AlgebraicPoint multiplier) {
    List<List<BigInteger>> entries = new ArrayList<>();
    int start = 0;
    for (int cone = 0; cone < sdp.blocks().size(); cone++) {
      int end = start + sdp.blocks().get(cone).entries().size();
      if (program.strict().contains(cone)) {
        entries.addAll(multiplier.coordinates().subList(start, end));
      }
      start = end;
    }
    Rejection.unless(
        !entries.isEmpty() && !ZeroTest.vanish(multiplier.q(), entries, run),
        "the multiplier is 0 on every strict constraint");
  }

  private List<Integer> feasible(RealPoint x, Map<Integer, Integer> known) {
    return feasibility.ranks(
        equality -> x.sign(program.equalities().get(equality)) == 0,
        cone -> {
          Integer rank = known.get(cone);
          return rank != null ? OptionalInt.of(rank) : x.semidefiniteRank(sdp.blocks().get(cone));
        },
        "the point");
  }

  /**
   * Proves objective - &lt;Z, A(x)&gt; constant on the space, and returns it as a function of Z.
   */
  private SparseVector bound(RealPoint z, AffineMap space) {
    SparseSdp onSpace = sdp.on(space);
    List<SparseVector> coefficients = new ArrayList<>();
    for (SparseVector pairing : onSpace.pairings()) {
      coefficients.add(
          pairing.scale(Scalar.of(-1)).plus(onSpace.objective().get(coefficients.size())));
    }
    List<SparseVector> slopes = coefficients.subList(1, coefficients.size());
    Rejection.unless(
        ZeroTest.vanish(z.point().q(), Numerators.of(z.point(), slopes), run),
        "the multiplier does not satisfy the dual equations");
    return coefficients.get(0);
  }
}
