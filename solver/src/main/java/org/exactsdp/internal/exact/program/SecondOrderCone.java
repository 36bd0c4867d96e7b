package org.exactsdp.internal.exact.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.run.Run;

/**
 * An arrow [[a, v], [v, b D]] held as the k + 2 functions a, v and b, with D constant, diagonal and
 * positive. Its value at a point is the column (a, v, b). Its multiplier is the column (s, w, t),
 * which stands for any semidefinite [[s, w], [w, W]] with &lt;D, W&gt; = t.
 */
public final class SecondOrderCone extends Block {
  /** A cone with more entries than this is never written out as a matrix. */
  public static final int MOST_DENSE_ENTRIES = 16;

  /** D, whose first entry is 1. */
  private final List<Scalar> weights;

  private SecondOrderCone(SparseVector[] functions, List<Scalar> weights) {
    super(weights.size() + 1, functions);
    this.weights = weights;
  }

  /** Returns the cone in which a and b are not negative, and a b is at least Σ v²/D. */
  public static SecondOrderCone of(
      SparseVector a, List<SparseVector> v, SparseVector b, List<Scalar> weights) {
    List<SparseVector> functions = new ArrayList<>(List.of(a));
    functions.addAll(v);
    functions.add(b.scale(weights.get(0)));
    Scalar scale = weights.get(0).inverse();
    return new SecondOrderCone(
        functions.toArray(new SparseVector[0]), weights.stream().map(scale::multiply).toList());
  }

  /** Takes the entries other than 0 by their places in the triangle; empty if they are no arrow. */
  static Optional<SecondOrderCone> ofEntries(int size, Map<Integer, SparseVector> entries) {
    if (size < 2) {
      return Optional.empty();
    }
    SparseVector a = entries.getOrDefault(0, SparseVector.ZERO);
    SparseVector b = entries.getOrDefault(SymmetricMatrix.index(1, 1), SparseVector.ZERO);
    List<SparseVector> v = new ArrayList<>();
    List<Scalar> weights = new ArrayList<>();
    int met = a.isZero() ? 0 : 1;
    for (int i = 1; i < size; i++) {
      SparseVector edge = entries.getOrDefault(SymmetricMatrix.index(i, 0), SparseVector.ZERO);
      SparseVector diagonal = entries.getOrDefault(SymmetricMatrix.index(i, i), SparseVector.ZERO);
      Scalar weight = b.isZero() ? Scalar.ONE : diagonal.get(b.place(0)).divide(b.value(0));
      if (weight.signum() <= 0 || !b.scale(weight).equals(diagonal)) {
        return Optional.empty();
      }
      v.add(edge);
      weights.add(weight);
      met += (edge.isZero() ? 0 : 1) + (b.isZero() ? 0 : 1);
    }
    return met == entries.size() ? Optional.of(of(a, v, b, weights)) : Optional.empty();
  }

  public SparseVector a() {
    return entries().get(0);
  }

  public List<SparseVector> v() {
    return entries().subList(1, size());
  }

  public SparseVector b() {
    return entries().get(size());
  }

  /** Returns the diagonal of D. */
  public List<Scalar> weights() {
    return weights;
  }

  @Override
  public SparseVector get(int row, int column) {
    if (row == 0 || column == 0) {
      return entries().get(row + column);
    }
    return row == column ? b().scale(weights.get(row - 1)) : SparseVector.ZERO;
  }

  @Override
  void forEachEntry(EntryVisitor visitor) {
    visitor.visit(0, a());
    for (int i = 1; i < size(); i++) {
      visitor.visit(SymmetricMatrix.index(i, 0), get(i, 0));
      visitor.visit(SymmetricMatrix.index(i, i), get(i, i));
    }
  }

  @Override
  Block with(SparseVector[] functions) {
    return new SecondOrderCone(functions, weights);
  }

  @Override
  public Block over(Extension extension) {
    return new SecondOrderCone(
        super.over(extension).entries().toArray(new SparseVector[0]), extension.map(weights));
  }

  @Override
  Block multiplierBlock(SparseVector[] functions) {
    return new SecondOrderCone(functions, weights.stream().map(Scalar::inverse).toList());
  }

  @Override
  public Matrix shaped(IntFunction<Scalar> entry) {
    return Matrix.of(size() + 1, 1, (i, j) -> entry.apply(i));
  }

  @Override
  boolean isOnDiagonal(int k) {
    return k == 0 || k == size();
  }

  @Override
  public OptionalInt semidefiniteRank(Matrix value, Run run) {
    return rank(
        value.get(0, 0).signum(), value.get(size(), 0).signum(), form(value, value).signum());
  }

  @Override
  public OptionalInt multiplierRank(Matrix z, Run run) {
    return multiplierBlock(entries().toArray(new SparseVector[0])).semidefiniteRank(z, run);
  }

  /** Returns the symmetric bilinear form of a b - Σ v²/D at two values. */
  public Scalar form(Matrix first, Matrix second) {
    Scalar half = Scalar.of(2).inverse();
    List<Scalar> partners =
        IntStream.rangeClosed(0, size())
            .mapToObj(
                i ->
                    isOnDiagonal(i)
                        ? second.get(size() - i, 0).multiply(half)
                        : second.get(i, 0).divide(weights.get(i - 1)).negate())
            .toList();
    return SparseVector.of(first.entries()).moved(i -> i + 1).along(partners);
  }

  /** Returns the arrow's rank from the signs of a, b and a b - Σ v²/D; empty outside the cone. */
  public OptionalInt rank(int a, int b, int margin) {
    return a < 0 || b < 0 || margin < 0
        ? OptionalInt.empty()
        : OptionalInt.of(b == 0 ? a : size() - 1 + margin);
  }

  @Override
  public List<SparseVector> complementarity(Matrix z, Run run) {
    if (z.isZero()) {
      return List.of();
    }
    Scalar s = z.get(0, 0);
    if (s.isZero() || multiplierRank(z, run).orElseThrow() == size()) {
      return entries().subList(s.isZero() ? 1 : 0, size() + 1);
    }
    List<SparseVector> equations = new ArrayList<>();
    SparseVector.Sum first = new SparseVector.Sum();
    first.add(s, a());
    for (int i = 1; i < size(); i++) {
      first.add(z.get(i, 0), get(i, 0));
      equations.add(get(i, 0).scale(s).plus(z.get(i, 0), get(i, i)));
    }
    equations.add(first.build());
    return equations;
  }

  /** Returns a multiplier whose range is the kernel of a semidefinite value. */
  public Matrix kernel(Matrix value, Run run) {
    if (value.isZero()) {
      return shaped(i -> isOnDiagonal(i) ? Scalar.ONE : Scalar.ZERO);
    }
    if (semidefiniteRank(value, run).orElseThrow() == size()) {
      return shaped(i -> Scalar.ZERO);
    }
    return shaped(
        i ->
            isOnDiagonal(i)
                ? value.get(size() - i, 0)
                : value.get(i, 0).divide(weights.get(i - 1)).negate());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SecondOrderCone that
        && super.equals(that)
        && weights.equals(that.weights);
  }

  @Override
  public int hashCode() {
    return 31 * super.hashCode() + weights.hashCode();
  }
}
