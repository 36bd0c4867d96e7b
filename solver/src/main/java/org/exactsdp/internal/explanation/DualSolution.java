package org.exactsdp.internal.explanation;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Program;
import org.exactsdp.internal.exact.field.CommonField;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.run.Run;

/**
 * Multipliers Z of the cones and y of the equalities, over one denominator. A pair of high degree
 * is never divided, since that would cost more than finding it did.
 *
 * @param program over the field of the numbers
 * @param z the numerators of Z, listed as in a certificate
 * @param y those of y
 * @param denominator not 0, and of either sign
 */
public record DualSolution(
    SparseProgram program, List<Scalar> z, List<Scalar> y, Scalar denominator) {
  /** Reads Z and then so many entries of y from a point. */
  static DualSolution of(Program source, AlgebraicPoint point, int equalities, Run run) {
    int length = point.coordinates().size() - equalities;
    SparseProgram program = SparseProgram.forMultipliersOf(source, length);
    List<Scalar> all;
    Scalar denominator = Scalar.ONE;
    if (program.field().isRationals() && point.degree() > 2) {
      NumberField field = NumberField.of(new AlgebraicNumber(point.q(), point.interval()));
      all = point.coordinates().stream().map(c -> field.element(c, BigInteger.ONE)).toList();
      denominator = field.element(point.q0(), BigInteger.ONE);
    } else {
      List<Scalar> own = Fields.coordinates(point);
      NumberField field = Fields.fieldOf(own);
      CommonField common = CommonField.of(List.of(field, program.field()), List.of(), run);
      all = common.from(field).map(own);
      program = program.over(common.from(program.field()));
    }
    return new DualSolution(
        program, all.subList(0, length), all.subList(length, all.size()), denominator);
  }

  DualSolution withY(List<Scalar> other) {
    return new DualSolution(program, z, other, denominator);
  }

  /** Returns the positive multiple whose bound is 1, given the numerator of this one's. */
  DualSolution normalised(Scalar bound) {
    return new DualSolution(program, z, y, bound);
  }

  /**
   * Returns the denominator times ℓ - &lt;Z, A&gt; - Σ y h, with ℓ = 0 for a ray. For a solution of
   * the dual this is a constant, the numerator of its bound.
   */
  SparseVector lagrangian(boolean ray) {
    SparseVector.Sum sum = new SparseVector.Sum();
    sum.add(ray ? Scalar.ZERO : denominator, program.sdp().objective());
    sum.add(Scalar.of(-1), program.sdp().pairing(program.sdp().multiplier(z)));
    for (int j = 0; j < y.size(); j++) {
      sum.add(y.get(j).negate(), program.equalities().get(j));
    }
    return sum.build();
  }

  /** Tells whether it is a ray that proves infeasibility, given that Z is semidefinite. */
  boolean refutes() {
    SparseVector lagrangian = lagrangian(true);
    int sign = lagrangian.get(0).signum() * denominator.signum();
    List<Matrix> blocks = program.sdp().multiplier(z);
    return lagrangian.isConstant()
        && (sign > 0
            || (sign == 0 && program.strict().stream().anyMatch(b -> !blocks.get(b).isZero())));
  }

  /** Returns Z and then y. */
  public AlgebraicPoint point() {
    return over(Stream.concat(z.stream(), y.stream()).toList());
  }

  /** Returns some numerators over the denominator. */
  AlgebraicPoint over(List<Scalar> numerators) {
    if (denominator.field().degree() <= 2) {
      Scalar inverse = denominator.inverse();
      return Fields.point(numerators.stream().map(inverse::multiply).toList());
    }
    if (numerators.stream().allMatch(Scalar::isZero)) {
      return Fields.point(numerators);
    }
    AlgebraicPoint all =
        Fields.point(Stream.concat(numerators.stream(), Stream.of(denominator)).toList());
    List<List<BigInteger>> parts = all.coordinates();
    int count = numerators.size();
    return new AlgebraicPoint(all.q(), parts.get(count), parts.subList(0, count), all.interval());
  }
}
