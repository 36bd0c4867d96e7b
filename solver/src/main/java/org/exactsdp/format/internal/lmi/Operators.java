package org.exactsdp.format.internal.lmi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.exactsdp.Expression;
import org.exactsdp.Rational;
import org.exactsdp.format.internal.lexer.Usage.Trait;
import org.exactsdp.format.internal.scope.Context;
import org.exactsdp.format.internal.scope.Scope.Binding;
import org.exactsdp.format.internal.scope.Slips;
import org.exactsdp.format.internal.scope.Value;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Conditions;
import org.exactsdp.format.internal.scope.Value.Multiple;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Node.Operator;

/** Sums, products and powers, where the systems that we read agree on them. */
final class Operators {
  private final Evaluator evaluator;
  private final Context reading;

  Operators(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.reading = evaluator.reading;
  }

  Value sum(List<Value> terms, List<Node> nodes) {
    Array shape = null;
    int multiples = 0;
    for (Value term : terms) {
      if (term instanceof Conditions) {
        return evaluator.relations.joined(terms, nodes);
      }
      multiples +=
          term instanceof Multiple multiple
                  && terms.get(0) instanceof Multiple first
                  && multiple.ofPi() == first.ofPi()
              ? 1
              : 0;
      shape = shape == null && term instanceof Array array && !array.isScalar() ? array : shape;
    }
    if (multiples == terms.size()) {
      return ((Multiple) terms.get(0))
          .with(reading.model.sum(terms.stream().map(term -> ((Multiple) term).factor()).toList()));
    }
    List<Expression> parts = new ArrayList<>(terms.size());
    int marks = 0;
    for (int k = 0; k < terms.size(); k++) {
      Array term =
          evaluator.beside(
              terms.get(k), nodes.get(k), shape != null && shape.isSquare() ? shape.rows() : 1);
      marks |= term.marks() & ~Array.IDENTITY;
      parts.add(
          shape == null
              ? term.expression()
              : spread(term, nodes.get(k), shape, reading.usage.has(Trait.MATLAB)));
    }
    return new Array(reading.model.sum(parts), marks);
  }

  /** Gives a scalar the shape of a matrix; for a square one that could also mean the identity. */
  Expression spread(Array value, Node node, Array shape, boolean entrywise) {
    if (!value.isScalar() || shape.isScalar()) {
      return value.expression();
    }
    if (shape.isSquare() && !entrywise && !value.expression().isZero()) {
      Node bare = node instanceof Node.Negation negation ? negation.operand() : node;
      Optional<String> slip =
          bare instanceof Name name
              ? Slips.undeclared(evaluator.scope, name.text(), shape)
              : Optional.empty();
      throw reading.error(
          node,
          "the scalar "
              + reading.quote(bare)
              + " beside a "
              + shape.size()
              + " matrix is ambiguous; "
              + slip.orElse(
                  "multiply it by eye(" + shape.rows() + ") or by ones(" + shape.rows() + ")"));
    }
    return reading.model.filled(shape.rows(), shape.columns(), value.expression());
  }

  /** Returns the product of the first factor and so many more. */
  Value product(Node.Product product, int more) {
    Value total = evaluator.value(product.first());
    Node left = product.first();
    for (int k = 0; k < more; k++) {
      Node.Factor factor = product.rest().get(k);
      Value operand = evaluator.value(factor.operand());
      if (factor.operator() == Operator.UNWRITTEN) {
        checkUnwritten(
            total,
            factor.operand(),
            operand,
            k > 0 && product.rest().get(k - 1).operator() == Operator.OVER,
            product);
      }
      total = apply(total, left, factor, operand);
      left =
          new Node.Product(
              product.first(),
              product.rest().subList(0, k + 1),
              product.from(),
              factor.operand().to());
    }
    return total;
  }

  private void checkUnwritten(
      Value left, Node node, Value operand, boolean afterDivisor, Node whole) {
    boolean constant =
        operand instanceof Multiple multiple
            ? multiple.ofPi()
            : operand instanceof Array array && array.expression().isConstant() && array.isVector();
    if (!constant) {
      return;
    }
    boolean bracketed =
        node instanceof Node.Rows rows
            ? rows.rows().size() == 1
            : reading.charAt(node.from() - 1) == '('
                && operand instanceof Array array
                && array.isScalar();
    if (bracketed && left instanceof Array array && !array.isScalar()) {
      throw reading.error(
          node,
          "only a name takes an index; name the matrix first, as in M = A*X, or write * for a product");
    }
    if (afterDivisor && !(operand instanceof Array array && !array.isScalar())) {
      if (node instanceof Node.Call || operand instanceof Multiple || reading.script) {
        throw reading.error(
            whole,
            reading.quote(whole)
                + " is ambiguous; put the whole divisor in brackets, or write * after it");
      }
      reading.note(
          whole.from(), reading.quote(whole) + " is read as (a/b)*c, where Julia has a/(b*c)");
    }
  }

  Value apply(Value total, Node left, Node.Factor factor, Value operand) {
    Node right = factor.operand();
    Operator operator = factor.operator();
    boolean divides = operator == Operator.OVER || operator == Operator.ENTRYWISE_OVER;
    if (divides) {
      operand = reciprocal(evaluator.array(operand, right), right, operator);
    }
    if (operator != Operator.KRONECKER && operator != Operator.INNER) {
      if (total instanceof Multiple multiple
          && operand instanceof Array array
          && isBareScalar(array)) {
        return multiple.with(multiple.factor().times(array.expression()));
      }
      if (operand instanceof Multiple multiple
          && total instanceof Array array
          && isBareScalar(array)) {
        return multiple.with(multiple.factor().times(array.expression()));
      }
    }
    int size = operator == Operator.INNER && operand instanceof Array array ? array.rows() : 1;
    Array a = evaluator.beside(total, left, size);
    Array b = evaluator.beside(operand, right, operator == Operator.INNER ? a.rows() : 1);
    try {
      return switch (operator) {
        case KRONECKER -> both(a, b, a.expression().kronecker(b.expression()));
        case INNER -> inner(a, left, b, right);
        case ENTRYWISE_TIMES, ENTRYWISE_OVER ->
            new Array(
                a.expression().timesEntrywise(b.expression()),
                (a.marks() | b.marks()) & ~Array.IDENTITY);
        default -> times(a, left, b, right, operator == Operator.MATRIX_TIMES);
      };
    } catch (IllegalArgumentException misfit) {
      if (a.expression().isConstant() || b.expression().isConstant()) {
        throw misfit;
      }
      throw reading.error(
          left,
          reading.quote(left)
              + " and "
              + reading.quote(right)
              + " both hold a variable, so their product is not linear"
              + Slips.productHint(evaluator.scope, left, right));
    }
  }

  private static boolean isBareScalar(Array array) {
    return array.isScalar() && !array.has(Array.BOXED);
  }

  private static Array both(Array a, Array b, Expression result) {
    return new Array(result, (a.marks() | b.marks()) & Array.SYSTEM);
  }

  private Array times(Array a, Node left, Array b, Node right, boolean ofMatrices) {
    if (a.isScalar() || b.isScalar()) {
      if (ofMatrices && (isBareScalar(a) || isBareScalar(b))) {
        throw reading.error(
            left,
            reading.quote(isBareScalar(a) ? left : right)
                + " is a scalar, but . and @ multiply matrices; declare it, or write *");
      }
      Array matrix = a.isScalar() ? b : a;
      if (!matrix.isScalar() && !matrix.has(Array.IDENTITY)) {
        evaluator.scope.markScaling(a.isScalar() ? left : right);
      }
      return new Array(a.expression().times(b.expression()), a.marks() | b.marks());
    }
    if (!ofMatrices && (a.has(Array.ENTRYWISE) || b.has(Array.ENTRYWISE))) {
      throw reading.error(
          left,
          "between arrays of NumPy or lists of Mathematica, * works entry by entry; write @ for the matrix product, or .*");
    }
    reading.markComputing();
    Expression product =
        (a.has(Array.FLAT) ? a.expression().transpose() : a.expression()).times(b.expression());
    Array result = both(a, b, product);
    boolean flat =
        (a.has(Array.FLAT) || b.has(Array.FLAT)) && !result.isScalar() && result.isVector();
    return flat ? new Array(result.column(), result.marks() | Array.FLAT) : result;
  }

  /** Returns the sum of conj(a) times b over all entries. */
  Array inner(Array a, Node left, Array b, Node right) {
    evaluator.references.refuseUndeclared(left);
    evaluator.references.refuseUndeclared(right);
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

  private Array reciprocal(Array divisor, Node node, Operator operator) {
    if (!divisor.expression().isConstant()) {
      throw reading.error(
          node, "division by " + reading.quote(node) + ", which holds a variable, is not linear");
    }
    if (!divisor.isScalar() && operator == Operator.OVER) {
      throw reading.error(
          node,
          "division by the matrix "
              + reading.quote(node)
              + " is ambiguous; write *inv(...), or ./ for each entry");
    }
    return eachEntry(divisor, entry -> entry.power(Rational.of(-1)));
  }

  Array eachEntry(Array array, UnaryOperator<Expression> change) {
    if (array.isScalar() || array.isEmpty()) {
      return array.isEmpty() ? array : array.with(change.apply(array.expression()));
    }
    List<Expression> entries = evaluator.entries(array).stream().map(change).toList();
    return array.with(
        reading.model.blocks(List.of(entries)).reshape(array.rows(), array.columns()));
  }

  Value power(Node.Power power) {
    if (power.base() instanceof Name name
        && name.origin() == Node.Origin.SUFFIX
        && reading.script) {
      throw reading.error(
          power, "an imaginary number under a power is ambiguous; put it in brackets");
    }
    if (power.base() instanceof Name name
        && name.text().equalsIgnoreCase("e")
        && evaluator.scope.find(name.text()) == null
        && !reading.quote(power.exponent()).matches("'([TH]|\\d+)'")) {
      Name exp = new Name("exp", Node.Origin.SYMBOL, name.from(), name.to());
      return evaluator.value(
          new Node.Call(exp, List.of(power.exponent()), false, power.from(), power.to()));
    }
    Array base = evaluator.array(power.base());
    if (power.exponent() instanceof Name name && name.text().matches("[TH]")) {
      Binding binding = evaluator.scope.find(name.text());
      if (binding == null
          || binding.isVariable()
          || binding.isMatrix()
          || (base.isVector() && !base.isScalar())) {
        return transposed(base, power.base(), name.text().equals("H"));
      }
      if (!base.isScalar()) {
        throw reading.error(
            power,
            reading.quote(power)
                + " may be a power or a transpose; write ' for a transpose, or rename "
                + name.text());
      }
    }
    Array exponent = evaluator.array(power.exponent());
    if (!exponent.expression().isConstant() || !exponent.isScalar()) {
      String written = power.exponent() instanceof Name name ? name.text() : "";
      String glued =
          written.matches("T_.*|\u0393|Gamma")
              ? "; write partial_transpose(M, [2 2], 2)"
              : written.matches("[TH].+")
                  ? "; put a space after a transpose"
                  : Slips.hint(evaluator.scope);
      throw reading.error(
          power,
          "the power "
              + reading.quote(power)
              + " is not linear, as its exponent is not a number"
              + glued);
    }
    Rational value =
        exponent
            .expression()
            .rational()
            .orElseThrow(
                () -> reading.error(power, reading.quote(power) + " needs a rational exponent"));
    if (base.isScalar() || power.entrywise()) {
      return eachEntry(base, entry -> entry.power(value));
    }
    if (base.has(Array.ENTRYWISE) && !value.equals(Rational.ONE)) {
      throw reading.error(
          power,
          "in NumPy and Mathematica a power works entry by entry; write .^ for that, or A @ A");
    }
    return base.with(base.expression().power(value));
  }

  Array transposed(Array matrix, Node node, boolean conjugate) {
    evaluator.references.refuseUndeclared(node);
    if (node instanceof Node.Numeral numeral
        && numeral.value().equals(Rational.ONE)
        && !numeral.imaginary()) {
      throw reading.error(
          node, "1 is a number here, and no vector of ones; write sum(x), or ones(1, n)");
    }
    reading.markComputing();
    Expression turned = conjugate ? matrix.expression().adjoint() : matrix.expression().transpose();
    if (matrix.has(Array.FLAT) && matrix.has(Array.FROM_ZERO | Array.ENTRYWISE)) {
      return matrix.with(turned.transpose());
    }
    return new Array(turned, matrix.marks() & ~Array.FLAT);
  }
}
