package org.exactsdp;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.model.Affine;
import org.exactsdp.internal.model.AffineMatrix;
import org.exactsdp.internal.model.AlgebraicArithmetic;
import org.exactsdp.internal.model.ConicForm;
import org.exactsdp.internal.model.MatrixArithmetic;
import org.exactsdp.internal.model.Radicals;
import org.exactsdp.internal.model.Rearrangement;
import org.exactsdp.internal.model.Variables;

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
 * <p>What does not fit, or is not linear or convex, gives an {@link IllegalArgumentException}, and
 * a size or a number field past a limit a {@link LimitException}. A model is for one thread.
 */
public final class Model {
  final AlgebraicArithmetic numbers;
  final Radicals radicals;
  final MatrixArithmetic algebra;
  final Rearrangement arrangement;
  final ConicForm requirements;
  private final Variables variables;

  /** Starts a program with no variables, whose question is feasibility. */
  public Model() {
    this(units -> {});
  }

  /** Starts a program, and tells a meter the cost of each step, so that it may throw to stop. */
  public Model(LongConsumer meter) {
    numbers = new AlgebraicArithmetic(meter);
    radicals = new Radicals(numbers);
    algebra = new MatrixArithmetic(numbers);
    arrangement = new Rearrangement(numbers);
    variables = new Variables(numbers);
    requirements = new ConicForm(numbers, variables);
  }

  /** Returns a new real variable. */
  public Expression scalar(String name) {
    return wrap(variables.scalar(name));
  }

  /** Returns a new real symmetric matrix of variables. */
  public Expression symmetric(String name, int size) {
    return matrix(name, VariableGroup.Shape.SYMMETRIC, size, size);
  }

  /** Returns a new matrix of variables; a vector has one column. */
  public Expression matrix(String name, VariableGroup.Shape shape, int rows, int columns) {
    return wrap(variables.matrix(name, shape, rows, columns));
  }

  /** Returns a number. */
  public Expression constant(Rational value) {
    return wrap(Affine.of(Scalar.of(value)));
  }

  /** Returns the only root of a polynomial over Z, constant term first, in an interval. */
  public Expression root(List<BigInteger> polynomial, Interval interval) {
    return wrap(Affine.of(radicals.rootOf(IntegerPolynomials.trim(polynomial), interval)));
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
    return wrap(Affine.of(radicals.cosine(multiple)));
  }

  /** Returns an identity matrix. */
  public Expression identity(int size) {
    return wrap(algebra.identity(size));
  }

  /** Returns a matrix with one scalar for every entry. */
  public Expression filled(int rows, int columns, Expression scalar) {
    AffineMatrix.Builder matrix = new AffineMatrix.Builder(rows, columns, numbers);
    Affine entry = scalar.scalarIn(this);
    int count = entry.isZero() ? 0 : rows * columns;
    numbers.spend(2L * count);
    for (int place = 0; place < count; place++) {
      matrix.add(place % rows, place / rows, entry);
    }
    return wrap(matrix.build());
  }

  /** Returns a matrix that is the sum of each value at its row and column, counted from 0. */
  public Expression sparse(
      int rows, int columns, int[] atRows, int[] atColumns, Expression values) {
    AffineMatrix shape = new AffineMatrix.Builder(rows, columns, numbers).build();
    return wrap(arrangement.scatter(shape, atRows, atColumns, values.in(this)));
  }

  /** Returns a matrix made of rows of blocks or scalars. */
  public Expression blocks(List<List<Expression>> rows) {
    List<List<AffineMatrix>> grids = new ArrayList<>();
    for (List<Expression> row : rows) {
      grids.add(grids(row));
    }
    return wrap(arrangement.blocks(grids));
  }

  /** Returns the sum of one or more matrices of one size, in time that follows their terms. */
  public Expression sum(List<Expression> terms) {
    return wrap(algebra.sum(grids(terms)));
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

  /** Sets the objective: a real scalar that is affine or convex. */
  public void minimize(Expression objective) {
    requirements.optimize(Program.Sense.MINIMIZE, objective.in(this));
  }

  /** Sets the objective: a real scalar that is affine or concave. */
  public void maximize(Expression objective) {
    requirements.optimize(Program.Sense.MAXIMIZE, objective.in(this));
  }

  /** Requires a symmetric or Hermitian matrix to be positive semidefinite. */
  public void semidefinite(Expression matrix) {
    requirements.semidefinite(matrix.in(this), false);
  }

  /** Requires a symmetric or Hermitian matrix to be positive definite. */
  public void definite(Expression matrix) {
    requirements.semidefinite(matrix.in(this), true);
  }

  /** Requires every entry to be at least 0. */
  public void nonNegative(Expression entries) {
    requirements.nonNegative(entries.in(this), false);
  }

  /** Requires every entry to be above 0. */
  public void positive(Expression entries) {
    requirements.nonNegative(entries.in(this), true);
  }

  /** Requires every entry to be 0. */
  public void zero(Expression entries) {
    requirements.zero(entries.in(this));
  }

  /**
   * Requires each entry of a symmetric matrix's lower triangle to be 0, row by row, with one
   * equation for each even if it repeats another or is 0 == 0.
   */
  public void zeroTriangle(Expression matrix) {
    requirements.zeroTriangle(matrix.in(this));
  }

  /**
   * Gives a label, unless it is empty, and a line to the constraints that an action adds. The line
   * is 0 where there is no text.
   */
  public void labelled(String label, int line, Runnable constraints) {
    requirements.labelled(label, line, constraints);
  }

  /** Returns the constraints so far as they were stated, with their places in the program. */
  public List<StatedConstraint> statedConstraints() {
    return requirements.stated();
  }

  /** Returns the program so far, with the variables in the order of their making. */
  public Program program() {
    return program((unusedLeft, unusedRight) -> 0);
  }

  /** Returns the program so far, with its scalars and matrices in the order of their names. */
  public Program program(Comparator<String> order) {
    return requirements.program(order);
  }

  Expression wrap(AffineMatrix grid) {
    return new Expression(this, grid);
  }

  Expression wrap(Affine scalar) {
    return wrap(AffineMatrix.of(scalar));
  }
}
