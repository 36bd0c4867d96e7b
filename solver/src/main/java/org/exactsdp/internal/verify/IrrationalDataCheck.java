package org.exactsdp.internal.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SecondOrderCone;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.run.Run;

/**
 * Checks an optimum of high degree of a program with irrational data, and never divides. With A(x)
 * Z = 0, intervals that show A(x) definite on some rows and Z on the others prove both
 * semidefinite.
 */
final class IrrationalDataCheck {
  private static final SparseVector ONE = SparseVector.unit(0);

  private final SparseProgram program;
  private final SparseSdp sdp;
  private final Feasibility feasibility;
  private final Run run;
  private final List<List<FieldIdentities.Product>> identities = new ArrayList<>();

  IrrationalDataCheck(SparseProgram program, Feasibility feasibility, Run run) {
    this.program = program;
    this.sdp = program.sdp();
    this.feasibility = feasibility;
    this.run = run;
  }

  /** Tells whether a witness has the form that this check takes. */
  static boolean suits(SparseProgram program, AlgebraicPoint point, AlgebraicPoint multiplier) {
    return !program.field().isRationals()
        && HighDegreeOptimumCheck.isLong(point)
        && point.q().equals(multiplier.q())
        && point.q0().equals(multiplier.q0())
        && point.interval().equals(multiplier.interval())
        && program.sdp().blocks().stream().noneMatch(block -> block instanceof SecondOrderCone);
  }

  /**
   * Proves the point feasible and optimal with this value, and returns its ranks. Returns nothing
   * if that takes arithmetic in the field: the rank of an irrational block that intervals do not
   * settle, or an irrational objective whose value is not the point's root.
   */
  Optional<List<Integer>> optimal(
      AlgebraicPoint point, AlgebraicPoint multiplier, AffineMap space, AlgebraicNumber value) {
    int n = sdp.variableCount();
    List<List<BigInteger>> numerators = new ArrayList<>(point.coordinates());
    numerators.addAll(multiplier.coordinates());
    numerators.add(
        IntegerPolynomials.multiply(point.q0(), List.of(BigInteger.ZERO, BigInteger.ONE)));
    RealPoint all =
        new RealPoint(new AlgebraicPoint(point.q(), point.q0(), numerators, point.interval()), run);
    if (isRational(List.of(sdp.objective()))) {
      Rejection.unless(
          ValueCheck.equal(new RealPoint(point, run), sdp.objective(), value, run),
          "the objective at the point is not the value");
    } else if (value.minpoly().equals(point.q())
        && Reals.compare(value, new AlgebraicNumber(point.q(), point.interval())) == 0) {
      addIdentity(sdp.objective().plus(Scalar.of(-1), SparseVector.unit(numerators.size())));
    } else {
      return Optional.empty();
    }
    List<Block> duals = sdp.multiplierBlocks(n);
    List<OptionalInt> ranks = new ArrayList<>();
    for (int b = 0; b < duals.size(); b++) {
      Block block = sdp.blocks().get(b);
      List<Integer> rows = all.definiteRows(block);
      int[] others = IntStream.range(0, block.size()).filter(row -> !rows.contains(row)).toArray();
      if (all.definiteRows(duals.get(b).principal(others)).size() == others.length) {
        ranks.add(OptionalInt.of(rows.size()));
      } else if (isRational(block.entries())) {
        Rejection.unless(
            all.semidefiniteRank(duals.get(b)).isPresent(),
            "the multiplier is not positive semidefinite");
        ranks.add(all.semidefiniteRank(block));
      } else if (all.surelyNotSemidefinite(block)) {
        ranks.add(OptionalInt.empty());
      } else {
        return Optional.empty();
      }
      addComplementarity(block, duals.get(b));
    }
    List<Integer> reported = feasibility.ranks(equality -> true, ranks::get, "the point");
    program.equalities().forEach(this::addIdentity);
    SparseSdp onSpace = sdp.on(space);
    List<SparseVector> pairings = onSpace.pairings();
    for (int i = 1; i < pairings.size(); i++) {
      addIdentity(
          pairings.get(i).moved(place -> place + n).plus(onSpace.objective().get(i).negate()));
    }
    Rejection.unless(
        FieldIdentities.vanish(all.point(), sdp.field(), identities, run),
        "the point and the multiplier break an equation: an equality, a dual equation, A(x) Z = 0 or the value");
    return Optional.of(reported);
  }

  private static boolean isRational(List<SparseVector> affines) {
    return affines.stream().allMatch(affine -> Fields.fieldOf(affine.values()).isRationals());
  }

  private void addIdentity(SparseVector affine) {
    identities.add(List.of(new FieldIdentities.Product(affine, ONE)));
  }

  private void addComplementarity(Block block, Block dual) {
    for (int entry = 0; entry < block.size() * block.size(); entry++) {
      int row = entry / block.size();
      int column = entry % block.size();
      identities.add(
          IntStream.range(0, block.size())
              .mapToObj(k -> new FieldIdentities.Product(block.get(row, k), dual.get(k, column)))
              .toList());
    }
  }
}
