package org.exactsdp.internal.homotopy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.PrimalDualPair;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.homotopy.limits.ObjectiveValues;
import org.exactsdp.internal.homotopy.systems.ExpandedSdp;
import org.exactsdp.internal.run.Run;

/**
 * A point and a multiplier of a {@link SparseSdp}, as fractions over one root. At a high degree
 * these are far shorter than the same numbers as elements of a field. The three points have the
 * same q, q0 and interval.
 *
 * @param field the program's, which lies in the field of the root
 * @param blockSizes of the multiplier; empty if there is none
 * @param value the objective at x
 * @param x the point
 * @param z the multiplier's lower triangles
 * @param generator one coordinate: the generator of the program's field, which is 0 for Q
 */
public record AlgebraicPair(
    NumberField field,
    List<Integer> blockSizes,
    AlgebraicNumber value,
    AlgebraicPoint x,
    AlgebraicPoint z,
    AlgebraicPoint generator) {
  /** Past this degree a division may outlast the time limit. */
  private static final int LOW_DEGREE = 24;

  /** Reads a pair off an expanded point, after whose coordinates those of Z may follow. */
  static AlgebraicPair of(ExpandedSdp program, AlgebraicNumber value, AlgebraicPoint point) {
    SparseSdp sdp = program.exact();
    int n = sdp.variableCount();
    List<List<BigInteger>> all = point.coordinates();
    List<List<BigInteger>> z = all.subList(program.rational().variableCount(), all.size());
    return new AlgebraicPair(
        sdp.field(),
        z.isEmpty() ? List.of() : sdp.blocks().stream().map(Block::size).toList(),
        value,
        with(point, all.subList(0, n)),
        with(point, z),
        with(point, List.of(program.degree() == 1 ? List.of(BigInteger.ZERO) : all.get(n))));
  }

  public boolean hasMultiplier() {
    return !blockSizes.isEmpty();
  }

  /**
   * Returns a pair over Q as one of another program, whose x and Z are rational affine functions of
   * this x followed by this Z.
   */
  public AlgebraicPair image(
      SparseSdp other,
      List<SparseVector> point,
      List<SparseVector> multiplier,
      AlgebraicNumber otherValue) {
    AlgebraicPoint all =
        Reals.map(joined(), Stream.concat(point.stream(), multiplier.stream()).toList());
    List<List<BigInteger>> numerators = all.coordinates();
    return new AlgebraicPair(
        field,
        other.blocks().stream().map(Block::size).toList(),
        otherValue,
        with(all, numerators.subList(0, point.size())),
        with(all, numerators.subList(point.size(), numerators.size())),
        with(all, generator.coordinates()));
  }

  /** Returns the same numbers as elements of one field, which is the program's if that will do. */
  public PrimalDualPair exact(Run run) {
    AlgebraicPoint point = byOwnGenerator(joined(), run);
    List<Scalar> all =
        point.degree() > LOW_DEGREE
            ? run.abandonable(() -> Fields.coordinates(point))
            : Fields.coordinates(point);
    NumberField larger = Fields.fieldOf(all);
    int next = x.coordinates().size();
    List<Matrix> blocks = new ArrayList<>();
    for (int size : blockSizes) {
      int start = next;
      blocks.add(Matrix.symmetric(size, (i, j) -> all.get(start + SymmetricMatrix.index(i, j))));
      next += SymmetricMatrix.index(size, 0);
    }
    return new PrimalDualPair(
        new Extension(field, larger, all.get(next)),
        all.subList(0, x.coordinates().size()),
        blocks);
  }

  /** Returns a pair that was found over Q as one of the same program over a field. */
  public AlgebraicPair over(NumberField larger, Run run) {
    if (larger.equals(field)) {
      return this;
    }
    AlgebraicPoint all = withGenerator(joined(), larger, run);
    List<List<BigInteger>> numerators = all.coordinates();
    int n = x.coordinates().size();
    return new AlgebraicPair(
        larger,
        blockSizes,
        value,
        with(all, numerators.subList(0, n)),
        with(all, numerators.subList(n, n + z.coordinates().size())),
        with(all, numerators.subList(numerators.size() - 1, numerators.size())));
  }

  /** Returns a point's coordinates and then a field's generator, over a root that holds both. */
  public static AlgebraicPoint withGenerator(AlgebraicPoint point, NumberField field, Run run) {
    Fields.Adjoined adjoined = Fields.adjoin(field, point, run);
    List<Scalar> all = new ArrayList<>(adjoined.values());
    all.add(adjoined.extension().generator());
    return Fields.point(all);
  }

  /** Returns the coordinates of one of the three points, followed by α unless the field is Q. */
  public AlgebraicPoint followedByGenerator(AlgebraicPoint part) {
    return field.isRationals() ? part : joined(List.of(part, generator));
  }

  private static AlgebraicPoint with(AlgebraicPoint root, List<List<BigInteger>> numerators) {
    return new AlgebraicPoint(root.q(), root.q0(), numerators, root.interval());
  }

  private AlgebraicPoint joined() {
    return joined(List.of(x, z, generator));
  }

  private AlgebraicPoint joined(List<AlgebraicPoint> parts) {
    return with(x, parts.stream().flatMap(part -> part.coordinates().stream()).toList());
  }

  /** Writes a point that lies in the program's field by that field's generator. */
  private AlgebraicPoint byOwnGenerator(AlgebraicPoint all, Run run) {
    int count = all.coordinates().size();
    if (all.degree() > 1 && all.degree() == field.degree()) {
      AlgebraicPoint byAlpha = ObjectiveValues.parametrizedBy(SparseVector.unit(count), all, run);
      return new AlgebraicPoint(
          byAlpha.q(), byAlpha.q0(), byAlpha.coordinates(), field.root().interval());
    }
    return all;
  }
}
