package org.exactsdp.format.internal.lmi;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.exactsdp.Expression;
import org.exactsdp.Model;
import org.exactsdp.Rational;

/** The convex and concave functions that mean the same in every dialect, by their names in CVX. */
final class ConvexFunctions {
  static final Set<String> NAMES =
      Set.of(
          ("lambda_max lambda_min lambda_sum_largest lambda_sum_smallest norm_nuc trace_norm"
                  + " tracenorm square sum_square sum_squares quad_form quad_over_lin matrix_frac"
                  + " trace_inv inv_pos pos pow_p geo_mean det_rootn log_det logdet")
              .split(" "));

  private static final Set<String> OF_TWO =
      Set.of(
          "lambda_sum_largest",
          "lambda_sum_smallest",
          "quad_form",
          "quad_over_lin",
          "matrix_frac",
          "pow_p");

  private ConvexFunctions() {}

  static Expression apply(String name, List<Expression> arguments, Model model) {
    int count = OF_TWO.contains(name) ? 2 : 1;
    if (arguments.size() != count) {
      throw new IllegalArgumentException(
          name + " takes " + (count == 1 ? "one argument" : "two arguments"));
    }
    Expression a = arguments.get(0);
    Expression b = arguments.get(count - 1);
    Expression zero = model.constant(Rational.ZERO);
    return switch (name) {
      case "lambda_max" -> a.largestEigenvalue();
      case "lambda_min" -> a.negate().largestEigenvalue().negate();
      case "lambda_sum_largest" -> a.sumOfLargestEigenvalues(whole(b));
      case "lambda_sum_smallest" -> a.negate().sumOfLargestEigenvalues(whole(b)).negate();
      case "square" -> a.timesEntrywise(a);
      case "sum_square" -> sumOfSquares(column(a, name));
      case "sum_squares" -> a.squaredNorm();
      case "quad_form" -> column(a, name).adjoint().times(square(b)).times(column(a, name)).real();
      case "quad_over_lin" -> column(a, name).quadraticOverLinear(b);
      case "matrix_frac" -> column(a, name).matrixFraction(b);
      case "trace_inv" -> square(a).traceOfInverse();
      case "inv_pos" -> eachEntry(a, Expression::traceOfInverse, model);
      case "pos" -> eachEntry(a, e -> model.blocks(List.of(List.of(e, zero))).max(), model);
      case "pow_p" -> eachEntry(a, e -> e.power(fraction(b)), model);
      case "geo_mean" -> a.geometricMean();
      case "det_rootn" -> a.determinantRoot();
      case "log_det", "logdet" -> a.logDeterminant();
      default -> a.nuclearNorm();
    };
  }

  /** Of complex entries this is not the squared norm, so it is refused where it must be real. */
  private static Expression sumOfSquares(Expression vector) {
    return vector.timesEntrywise(vector).sum();
  }

  /** Refuses a matrix, of which CVX takes each column and CVXPY all entries together. */
  private static Expression column(Expression vector, String name) {
    if (vector.rows() != 1 && vector.columns() != 1) {
      throw new IllegalArgumentException(
          name + " takes a vector; write M(:) for all entries of a matrix");
    }
    return vector.reshape(vector.rows() * vector.columns(), 1);
  }

  private static Expression square(Expression matrix) {
    if (matrix.rows() != matrix.columns()) {
      throw new IllegalArgumentException(
          "the matrix is not square: it is " + matrix.rows() + " by " + matrix.columns());
    }
    return matrix;
  }

  /** A whole power would not keep its base from being negative, as that of CVX does. */
  private static Rational fraction(Expression number) {
    return number
        .rational()
        .filter(value -> value.denominator().bitLength() > 1)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "pow_p takes a fraction; write ^ for a whole power, or inv_pos"));
  }

  static int whole(Expression number) {
    return number
        .rational()
        .filter(value -> value.denominator().bitLength() == 1)
        .filter(value -> value.numerator().bitLength() < Integer.SIZE)
        .orElseThrow(() -> new IllegalArgumentException("a small whole number is needed here"))
        .numerator()
        .intValue();
  }

  private static Expression eachEntry(
      Expression matrix, UnaryOperator<Expression> function, Model model) {
    if (matrix.rows() == 0 || matrix.columns() == 0) {
      return matrix;
    }
    List<List<Expression>> rows = new ArrayList<>();
    for (int row = 0; row < matrix.rows(); row++) {
      rows.add(new ArrayList<>());
      for (int column = 0; column < matrix.columns(); column++) {
        rows.get(row).add(function.apply(matrix.entry(row, column)));
      }
    }
    return model.blocks(rows);
  }
}
