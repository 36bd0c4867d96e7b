package org.exactsdp.format.internal.lmi;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.exactsdp.Expression;
import org.exactsdp.Model;
import org.exactsdp.Rational;
import org.exactsdp.format.Dialect;
import org.exactsdp.format.internal.dialect.Difference;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.scope.Binding;
import org.exactsdp.format.internal.scope.Value;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Constraints;
import org.exactsdp.format.internal.scope.Value.Kind;
import org.exactsdp.format.internal.scope.Value.Multiple;
import org.exactsdp.format.internal.scope.Value.Rank;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Operator;
import org.exactsdp.format.internal.syntax.Node.Rows;
import org.jspecify.annotations.Nullable;

/** Sums and products. */
final class Arithmetic {
  private static final Rational INVERSE = Rational.of(-1);
  static final String DIVIDES_BY_VARIABLE =
      "this divides by a variable; clear the denominator first";

  private final Evaluator evaluator;
  private final Page page;
  private final Model model;

  Arithmetic(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.page = evaluator.page;
    this.model = evaluator.model;
  }

  Value sum(List<Value> terms, List<Node> nodes) {
    int size = 1;
    int multiples = 0;
    for (Value term : terms) {
      if (term instanceof Constraints) {
        return evaluator.relations.joined(terms, nodes);
      }
      multiples +=
          term instanceof Multiple multiple
                  && terms.get(0) instanceof Multiple first
                  && multiple.ofPi() == first.ofPi()
              ? 1
              : 0;
      size = term instanceof Array array && array.isSquare() ? array.rows() : size;
    }
    if (multiples == terms.size()) {
      return ((Multiple) terms.get(0))
          .with(model.sum(terms.stream().map(term -> ((Multiple) term).factor()).toList()));
    }
    if (terms.size() > 1
        && terms.get(0) instanceof Array a
        && a.isList()
        && terms.get(1) instanceof Array b
        && b.isList()) {
      page.permit(Difference.LIST_ARITHMETIC, Span.over(nodes.get(0), nodes.get(1)));
    }
    List<Array> arrays = new ArrayList<>(terms.size());
    for (int k = 0; k < terms.size(); k++) {
      arrays.add(evaluator.beside(terms.get(k), nodes.get(k), size));
    }
    Array shape = commonShape(arrays);
    List<Expression> parts = new ArrayList<>(terms.size());
    for (int k = 0; k < terms.size(); k++) {
      parts.add(
          spread(
              arrays.get(k), nodes.get(k), shape, page.hasTheirs(Difference.SCALAR_BESIDE_SQUARE)));
    }
    return shape.with(model.sum(parts));
  }

  /**
   * Returns the size, kind and rank of what is computed entry by entry from some arrays. Beside an
   * array of NumPy, the lists among them are replaced by arrays.
   */
  Array commonShape(List<Array> arrays) {
    boolean entrywise = false;
    for (Array array : arrays) {
      entrywise |= array.isEntrywise();
    }
    if (entrywise) {
      arrays.replaceAll(Array::asNumpy);
    }
    Array shape = arrays.get(0);
    boolean flat = false;
    boolean table = false;
    for (Array array : arrays) {
      boolean wins =
          array.isScalar() == shape.isScalar()
              ? array.rank().compareTo(shape.rank()) > 0
              : shape.isScalar();
      shape = wins ? array : shape;
      flat |= array.isFlat() && !array.isScalar();
      table |= isTable(array);
    }
    if (flat && table && entrywise) {
      throw new IllegalArgumentException(
          "an array of one dimension would be broadcast over one of two; give both the same size");
    }
    return new Array(
        shape.expression(),
        entrywise ? Kind.ENTRYWISE : Kind.MATRIX,
        table ? Rank.TWO : shape.rank());
  }

  /** Tells whether something has two dimensions in its own language, as np.matrix has too. */
  private boolean isTable(Array array) {
    return array.rank() == Rank.TWO
        && (array.isEntrywise()
            || (page.dialect() == Dialect.PYTHON && array.expression().isConstant()));
  }

  /** Gives a scalar the shape of a matrix; for a square one that could also mean the identity. */
  Expression spread(Array value, Node node, Array shape, boolean entrywise) {
    if (!value.isScalar() || shape.isScalar()) {
      return value.expression();
    }
    if (shape.isSquare() && !entrywise && !value.expression().isZero()) {
      Binding variable = evaluator.names.implicit(node);
      String size = "(" + shape.rows() + ")";
      throw page.error(
          node,
          "the scalar %s beside a %s matrix is ambiguous; %s"
              .formatted(
                  page.quote(node.unsigned()),
                  shape.size(),
                  variable != null && Character.isUpperCase(variable.name.charAt(0))
                      ? evaluator.undeclared.remedy(variable.name, shape.rows())
                      : "multiply it by eye" + size + " or by ones" + size));
    }
    return model.filled(shape.rows(), shape.columns(), value.expression());
  }

  /** Returns the product of the first so many factors. */
  Value product(Node.Product product, int count) {
    Value total = evaluator.value(product.parts().get(0));
    for (int k = 1; k < count; k++) {
      total = times(total, product, k, evaluator.value(product.parts().get(k)));
    }
    return total;
  }

  /** Multiplies the product of the first k factors by the next one. */
  Value times(Value total, Node.Product product, int k, Value factor) {
    Operator operator = product.operators().get(k - 1);
    Node right = product.parts().get(k);
    if (operator == Operator.UNWRITTEN) {
      checkUnwritten(total, product, k, factor);
    }
    Node left =
        k == 1
            ? product.parts().get(0)
            : new Node.Product(
                product.parts().subList(0, k),
                product.operators().subList(0, k - 1),
                product.from(),
                product.parts().get(k - 1).to());
    return apply(total, left, operator, factor, right);
  }

  private void checkUnwritten(Value total, Node.Product product, int k, Value factor) {
    Node node = product.parts().get(k);
    Array array = factor instanceof Array given && given.expression().isConstant() ? given : null;
    if (array == null && !(factor instanceof Multiple multiple && multiple.ofPi())) {
      return;
    }
    boolean index =
        array != null
            && (node instanceof Rows rows
                ? rows.rows().size() == 1
                : node instanceof Node.Group
                    && (array.isScalar() || node.unsigned() instanceof Node.Range));
    if (index && total instanceof Array matrix && !matrix.isScalar()) {
      throw page.error(
          node,
          "only a name takes an index; name the matrix first, as in M = A*X, or write * for a product");
    }
    if (k > 1 && product.operators().get(k - 2).divides()) {
      page.permit(
          array == null || array.isScalar()
              ? Difference.NUMBER_AFTER_DIVISOR
              : Difference.MATRIX_AFTER_DIVISOR,
          product);
    }
  }

  Value apply(Value first, Node left, Operator operator, Value second, Node right) {
    if (operator == Operator.UNDER) {
      return apply(
          reciprocal(evaluator.array(first, left), left, false),
          left,
          Operator.TIMES,
          second,
          right);
    }
    if (operator.divides()) {
      boolean entrywise = operator == Operator.ENTRYWISE_OVER;
      Array divisor = evaluator.array(second, right);
      if (!entrywise && !divisor.isScalar() && first instanceof Array array && array.isScalar()) {
        throw new IllegalArgumentException(
            "a scalar is divided by a matrix; write inv(...), or ./ for each entry");
      }
      return apply(
          first,
          left,
          entrywise || divisor.isScalar() ? Operator.ENTRYWISE_TIMES : Operator.TIMES,
          reciprocal(divisor, right, entrywise),
          right);
    }
    if (operator != Operator.KRONECKER && operator != Operator.INNER) {
      Value multiple = first instanceof Multiple ? scaled(first, second) : scaled(second, first);
      if (multiple != null) {
        return multiple;
      }
    }
    boolean inner = operator == Operator.INNER;
    Array a =
        evaluator.beside(first, left, inner && second instanceof Array array ? array.rows() : 1);
    Array b = evaluator.beside(second, right, inner ? a.rows() : 1);
    if (inner
        && a.isScalar()
        && b.isScalar()
        && (page.dialect() == Dialect.MAPLE
            || (a.expression().isConstant() && b.expression().isConstant()))) {
      throw new IllegalArgumentException(
          "angle brackets around two scalars are a vector in Maple; write [a; b], or a*b");
    }
    if (inner) {
      return inner(a, left, b, right);
    }
    if (operator == Operator.KRONECKER) {
      return kronecker(a, b);
    }
    if (operator == Operator.MATRIX_TIMES
        || (operator != Operator.ENTRYWISE_TIMES && !a.isScalar() && !b.isScalar())) {
      return matrixProduct(a, b, operator == Operator.MATRIX_TIMES);
    }
    if (a.isScalar() != b.isScalar() || a.isList() || b.isList()) {
      checkScaling(
          a.isScalar() && !a.isList() ? left : right,
          a.isScalar() && !a.isList() ? a : b,
          a.isScalar() && !a.isList() ? b : a,
          operator,
          Span.over(left, right));
    }
    List<Array> both = Arrays.asList(a, b);
    Array shape = commonShape(both);
    Expression x = both.get(0).expression();
    return shape.with(
        a.isScalar() || b.isScalar()
            ? x.times(both.get(1).expression())
            : x.timesEntrywise(both.get(1).expression()));
  }

  /** A multiple of pi may be a whole table of angles, and one of I has a scalar factor. */
  private static @Nullable Value scaled(Value value, Value factor) {
    return value instanceof Multiple multiple
            && factor instanceof Array array
            && (array.isScalar()
                ? multiple.ofPi() || array.rank() == Rank.UNSAID
                : multiple.ofPi()
                    && !array.isEntrywise()
                    && multiple.factor().rows() * multiple.factor().columns() == 1)
        ? multiple.with(multiple.factor().times(array.expression()))
        : null;
  }

  private void checkScaling(Node node, Array scalar, Array matrix, Operator operator, Span both) {
    if (matrix.isList() && operator == Operator.TIMES && isWhole(scalar) && !scalar.isEntrywise()) {
      page.permit(Difference.LIST_ARITHMETIC, both);
    }
    Binding variable = evaluator.names.implicit(node);
    if (variable != null && Character.isUpperCase(variable.name.charAt(0)) && !matrix.isScalar()) {
      Expression entries = matrix.expression();
      variable.scales |=
          !matrix.isSquare()
              || !entries.minus(entries.entry(0, 0).times(model.identity(matrix.rows()))).isZero();
    }
  }

  static boolean isWhole(Array scalar) {
    return scalar
        .expression()
        .rational()
        .filter(value -> value.denominator().equals(BigInteger.ONE))
        .isPresent();
  }

  private Array matrixProduct(Array first, Array second, boolean said) {
    boolean entrywise = first.isEntrywise() || second.isEntrywise();
    if (entrywise && !said) {
      throw new IllegalArgumentException(
          "* works entry by entry between arrays of NumPy or lists of Mathematica; write @ for the matrix product, or .*");
    }
    if ((first.isScalar() && first.rank() == Rank.UNSAID)
        || (second.isScalar() && second.rank() == Rank.UNSAID)) {
      throw new IllegalArgumentException(
          "one side is a scalar, but . and @ multiply matrices; declare it, or write *");
    }
    evaluator.hasComputed = true;
    Array a = second.isEntrywise() ? first.asNumpy() : first;
    Array b = first.isEntrywise() ? second.asNumpy() : second;
    if ((a.isFlat() && isTable(b) && !b.isEntrywise())
        || (b.isFlat() && isTable(a) && !a.isEntrywise())) {
      throw new IllegalArgumentException(
          "a matrix times an array of one dimension may be a row or a column; write both as arrays");
    }
    Array product =
        new Array((a.isFlat() ? a.expression().transpose() : a.expression()).times(b.expression()));
    Kind kind = entrywise ? Kind.ENTRYWISE : Kind.MATRIX;
    if (a.isFlat() != b.isFlat() && (!product.isScalar() || (a.isEntrywise() && b.isEntrywise()))) {
      return new Array(product.column(), kind, Rank.ONE);
    }
    return new Array(
        product.expression(),
        kind,
        a.isEntrywise() && b.isEntrywise() && a.rank() == Rank.TWO && b.rank() == Rank.TWO
            ? Rank.TWO
            : Rank.UNSAID);
  }

  Array kronecker(Array a, Array b) {
    boolean flat = a.isFlat() && b.isFlat() && page.dialect() == Dialect.PYTHON;
    if (!flat && ((a.isFlat() && a.isEntrywise()) || (b.isFlat() && b.isEntrywise()))) {
      throw new IllegalArgumentException(
          "the Kronecker product of a vector that is neither row nor column is ambiguous; write it as a matrix");
    }
    boolean entrywise = a.isEntrywise() || b.isEntrywise();
    return new Array(
        a.expression().kronecker(b.expression()),
        entrywise ? Kind.ENTRYWISE : Kind.MATRIX,
        flat ? Rank.ONE : entrywise ? Rank.TWO : Rank.UNSAID);
  }

  /** Returns the sum of conj(a) times b over all entries. */
  Array inner(Array a, Node left, Array b, Node right) {
    evaluator.names.requireDeclared(left);
    evaluator.names.requireDeclared(right);
    if (a.isScalar() != b.isScalar()) {
      throw new IllegalArgumentException(
          "the sizes " + a.size() + " and " + b.size() + " do not fit: they must be equal");
    }
    boolean vectors = a.isVector() && b.isVector();
    return new Array(
        (vectors ? a.column() : a.expression())
            .conjugate()
            .timesEntrywise(vectors ? b.column() : b.expression())
            .sum());
  }

  private Array reciprocal(Array divisor, Node node, boolean entrywise) {
    if (!divisor.expression().isConstant()) {
      throw page.error(
          node,
          divisor.expression().hasIndeterminates()
              ? DIVIDES_BY_VARIABLE
              : "division by "
                  + page.quote(node)
                  + ", which holds a variable, is not linear; write inv_pos or quad_over_lin where it is positive"
                  + evaluator.undeclared.hint(node));
    }
    if (entrywise || divisor.isScalar()) {
      return evaluator.eachEntry(divisor, entry -> entry.power(INVERSE));
    }
    page.permit(Difference.DIVISION_BY_MATRIX, node);
    return divisor.with(divisor.expression().power(INVERSE));
  }

  /** Combines the entries of two matrices of one size, or of a matrix and a scalar. */
  Array pairwise(Array a, Array b, BinaryOperator<Expression> function) {
    List<Array> both = Arrays.asList(a, b);
    Array shape = commonShape(both);
    if (shape.isScalar()) {
      return shape.with(function.apply(a.expression(), b.expression()));
    }
    List<List<Expression>> entries = new ArrayList<>();
    for (Array array : both) {
      if (!array.isScalar()
          && (array.rows() != shape.rows() || array.columns() != shape.columns())) {
        throw new IllegalArgumentException(
            "the sizes " + a.size() + " and " + b.size() + " do not fit: they must be equal");
      }
      entries.add(
          array.isScalar()
              ? Collections.nCopies(shape.count(), array.expression())
              : evaluator.entries(array.expression()));
    }
    List<Expression> results =
        IntStream.range(0, shape.count())
            .mapToObj(k -> function.apply(entries.get(0).get(k), entries.get(1).get(k)))
            .toList();
    return shape.with(evaluator.row(results).reshape(shape.rows(), shape.columns()));
  }
}
