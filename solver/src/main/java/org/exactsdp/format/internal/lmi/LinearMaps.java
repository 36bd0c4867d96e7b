package org.exactsdp.format.internal.lmi;

import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.exactsdp.Expression;
import org.exactsdp.Rational;
import org.exactsdp.format.Dialect;
import org.exactsdp.format.internal.dialect.Difference;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.scope.Binding;
import org.exactsdp.format.internal.scope.Value;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Rank;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Call;
import org.exactsdp.format.internal.syntax.Node.Operator;
import org.exactsdp.format.internal.syntax.Node.Rows;

/** Transposes, traces, sums and the other maps of a matrix, and its size. */
final class LinearMaps {
  static final Set<String> NAMES =
      Set.of(
          ("t h transpose ctranspose adjoint conjugatetranspose conj conjugate real re imag im trace tr sum add mean"
                  + " kron kroneckerproduct vec reshape full dot inv inverse size length numel"
                  + " partial_trace partial_transpose partialtrace partialtranspose")
              .split(" "));

  private final Arguments call;
  private final Evaluator evaluator;
  private final Page page;

  LinearMaps(Arguments call) {
    this.call = call;
    this.evaluator = call.evaluator;
    this.page = call.page;
  }

  Value value() {
    return switch (call.function) {
      case "t", "transpose" -> transposed(false);
      case "h", "ctranspose", "adjoint", "conjugatetranspose" -> transposed(true);
      case "conj", "conjugate" -> whole(Expression::conjugate);
      case "real", "re" -> whole(Expression::real);
      case "imag", "im" -> whole(Expression::imaginary);
      case "full" -> whole(matrix -> matrix);
      case "inv", "inverse" -> inverse();
      case "trace", "tr" -> trace();
      case "sum", "add", "mean" -> sum();
      case "kron", "kroneckerproduct" ->
          IntStream.range(0, call.require(2, Integer.MAX_VALUE).count())
              .mapToObj(call::matrix)
              .reduce(evaluator.arithmetic::kronecker)
              .orElseThrow();
      case "vec" -> new Array(call.require(1, 1).matrix(0).column());
      case "reshape" -> reshaped();
      case "dot" -> dot();
      case "partial_trace", "partial_transpose" -> partial(1, 2);
      case "partialtrace", "partialtranspose" -> qetlab();
      default -> size();
    };
  }

  private Array whole(UnaryOperator<Expression> change) {
    return call.only().with(change.apply(call.only().expression()));
  }

  private Array inverse() {
    if (!call.only().expression().isConstant()) {
      throw new IllegalArgumentException(
          "the inverse of a variable is not linear; write inv_pos, trace_inv or matrix_frac");
    }
    return whole(matrix -> matrix.power(Rational.of(-1)));
  }

  /** A.T is NumPy's transpose, and in Maple and Mathematica the product with a matrix T. */
  private Array transposed(boolean conjugate) {
    Binding other =
        call.function.length() == 1 ? evaluator.scope.find(call.call.name().text()) : null;
    if (other != null
        && other.isMatrix()
        && page.dialect() != Dialect.PYTHON
        && page.dialect() != Dialect.SAGE) {
      throw new IllegalArgumentException(
          "the dot is ambiguous; write ' for a transpose, or spaces around the dot for a product");
    }
    if (call.function.equals("adjoint")) {
      page.permit(Difference.ADJOINT, call.call);
    }
    return new Powers(evaluator).transposed(call.only(), call.node(0), conjugate);
  }

  /**
   * The trace of a product needs only the diagonal, and so time that follows the sparser factor.
   */
  private Array trace() {
    if (!(call.require(1, 1).node(0) instanceof Node.Product product)) {
      return new Array(call.matrix(0).expression().trace());
    }
    int last = product.operators().size();
    Operator operator = product.operators().get(last - 1);
    Value left = evaluator.arithmetic.product(product, last);
    Value right = evaluator.value(product.parts().get(last));
    if (left instanceof Array a
        && right instanceof Array b
        && a.isSquare()
        && b.isSquare()
        && a.rows() == b.rows()
        && (operator == Operator.MATRIX_TIMES
            || ((operator == Operator.TIMES || operator == Operator.UNWRITTEN)
                && !a.isEntrywise()
                && !b.isEntrywise()))) {
      boolean turnsLeft = a.expression().isConstant();
      return new Array(
          (turnsLeft ? a : b)
              .expression()
              .transpose()
              .timesEntrywise((turnsLeft ? b : a).expression())
              .sum());
    }
    return new Array(
        evaluator
            .array(evaluator.arithmetic.times(left, product, last, right), product)
            .expression()
            .trace());
  }

  private Value sum() {
    boolean mean = call.function.equals("mean");
    if (call.require(1, 2).count() == 1 && call.node(0) instanceof Node.Series series && !mean) {
      return evaluator.series(series);
    }
    // Either meaning of the inner sum gives the sum of all entries.
    boolean twice =
        call.count() == 1
            && !mean
            && call.node(0) instanceof Call inner
            && inner.name().text().equals("sum")
            && inner.parts().size() == 1
            && !(inner.parts().get(0) instanceof Node.Series)
            && evaluator.names.isFunction(inner);
    Array matrix = twice ? new Arguments(evaluator, (Call) call.node(0)).matrix(0) : call.matrix(0);
    int dimension = twice ? 0 : dimension(matrix);
    Expression one = evaluator.number(1);
    Expression sum =
        dimension == 0
            ? matrix.expression().sum()
            : dimension == 1
                ? call.model.filled(1, matrix.rows(), one).times(matrix.expression())
                : matrix.expression().times(call.model.filled(matrix.columns(), 1, one));
    int terms = dimension == 0 ? matrix.count() : dimension == 1 ? matrix.rows() : matrix.columns();
    return new Array(mean ? sum.times(evaluator.number(terms).power(Rational.of(-1))) : sum);
  }

  /**
   * Returns 1 for the sum of each column, 2 for that of each row, and 0 for that of all entries.
   */
  private int dimension(Array matrix) {
    if (call.count() == 1) {
      boolean all =
          call.isPython()
              || matrix.rows() + matrix.columns() == 0
              || (matrix.isVector() && !(matrix.isEntrywise() && matrix.rank() == Rank.TWO));
      return all || page.takesTheirs(Difference.SUM_OF_MATRIX, call.call) ? 0 : 1;
    }
    Node along =
        call.node(1) instanceof Node.Option option && option.name().equals("dims")
            ? option.value()
            : call.node(1);
    if (matrix.isList()) {
      page.permit(Difference.LIST_ARITHMETIC, call.call);
    }
    if (along instanceof Node.Quoted all && all.text().equals("all")) {
      return 0;
    }
    int dimension =
        call.isPython()
                || matrix.isEntrywise()
                || along instanceof Node.Option
                || along instanceof Rows
            ? 0
            : evaluator.whole(along);
    if (dimension != 1 && dimension != 2) {
      throw new IllegalArgumentException(
          "write sum(M, 1) for the sums of columns, sum(M, 2) for those of rows, or sum(x(i) for i = 1:3)");
    }
    return dimension;
  }

  private Array reshaped() {
    Array matrix = call.require(2, 3).matrix(0);
    int[] sizes = call.sizes(1);
    if (call.count() == 3 && sizes.length == 1 && sizes[0] > 0) {
      int other = matrix.count() / sizes[0];
      sizes = call.isOmitted(1) ? new int[] {other, sizes[0]} : new int[] {sizes[0], other};
    }
    if (call.isPython() || matrix.isEntrywise() || sizes.length != 2) {
      throw new IllegalArgumentException(
          "reshape takes two sizes, and fills columns as in MATLAB, not rows as in NumPy; write the matrix out");
    }
    return new Array(matrix.expression().reshape(sizes[0], sizes[1]));
  }

  private Value dot() {
    Array left = call.require(2, 2).matrix(0);
    Array right = call.array(1);
    if (call.isPython() || call.call.square()) {
      return evaluator.arithmetic.apply(
          left, call.node(0), Operator.MATRIX_TIMES, right, call.node(1));
    }
    if (!left.isVector() || !right.isVector()) {
      page.permit(Difference.DOT_OF_MATRICES, call.call);
    }
    return evaluator.arithmetic.inner(left, call.node(0), right, call.node(1));
  }

  /**
   * QETLAB names the factor before the sizes; other libraries have other orders, or count from 0.
   */
  private Array qetlab() {
    if (!Character.isUpperCase(call.call.name().text().charAt(0))
        || call.call.square()
        || call.count() != 3
        || call.wholes(2).length < 2) {
      throw new IllegalArgumentException(
          "write partial_%s(M, [2 2], 2): the sizes of the factors, and which one, counted from 1"
              .formatted(call.function.substring("partial".length())));
    }
    return partial(2, 1);
  }

  private Array partial(int sizesPlace, int factorsPlace) {
    boolean traces = call.function.endsWith("trace");
    Expression result = call.require(3, 3).matrix(0).expression();
    int[] sizes = call.wholes(sizesPlace);
    for (int factor : IntStream.of(call.wholes(factorsPlace)).sorted().distinct().toArray()) {
      result =
          traces
              ? result.partialTrace(sizes, factor - 1)
              : result.partialTranspose(sizes, factor - 1);
      sizes[factor - 1] = traces ? 1 : sizes[factor - 1];
    }
    return new Array(result);
  }

  private Array size() {
    boolean both = call.function.equals("size") && !call.isPython();
    Array matrix = call.require(1, both ? 2 : 1).matrix(0);
    if (both) {
      Expression sizes = call.model.constant(new long[] {matrix.rows(), matrix.columns()});
      return new Array(call.count() == 1 ? sizes : sizes.entry(0, call.whole(1) - 1));
    }
    boolean longest =
        call.function.equals("length")
            && !matrix.isVector()
            && page.takesTheirs(Difference.LENGTH_OF_MATRIX, call.call);
    return new Array(
        evaluator.number(
            longest && matrix.count() > 0
                ? Math.max(matrix.rows(), matrix.columns())
                : matrix.count()));
  }
}
