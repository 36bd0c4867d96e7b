package org.exactsdp.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.model.ConicForm.Epigraph;

/**
 * The convex functions. Each returns an affine bound from above, which its cones can make tight.
 */
public final class Epigraphs {
  private final AlgebraicArithmetic numbers;
  private final Products products;
  private final MatrixArithmetic algebra;
  private final Convexity convexity;
  private final ConicForm cones;

  Epigraphs(
      AlgebraicArithmetic numbers,
      Products products,
      MatrixArithmetic algebra,
      Convexity convexity,
      ConicForm cones) {
    this.numbers = numbers;
    this.products = products;
    this.algebra = algebra;
    this.convexity = convexity;
    this.cones = cones;
  }

  /** Bounds the Euclidean length of all entries together. */
  public Affine norm(AffineMatrix matrix) {
    Epigraph epigraph = cones.epigraph();
    Affine bound = root(epigraph, convexity.squares(matrix));
    epigraph.keepIfUnused();
    return bound;
  }

  /** Bounds the square root of a quadratic, if that is a sum of squares. */
  Optional<Affine> rootOfSquares(Affine function) {
    return convexity.asSquares(function).map(squares -> root(cones.epigraph(), squares));
  }

  private Affine root(Epigraph epigraph, List<Square> squares) {
    Affine bound = epigraph.nonNegativeVariable();
    if (squares.size() == 1 && squares.get(0).weight().equals(Scalar.ONE)) {
      epigraph.atLeast(bound, squares.get(0).base());
      epigraph.atLeast(bound, squares.get(0).base().negate());
    } else {
      epigraph.cone(bound, bound, squares);
    }
    convexity.recordNorm(bound, squares);
    return bound;
  }

  /** Returns the sum of the squares of the entries' moduli itself. */
  public Affine squaredNorm(AffineMatrix matrix) {
    return Affine.sum(
        matrix.nonZeros().stream().map(entry -> products.times(entry, entry.conjugate())).toList(),
        numbers);
  }

  /** Bounds the squared norm over a concave function that is not negative; 0/0 counts as 0. */
  public Affine quadraticOverLinear(AffineMatrix matrix, Affine denominator) {
    Affine below = convexity.concave(denominator, "a denominator");
    if (below.isConstant()) {
      if (below.constant().signum() <= 0) {
        throw new IllegalArgumentException("a constant denominator must be positive here");
      }
      return squaredNorm(matrix).times(below.inverse(numbers), numbers);
    }
    List<Square> squares = convexity.squares(matrix);
    Epigraph epigraph = cones.epigraph();
    Affine bound = epigraph.nonNegativeVariable();
    epigraph.cone(bound, below, squares);
    return bound;
  }

  /** Bounds every entry. */
  public Affine largest(AffineMatrix matrix) {
    if (matrix.rows() * matrix.columns() == 0) {
      throw new IllegalArgumentException("an empty matrix has no largest entry");
    }
    List<Affine> entries = new ArrayList<>(new LinkedHashSet<>(matrix.nonZeros()));
    if (matrix.count() < matrix.rows() * matrix.columns()) {
      entries.add(Affine.ZERO);
    }
    boolean nonNegative = entries.stream().anyMatch(products::isNonNegativeConvex);
    entries.replaceAll(entry -> convexity.convex(entry, "a largest entry"));
    if (matrix.isConstant()) {
      return Collections.max(
          entries, (a, b) -> numbers.add(a.constant(), b.constant().negate()).signum());
    }
    Epigraph epigraph = cones.epigraph();
    Affine bound = nonNegative ? epigraph.nonNegativeVariable() : epigraph.variable();
    entries.forEach(entry -> epigraph.atLeast(bound, entry));
    epigraph.keepIfUnused();
    return bound;
  }

  /** Bounds the eigenvalues of a Hermitian matrix. */
  public Affine largestEigenvalue(AffineMatrix matrix) {
    AffineMatrix opposite = convexity.concave(matrix.map(Affine::negate, numbers));
    Epigraph epigraph = cones.epigraph();
    Affine bound = epigraph.variable();
    epigraph.semidefinite(shifted(opposite, bound));
    epigraph.keepIfUnused();
    return bound;
  }

  private AffineMatrix shifted(AffineMatrix matrix, Affine shift) {
    return algebra.sum(
        List.of(algebra.times(AffineMatrix.of(shift), algebra.identity(matrix.rows())), matrix));
  }

  /** Bounds the sum of k eigenvalues of X: the least k t + trace Z with Z >= 0 and Z >= X - t I. */
  public Affine largestEigenvalues(AffineMatrix matrix, int k) {
    AffineMatrix opposite = convexity.concave(matrix.map(Affine::negate, numbers));
    int size = matrix.rows();
    if (k < 1 || k > size) {
      throw new IllegalArgumentException(
          "the number of eigenvalues must be from 1 to " + size + ", not " + k);
    }
    Epigraph epigraph = cones.epigraph();
    AffineMatrix.Builder builder = new AffineMatrix.Builder(size, size, numbers);
    Affine halfTrace = addHermitian(epigraph, builder, 0, size, opposite.isReal());
    AffineMatrix excess = builder.build();
    Affine level = epigraph.variable();
    epigraph.semidefinite(excess);
    epigraph.semidefinite(algebra.sum(List.of(excess, shifted(opposite, level))));
    return Affine.sum(List.of(halfTrace, halfTrace, level.times(Scalar.of(k), numbers)), numbers);
  }

  /** Bounds the sum of the singular values: the least half trace of [U, M; M', V]. */
  public Affine nuclearNorm(AffineMatrix matrix) {
    AffineMatrix corner = matrix.map(convexity::affine, numbers);
    int rows = corner.rows();
    int size = rows + corner.columns();
    AffineMatrix.Builder whole = new AffineMatrix.Builder(size, size, numbers);
    corner.forEach((row, column, entry) -> whole.addMirrored(row, rows + column, entry));
    Epigraph epigraph = cones.epigraph();
    Affine left = addHermitian(epigraph, whole, 0, rows, corner.isReal());
    Affine right = addHermitian(epigraph, whole, rows, size, corner.isReal());
    epigraph.semidefinite(whole.build());
    epigraph.keepIfUnused();
    return left.plus(right, numbers);
  }

  /** Bounds the trace of B' inv(P) B: the least trace of Y with [P, B; B', Y] semidefinite. */
  public Affine matrixFraction(AffineMatrix numerator, AffineMatrix denominator) {
    MatrixArithmetic.requireSquare(denominator);
    int rows = denominator.rows();
    if (numerator.rows() != rows) {
      throw MatrixArithmetic.misfit(numerator, denominator, "they need as many rows");
    }
    if (denominator.isScalar()) {
      return quadraticOverLinear(numerator, denominator.get(0, 0));
    }
    AffineMatrix below = convexity.concave(denominator);
    AffineMatrix above = numerator.map(convexity::affine, numbers);
    int size = rows + above.columns();
    AffineMatrix.Builder whole = new AffineMatrix.Builder(size, size, numbers);
    below.forEach(whole::add);
    above.forEach((row, column, entry) -> whole.addMirrored(row, rows + column, entry));
    Epigraph epigraph = cones.epigraph();
    Affine halfTrace = addHermitian(epigraph, whole, rows, size, below.isReal() && above.isReal());
    epigraph.semidefinite(whole.build());
    return halfTrace.plus(halfTrace, numbers);
  }

  /** Puts new variables in a diagonal block that will be semidefinite; returns half its trace. */
  private Affine addHermitian(
      Epigraph epigraph, AffineMatrix.Builder whole, int from, int to, boolean real) {
    List<Affine> halves = new ArrayList<>();
    for (int row = from; row < to; row++) {
      halves.add(epigraph.nonNegativeVariable());
      whole.addMirrored(row, row, halves.get(row - from));
      for (int column = from; column < row; column++) {
        whole.addMirrored(row, column, epigraph.variable());
        if (!real) {
          whole.addMirrored(row, column, epigraph.variable().times(Affine.IMAGINARY_UNIT, numbers));
        }
      }
    }
    return Affine.sum(halves, numbers);
  }
}
