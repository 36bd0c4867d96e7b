package org.exactsdp;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.exactsdp.internal.model.Affine;
import org.exactsdp.internal.model.AffineMatrix;

/**
 * An immutable matrix of affine functions of a {@link Model}'s variables, with exact complex
 * coefficients. A scalar is 1 by 1. Rows and columns are counted from 0.
 */
public final class Expression {
  private static final int MOST_EXPONENT = 10_000;

  private final Model model;
  private final AffineMatrix grid;

  Expression(Model model, AffineMatrix grid) {
    this.model = model;
    this.grid = grid;
  }

  AffineMatrix in(Model user) {
    if (user != model) {
      throw new IllegalArgumentException("this expression belongs to another model");
    }
    return grid;
  }

  Affine scalarIn(Model user) {
    if (!in(user).isScalar()) {
      throw new IllegalArgumentException("a scalar is needed, not a matrix that is " + grid.size());
    }
    return grid.get(0, 0);
  }

  /** Returns the number of rows. */
  public int rows() {
    return grid.rows();
  }

  /** Returns the number of columns. */
  public int columns() {
    return grid.columns();
  }

  /** Tells whether no entry holds a variable. */
  public boolean isConstant() {
    return grid.isConstant();
  }

  /** Tells whether every entry is 0. */
  public boolean isZero() {
    return grid.count() == 0;
  }

  /** Returns this as a fraction, if it is a scalar that is one. */
  public Optional<Rational> rational() {
    return isRealNumber() && grid.get(0, 0).constant().isRational()
        ? Optional.of(grid.get(0, 0).constant().rational())
        : Optional.empty();
  }

  /** Returns -1, 0 or 1, if this is a real number. */
  public OptionalInt signum() {
    return isRealNumber()
        ? OptionalInt.of(grid.get(0, 0).constant().signum())
        : OptionalInt.empty();
  }

  private boolean isRealNumber() {
    return grid.isScalar() && isConstant() && grid.get(0, 0).isReal();
  }

  /** Returns the sum of two matrices of one size. */
  public Expression plus(Expression other) {
    return model.sum(List.of(this, other));
  }

  /** Returns the difference of two matrices of one size. */
  public Expression minus(Expression other) {
    return plus(other.negate());
  }

  /** Returns the opposite. */
  public Expression negate() {
    return map(Affine::negate);
  }

  /** Returns the product of two matrices, or with a scalar. It must stay affine. */
  public Expression times(Expression other) {
    return model.wrap(model.algebra.times(grid, other.in(model)));
  }

  /** Returns the product entry by entry. It must stay affine. */
  public Expression timesEntrywise(Expression other) {
    return model.wrap(model.algebra.timesEntrywise(grid, other.in(model)));
  }

  /** Returns the Kronecker product. It must stay affine. */
  public Expression kronecker(Expression other) {
    return model.wrap(model.algebra.kronecker(grid, other.in(model)));
  }

  /**
   * Returns a whole power of a constant square matrix, such as its inverse, or any rational power
   * of a number that is not negative.
   */
  public Expression power(Rational exponent) {
    if (exponent
            .numerator()
            .abs()
            .max(exponent.denominator())
            .compareTo(BigInteger.valueOf(MOST_EXPONENT))
        > 0) {
      throw new LimitException("an exponent is past the limit of " + MOST_EXPONENT);
    }
    AffineMatrix base = grid;
    int degree = exponent.denominator().intValue();
    if (degree > 1) {
      if (signum().orElse(-1) < 0) {
        throw new IllegalArgumentException(
            isConstant()
                ? "only a real number that is not negative has a fractional power"
                : "a root of a variable is not linear");
      }
      base = AffineMatrix.of(Affine.of(model.radicals.root(grid.get(0, 0).constant(), degree)));
    }
    return model.wrap(model.algebra.power(base, exponent.numerator().intValue()));
  }

  /** Returns the transpose, without conjugating. */
  public Expression transpose() {
    return model.wrap(model.arrangement.transpose(grid));
  }

  /** Returns the conjugate transpose. */
  public Expression adjoint() {
    return transpose().conjugate();
  }

  /** Returns the complex conjugate. */
  public Expression conjugate() {
    return map(Affine::conjugate);
  }

  /** Returns the real part. */
  public Expression real() {
    return map(Affine::real);
  }

  /** Returns the imaginary part. */
  public Expression imaginary() {
    return map(Affine::imaginary);
  }

  private Expression map(UnaryOperator<Affine> change) {
    return model.wrap(grid.map(change, model.numbers));
  }

  /** Returns one entry. */
  public Expression entry(int row, int column) {
    return select(new int[] {row}, new int[] {column});
  }

  /** Returns the matrix of some rows and columns. */
  public Expression select(int[] rows, int[] columns) {
    return model.wrap(model.arrangement.select(grid, rows, columns));
  }

  /** Returns this matrix with the part in some rows and columns replaced. */
  public Expression with(int[] rows, int[] columns, Expression part) {
    return model.wrap(model.arrangement.replace(grid, rows, columns, part.in(model)));
  }

  /** Returns the same entries, column after column, in another shape. */
  public Expression reshape(int rows, int columns) {
    return model.wrap(grid.reshape(rows, columns));
  }

  /** Returns a matrix's diagonal as a column, or the diagonal matrix of a vector. */
  public Expression diagonal() {
    return model.wrap(model.arrangement.diagonal(grid));
  }

  /** Returns the trace of a square matrix. */
  public Expression trace() {
    return model.wrap(model.arrangement.trace(grid));
  }

  /** Returns the sum of all entries. */
  public Expression sum() {
    return model.wrap(model.arrangement.total(grid));
  }

  /** Traces out one factor, counted from 0, of a Kronecker product of these sizes. */
  public Expression partialTrace(int[] sizes, int factor) {
    return model.wrap(model.arrangement.partialTrace(grid, sizes, factor));
  }

  /** Transposes one factor, counted from 0, of a Kronecker product of these sizes. */
  public Expression partialTranspose(int[] sizes, int factor) {
    return model.wrap(model.arrangement.partialTranspose(grid, sizes, factor));
  }

  /** Returns the Euclidean length of all entries together, which is convex. */
  public Expression norm() {
    if (signum().isPresent()) {
      return signum().getAsInt() < 0 ? negate() : this;
    }
    return isConstant()
        ? timesEntrywise(conjugate()).sum().power(Rational.of(1, 2))
        : model.wrap(model.requirements.norm(grid));
  }

  /** Returns the largest entry, which is convex. */
  public Expression max() {
    return model.wrap(model.requirements.largest(grid));
  }

  /** Returns the largest eigenvalue of a symmetric or Hermitian matrix, which is convex. */
  public Expression largestEigenvalue() {
    return model.wrap(model.requirements.largestEigenvalue(grid));
  }

  /** Returns the sum of the singular values, which is convex. */
  public Expression nuclearNorm() {
    return model.wrap(model.requirements.nuclearNorm(grid));
  }
}
