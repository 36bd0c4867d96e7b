package org.exactsdp;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.exactsdp.internal.model.Affine;
import org.exactsdp.internal.model.AffineMatrix;
import org.exactsdp.internal.model.Domain;
import org.exactsdp.internal.model.ModelParts;
import org.exactsdp.internal.model.Polynomials;

/**
 * An immutable matrix of functions of a {@link Model}'s variables, with exact complex coefficients.
 * They are affine, quadratic, convex or concave, or polynomials in indeterminates. A scalar is 1 by
 * 1. Rows and columns are counted from 0.
 *
 * <p>An objective or a constraint keeps the variables within the domain of every function that went
 * into it. An expression that goes into neither restricts nothing.
 */
public final class Expression {
  final Domain domain;
  private final Model model;
  private final ModelParts parts;
  private final AffineMatrix grid;

  Expression(Model model, AffineMatrix grid, Domain domain) {
    this.model = model;
    this.parts = model.parts;
    this.grid = grid;
    this.domain = domain;
  }

  private Expression derived(AffineMatrix value, Expression... others) {
    Domain all = domain;
    for (Expression other : others) {
      all = all.and(other.domain);
    }
    return new Expression(model, value, all);
  }

  private Expression derived(Affine value, Expression... others) {
    return derived(AffineMatrix.of(value), others);
  }

  /** Marks the value of a function that may not be defined everywhere. */
  private Expression partial() {
    return new Expression(model, grid, domain.and(Domain.of(grid)));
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

  /** Tells whether no entry holds a variable or an indeterminate. */
  public boolean isConstant() {
    return grid.isConstant();
  }

  /** Tells whether no entry holds an indeterminate, a product of variables or a convex function. */
  public boolean isAffine() {
    return parts.products.isAffine(grid);
  }

  /** Tells whether some entry holds an indeterminate. */
  public boolean hasIndeterminates() {
    return Polynomials.hasIndeterminates(grid);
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

  /**
   * Returns the product of two matrices, or with a scalar. A quadratic must be convex where it is
   * used.
   */
  public Expression times(Expression other) {
    return derived(parts.algebra.times(grid, other.in(model)), other);
  }

  /** Returns the product entry by entry. */
  public Expression timesEntrywise(Expression other) {
    return derived(parts.algebra.timesEntrywise(grid, other.in(model)), other);
  }

  /** Returns the Kronecker product. */
  public Expression kronecker(Expression other) {
    return derived(parts.algebra.kronecker(grid, other.in(model)), other);
  }

  /**
   * Returns a power: a whole one of a square matrix, which must be constant for an inverse, or a
   * rational one of a scalar that is not negative. Of a variable, a power from 0 to 1 is concave
   * and the others are convex; the square root of a quadratic sum of squares is a norm.
   */
  public Expression power(Rational exponent) {
    Expression power = derived(parts.powers.power(grid, exponent));
    return exponent.denominator().equals(BigInteger.ONE) ? power : power.partial();
  }

  /** Returns the transpose, without conjugating. */
  public Expression transpose() {
    return derived(parts.arrangement.transpose(grid));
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
    return derived(grid.map(change, parts.numbers));
  }

  /** Returns one entry. */
  public Expression entry(int row, int column) {
    return select(new int[] {row}, new int[] {column});
  }

  /** Returns the matrix of some rows and columns. */
  public Expression select(int[] rows, int[] columns) {
    return derived(parts.arrangement.select(grid, rows, columns));
  }

  /** Returns this matrix with the part in some rows and columns replaced. */
  public Expression with(int[] rows, int[] columns, Expression part) {
    return derived(parts.arrangement.replace(grid, rows, columns, part.in(model)), part);
  }

  /** Returns the same entries, column after column, in another shape. */
  public Expression reshape(int rows, int columns) {
    return derived(grid.reshape(rows, columns));
  }

  /** Returns a matrix's diagonal as a column, or the diagonal matrix of a vector. */
  public Expression diagonal() {
    return derived(parts.arrangement.diagonal(grid));
  }

  /** Returns the trace of a square matrix. */
  public Expression trace() {
    return derived(parts.arrangement.trace(grid));
  }

  /** Returns the sum of all entries. */
  public Expression sum() {
    return derived(parts.arrangement.total(grid));
  }

  /** Traces out one factor, counted from 0, of a Kronecker product of these sizes. */
  public Expression partialTrace(int[] sizes, int factor) {
    return derived(parts.arrangement.partialTrace(grid, sizes, factor));
  }

  /** Transposes one factor, counted from 0, of a Kronecker product of these sizes. */
  public Expression partialTranspose(int[] sizes, int factor) {
    return derived(parts.arrangement.partialTranspose(grid, sizes, factor));
  }

  /** Returns the Euclidean length of all entries together, which is convex. */
  public Expression norm() {
    return derived(parts.powers.norm(grid));
  }

  /** Returns the largest entry, which is convex. */
  public Expression max() {
    return derived(parts.epigraphs.largest(grid));
  }

  /** Returns the largest eigenvalue of a symmetric or Hermitian matrix, which is convex. */
  public Expression largestEigenvalue() {
    return derived(parts.epigraphs.largestEigenvalue(grid));
  }

  /** Returns the sum of the singular values, which is convex. */
  public Expression nuclearNorm() {
    return derived(parts.epigraphs.nuclearNorm(grid));
  }

  /** Returns the sum of the k largest eigenvalues, which is convex. */
  public Expression sumOfLargestEigenvalues(int k) {
    return derived(parts.epigraphs.largestEigenvalues(grid, k));
  }

  /** Returns the sum of the squares of all entries' moduli, which is convex. */
  public Expression squaredNorm() {
    return derived(parts.epigraphs.squaredNorm(grid));
  }

  /** Returns the squared norm over a scalar y >= 0, which is convex. It takes 0/0 to be 0. */
  public Expression quadraticOverLinear(Expression y) {
    return derived(parts.epigraphs.quadraticOverLinear(grid, y.scalarIn(model)), y).partial();
  }

  /**
   * Returns the trace of this' * inv(P) * this, which is convex. P is semidefinite, and if it is
   * singular its range must hold this.
   */
  public Expression matrixFraction(Expression p) {
    return derived(parts.epigraphs.matrixFraction(grid, p.in(model)), p).partial();
  }

  /** Returns the trace of the inverse of a definite matrix, which is convex. */
  public Expression traceOfInverse() {
    return model.identity(rows()).matrixFraction(this);
  }

  /** Returns the geometric mean of a vector that is not negative, which is concave. */
  public Expression geometricMean() {
    return derived(parts.powers.geometricMean(grid)).partial();
  }

  /** Returns the n-th root of the determinant of a semidefinite n by n matrix, which is concave. */
  public Expression determinantRoot() {
    return derived(parts.means.determinantRoot(grid)).partial();
  }

  /**
   * Returns the logarithm of the determinant. It can only be maximised, alone or in a positive
   * combination of its like; {@link Interpretation#logarithmFactor} says what the value then is.
   */
  public Expression logDeterminant() {
    return derived(parts.means.logDeterminant(grid)).partial();
  }

  /** Returns the derivative of each entry by an indeterminate. */
  public Expression derivative(Expression x) {
    return derived(parts.calculus.derivative(grid, x.in(model)));
  }

  /** Returns the derivatives of a vector, with a column for each of some indeterminates. */
  public Expression jacobian(Expression xs) {
    return derived(parts.calculus.jacobian(grid, xs.in(model)));
  }

  /** Replaces some indeterminates, all at once, by as many numbers or polynomials. */
  public Expression substitute(Expression xs, Expression values) {
    return derived(parts.calculus.substitute(grid, xs.in(model), values.in(model)), values);
  }

  /** Returns the integral of each entry over an indeterminate, between numbers or polynomials. */
  public Expression integral(Expression x, Expression from, Expression to) {
    return derived(
        parts.calculus.integral(grid, x.in(model), from.in(model), to.in(model)), from, to);
  }

  /**
   * Returns the coefficient of a monomial in each entry, or those of several in one polynomial. It
   * holds no indeterminate: that of x in x*y is 0.
   */
  public Expression coefficient(Expression monomials) {
    return derived(parts.calculus.coefficient(grid, monomials.in(model)));
  }

  /** Returns a scalar's coefficients other than 0, by the exponents of all indeterminates. */
  public Map<List<Integer>, Expression> terms() {
    Map<List<Integer>, Expression> terms = new LinkedHashMap<>();
    parts
        .polynomials
        .coefficients(scalarIn(model))
        .forEach((monomial, coefficient) -> terms.put(monomial.exponents(), derived(coefficient)));
    return terms;
  }
}
