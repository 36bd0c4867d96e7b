package org.exactsdp;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.LongConsumer;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.model.Affine;
import org.exactsdp.internal.model.AffineMatrix;
import org.exactsdp.internal.model.Domain;
import org.exactsdp.internal.model.ModelParts;

/**
 * Builds a program from matrices, as it stands on paper.
 *
 * <pre>{@code
 * Model model = new Model();
 * Expression p = model.symmetric("P", 2);
 * Expression a = model.constant(new long[] {0, 1}, new long[] {-2, -3});
 * model.minimize(p.trace());
 * model.semidefinite(a.adjoint().times(p).plus(p.times(a)).plus(model.identity(2)).negate());
 * Solution solution = Solver.solve(model.program());
 * }</pre>
 *
 * <p>What does not fit, or is not convex where it is used, gives an {@link
 * IllegalArgumentException}, and a size or a number field past a limit a {@link LimitException}. A
 * model is for one thread.
 */
public final class Model {
  final ModelParts parts;

  /** Starts a program with no variables, whose question is feasibility. */
  public Model() {
    this(units -> {});
  }

  /** Starts a program, and tells a meter the cost of each step, so that it may throw to stop. */
  public Model(LongConsumer meter) {
    this(meter, SolverOptions.defaults());
  }

  /** Starts a program whose sums of squares also heed the time limit and force of some options. */
  public Model(LongConsumer meter, SolverOptions limits) {
    parts = new ModelParts(meter, limits);
  }

  /** Returns a new real variable. */
  public Expression scalar(String name) {
    return wrap(parts.variables.scalar(name));
  }

  /** Returns a new real symmetric matrix of variables. */
  public Expression symmetric(String name, int size) {
    return matrix(name, VariableGroup.Shape.SYMMETRIC, size, size);
  }

  /** Returns a new matrix of variables; a vector has one column. */
  public Expression matrix(String name, VariableGroup.Shape shape, int rows, int columns) {
    return wrap(parts.variables.matrix(name, shape, rows, columns));
  }

  /** Returns a new variable of polynomials, which is no unknown of the program. */
  public Expression indeterminate(String name) {
    return wrap(parts.polynomialProgram.indeterminate(name));
  }

  /** Returns the column of the indeterminates so far. */
  public Expression indeterminates() {
    return wrap(parts.polynomials.indeterminates());
  }

  /**
   * Returns the column of all monomials in some indeterminates with a degree in a range, in the
   * order 1, x, y, z, x², xy, y², xz and so on.
   */
  public Expression monomials(Expression indeterminates, int lowest, int highest) {
    return wrap(parts.polynomials.monomials(indeterminates.in(this), lowest, highest));
  }

  /** Returns a polynomial with a new variable as the coefficient of each of these monomials. */
  public Expression polynomial(String name, Expression monomials) {
    return polynomial(name, VariableGroup.Shape.REAL, 1, 1, monomials);
  }

  /** Returns a real or a symmetric matrix of such polynomials. */
  public Expression polynomial(
      String name, VariableGroup.Shape shape, int rows, int columns, Expression monomials) {
    return wrap(parts.polynomialProgram.unknown(name, shape, rows, columns, monomials.in(this)));
  }

  /** Returns a number. */
  public Expression constant(Rational value) {
    return wrap(Affine.of(Scalar.of(value)));
  }

  /** Returns the only root of a polynomial over Z, constant term first, in an interval. */
  public Expression root(List<BigInteger> polynomial, Interval interval) {
    return wrap(Affine.of(parts.radicals.rootOf(IntegerPolynomials.trim(polynomial), interval)));
  }

  /** Returns a matrix of integers, given by rows. */
  public Expression constant(long[]... rows) {
    return blocks(
        Arrays.stream(rows)
            .map(row -> Arrays.stream(row).mapToObj(entry -> constant(Rational.of(entry))).toList())
            .toList());
  }

  /** Returns the square root of -1. */
  public Expression imaginaryUnit() {
    return wrap(Affine.IMAGINARY_UNIT);
  }

  /** Returns the cosine of a multiple of π. */
  public Expression cosineOfPiTimes(Rational multiple) {
    return wrap(Affine.of(parts.radicals.cosine(multiple)));
  }

  /** Returns an identity matrix. */
  public Expression identity(int size) {
    return wrap(parts.algebra.identity(size));
  }

  /** Returns a matrix with one scalar for every entry. */
  public Expression filled(int rows, int columns, Expression scalar) {
    AffineMatrix.Builder matrix = new AffineMatrix.Builder(rows, columns, parts.numbers);
    Affine entry = scalar.scalarIn(this);
    int count = entry.isZero() ? 0 : rows * columns;
    parts.numbers.spend(2L * count);
    for (int place = 0; place < count; place++) {
      matrix.add(place % rows, place / rows, entry);
    }
    return new Expression(this, matrix.build(), scalar.domain);
  }

  /** Returns a matrix that is the sum of each value at its row and column, counted from 0. */
  public Expression sparse(
      int rows, int columns, int[] atRows, int[] atColumns, Expression values) {
    AffineMatrix shape = new AffineMatrix.Builder(rows, columns, parts.numbers).build();
    return new Expression(
        this, parts.arrangement.scatter(shape, atRows, atColumns, values.in(this)), values.domain);
  }

  /** Returns a matrix made of rows of blocks or scalars. */
  public Expression blocks(List<List<Expression>> rows) {
    List<List<AffineMatrix>> grids = new ArrayList<>();
    for (List<Expression> row : rows) {
      grids.add(grids(row));
    }
    return new Expression(
        this,
        parts.arrangement.blocks(grids),
        domain(rows.stream().flatMap(List::stream).toList()));
  }

  /** Returns the sum of one or more matrices of one size, in time that follows their terms. */
  public Expression sum(List<Expression> terms) {
    return new Expression(this, parts.algebra.sum(grids(terms)), domain(terms));
  }

  private List<AffineMatrix> grids(List<Expression> expressions) {
    if (expressions.isEmpty()) {
      throw new IllegalArgumentException("a row or a sum needs at least one term");
    }
    List<AffineMatrix> grids = new ArrayList<>(expressions.size());
    for (Expression expression : expressions) {
      grids.add(expression.in(this));
    }
    return grids;
  }

  private static Domain domain(List<Expression> expressions) {
    Domain domain = Domain.EVERYWHERE;
    for (Expression expression : expressions) {
      domain = domain.and(expression.domain);
    }
    return domain;
  }

  /** Sets the objective: a real scalar that is affine or convex. */
  public void minimize(Expression objective) {
    parts.statements.optimize(Program.Sense.MINIMIZE, objective.in(this), objective.domain);
  }

  /** Sets the objective: a real scalar that is affine or concave. */
  public void maximize(Expression objective) {
    parts.statements.optimize(Program.Sense.MAXIMIZE, objective.in(this), objective.domain);
  }

  /** Requires a symmetric or Hermitian matrix to be positive semidefinite. */
  public void semidefinite(Expression matrix) {
    parts.statements.semidefinite(matrix.in(this), false);
    parts.statements.restrictTo(matrix.domain);
  }

  /** Requires a symmetric or Hermitian matrix to be positive definite. */
  public void definite(Expression matrix) {
    parts.statements.semidefinite(matrix.in(this), true);
    parts.statements.restrictTo(matrix.domain);
  }

  /** Requires every entry to be at least 0. */
  public void nonNegative(Expression entries) {
    parts.statements.nonNegative(entries.in(this), false);
    parts.statements.restrictTo(entries.domain);
  }

  /** Requires every entry to be above 0. */
  public void positive(Expression entries) {
    parts.statements.nonNegative(entries.in(this), true);
    parts.statements.restrictTo(entries.domain);
  }

  /** Requires every entry to be 0; for a polynomial, every coefficient. */
  public void zero(Expression entries) {
    parts.statements.zero(entries.in(this));
    parts.statements.restrictTo(entries.domain);
  }

  /**
   * Requires each entry of a symmetric matrix's lower triangle to be 0, row by row, with one
   * equation for each even if it repeats another or is 0 == 0.
   */
  public void zeroTriangle(Expression matrix) {
    parts.statements.zeroTriangle(matrix.in(this));
    parts.statements.restrictTo(matrix.domain);
  }

  /** Requires a polynomial to be a sum of squares, or a symmetric matrix of them to be H'H. */
  public void sumOfSquares(Expression polynomial) {
    sumOfSquares(polynomial, List.of(), List.of(), OptionalInt.empty());
  }

  /**
   * Requires Putinar's identity: the polynomial is a sum of squares, plus one times each g, plus
   * any polynomial times each h. So it is not negative where every g >= 0 and every h = 0.
   *
   * @param nonNegative scalars or vectors g, with known coefficients
   * @param zero the h, with known coefficients
   * @param order half the highest degree of a term; if empty, the least that fits
   */
  public void sumOfSquares(
      Expression polynomial,
      List<Expression> nonNegative,
      List<Expression> zero,
      OptionalInt order) {
    parts.polynomialProgram.sumOfSquares(
        polynomial.in(this),
        nonNegative.stream().map(g -> g.in(this)).toList(),
        zero.stream().map(h -> h.in(this)).toList(),
        order);
    parts.statements.restrictTo(polynomial.domain.and(domain(nonNegative)).and(domain(zero)));
  }

  /**
   * Gives a label, unless it is empty, and a line to the constraints that an action adds. The line
   * is 0 where there is no text.
   */
  public void labelled(String label, int line, Runnable constraints) {
    parts.statements.labelled(label, line, constraints);
  }

  /** Returns the constraints so far as they were stated, with their places in the program. */
  public List<StatedConstraint> statedConstraints() {
    return parts.statements.stated();
  }

  /** Returns the program so far, with the variables in the order of their making. */
  public Program program() {
    return program((unusedLeft, unusedRight) -> 0);
  }

  /** Returns the program so far, with its scalars and matrices in the order of their names. */
  public Program program(Comparator<String> order) {
    return parts.statements.program(order);
  }

  /** Returns what the answer to {@link #program()} means. */
  public Interpretation interpretation() {
    return interpretation((unusedLeft, unusedRight) -> 0);
  }

  /** Returns what the answer to {@link #program(Comparator)} means. */
  public Interpretation interpretation(Comparator<String> order) {
    return parts.polynomialProgram.interpretation(order);
  }

  private Expression wrap(AffineMatrix grid) {
    return new Expression(this, grid, Domain.EVERYWHERE);
  }

  private Expression wrap(Affine scalar) {
    return wrap(AffineMatrix.of(scalar));
  }
}
