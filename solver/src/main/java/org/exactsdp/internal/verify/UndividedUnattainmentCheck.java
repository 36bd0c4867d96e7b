package org.exactsdp.internal.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SecondOrderCone;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.run.Run;

/**
 * Checks an unattained infimum of high degree without dividing, where all of the witness is
 * rational but the limit and one reduction Z. That Z proves the value a bound, so A(x) Z = 0 at the
 * value. The rest of the chain is checked with only the equations of Z's rational blocks, on a
 * larger space than it need hold on.
 */
public final class UndividedUnattainmentCheck {
  private UndividedUnattainmentCheck() {}

  /**
   * Returns the blocks of a multiplier whose numerators are multiples of its denominator, and 0 for
   * the others.
   */
  public static List<Matrix> rationalBlocks(SparseSdp sdp, AlgebraicPoint z) {
    SparseVector denominator = SparseVector.of(z.q0().stream().map(Scalar::of).toList());
    List<Matrix> blocks = new ArrayList<>();
    int next = 0;
    for (Block block : sdp.blocks()) {
      List<Scalar> entries = new ArrayList<>();
      for (List<BigInteger> coefficients :
          z.coordinates().subList(next, next + block.entries().size())) {
        SparseVector numerator = SparseVector.of(coefficients.stream().map(Scalar::of).toList());
        Scalar ratio = numerator.get(denominator.place(0)).divide(denominator.value(0));
        if (denominator.scale(ratio).equals(numerator)) {
          entries.add(ratio);
        }
      }
      blocks.add(
          block.shaped(
              k -> entries.size() == block.entries().size() ? entries.get(k) : Scalar.ZERO));
      next += block.entries().size();
    }
    return blocks;
  }

  /**
   * Tells whether this proves the witness. If not, the witness may still hold.
   *
   * @param approach the interior point and the directions
   * @param exclusion the reductions and the last multiplier
   */
  static boolean proves(
      SparseProgram program,
      List<AlgebraicPoint> approach,
      AlgebraicPoint limit,
      List<AlgebraicPoint> exclusion,
      AlgebraicNumber value,
      Feasibility feasibility,
      Run run) {
    List<AlgebraicPoint> irrational =
        Stream.concat(approach.stream(), exclusion.stream())
            .filter(point -> point.degree() > 1)
            .toList();
    int place = irrational.size() == 1 ? exclusion.indexOf(irrational.get(0)) : -1;
    if (place < 0
        || place == exclusion.size() - 1
        || program.sdp().blocks().stream().anyMatch(block -> block instanceof SecondOrderCone)) {
      return false;
    }
    AlgebraicPoint z = exclusion.get(place);
    List<List<Scalar>> chain =
        exclusion.stream().filter(point -> point.degree() == 1).map(Fields::coordinates).toList();
    List<List<Scalar>> vectors = approach.stream().map(Fields::coordinates).toList();
    try {
      HighDegreeOptimumCheck check = new HighDegreeOptimumCheck(program, feasibility, run);
      check.bounds(z, new DualCheck(program, chain.subList(0, place), run).space(), value);
      List<SparseVector> equations = new ArrayList<>(program.equalities());
      equations.addAll(program.complementarity(rationalBlocks(program.sdp(), z), run));
      new DualCheck(
              new SparseProgram(program.sdp(), equations, program.strict()),
              chain.subList(0, chain.size() - 1),
              run)
          .infeasible(chain.get(chain.size() - 1));
      // The interior point is feasible, so by the above it is worse than the value.
      feasibility.ranks(program, vectors.get(0), "the interior point");
      ApproachCheck directions = new ApproachCheck(program, vectors.get(0), run);
      directions.follow(vectors.subList(1, vectors.size()), 0);
      directions.reach(new RealPoint(limit, run));
      check.attains(limit, value);
      return true;
    } catch (Rejection notThisWay) {
      return false;
    }
  }
}
