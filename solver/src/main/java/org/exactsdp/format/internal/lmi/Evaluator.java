package org.exactsdp.format.internal.lmi;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.exactsdp.Expression;
import org.exactsdp.LimitException;
import org.exactsdp.Rational;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.scope.Context;
import org.exactsdp.format.internal.scope.Scope;
import org.exactsdp.format.internal.scope.Scope.Binding;
import org.exactsdp.format.internal.scope.Scope.Role;
import org.exactsdp.format.internal.scope.Scope.Spelling;
import org.exactsdp.format.internal.scope.Slips;
import org.exactsdp.format.internal.scope.Value;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Conditions;
import org.exactsdp.format.internal.scope.Value.Multiple;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Name;

/** Gives expressions their values, and puts what the model refuses in the author's terms. */
final class Evaluator {
  /** The rounds of all loops and sums together, and the length of a range. */
  static final int MOST_ROUNDS = 1_000_000;

  final Context reading;
  final Scope scope;
  final References references;
  final Operators operators;
  final Relations relations;
  private long rounds;

  Evaluator(Context reading, Scope scope) {
    this.reading = reading;
    this.scope = scope;
    references = new References(this);
    operators = new Operators(this);
    relations = new Relations(this);
  }

  Value value(Node node) {
    reading.spend(3);
    try {
      return evaluate(node);
    } catch (IllegalArgumentException misfit) {
      throw located(node, misfit);
    }
  }

  InputException located(Node node, IllegalArgumentException misfit) {
    String cause = String.valueOf(misfit.getMessage());
    return reading.error(
        node,
        "in "
            + reading.quote(node)
            + ", "
            + cause
            + (cause.contains("linear") || cause.contains("symmetric")
                ? Slips.hint(scope, node)
                : ""));
  }

  private Value evaluate(Node node) {
    if (node instanceof Node.Numeral numeral) {
      Expression number = reading.page.source().rounded().constant(numeral.value(), reading.model);
      if (numeral.imaginary()) {
        reading.markComputing();
      }
      return new Array(numeral.imaginary() ? number.times(reading.model.imaginaryUnit()) : number);
    } else if (node instanceof Name name) {
      return references.name(name);
    } else if (node instanceof Node.Product product) {
      return operators.product(product, product.rest().size());
    } else if (node instanceof Node.Sum sum) {
      List<Value> terms = new ArrayList<>(sum.terms().size());
      for (Node term : sum.terms()) {
        terms.add(value(term));
      }
      return operators.sum(terms, sum.terms());
    } else if (node instanceof Node.Negation negation) {
      Value operand = value(negation.operand());
      if (operand instanceof Multiple multiple) {
        return multiple.with(multiple.factor().negate());
      }
      Array array = array(operand, negation.operand());
      return array.with(array.expression().negate());
    } else if (node instanceof Node.Call call) {
      return references.call(call);
    } else if (node instanceof Node.Power power) {
      return operators.power(power);
    } else if (node instanceof Node.Rows rows) {
      return new Literal(this, rows).value();
    } else if (node instanceof Node.Chain chain) {
      return relations.conditions(chain);
    } else if (node instanceof Node.Range range && !range.parts().isEmpty()) {
      List<Expression> entries = values(range);
      return new Array(
          entries.isEmpty()
              ? reading.model.filled(1, 0, reading.number(0))
              : reading.model.blocks(List.of(entries)));
    } else if (node instanceof Node.Series series && series.from() < series.term().from()) {
      return series(series);
    }
    throw reading.error(
        node,
        reading.quote(node)
            + (node instanceof Node.Series
                ? " needs sum(...) around it"
                : " is not a number or a matrix"));
  }

  Value series(Node.Series series) {
    List<Value> terms = new ArrayList<>(List.of(new Array(reading.number(0))));
    Node term = series.term();
    forEach(
        series.counter(),
        series.values(),
        () -> terms.add(term instanceof Node.Series inner ? series(inner) : value(term)));
    return operators.sum(terms, Collections.nCopies(terms.size(), term));
  }

  void forEach(Name counter, Node values, Runnable action) {
    List<Expression> all = values(values);
    rounds += all.size();
    requireRounds(rounds);
    scope.count(counter, all, action);
  }

  private static void requireRounds(long count) {
    if (count > MOST_ROUNDS) {
      throw new LimitException(
          "the number of rounds of loops and ranges is past the limit of " + MOST_ROUNDS);
    }
  }

  /** Returns the entries of a range or of a constant vector. */
  List<Expression> values(Node node) {
    if (node instanceof Node.Range range && !range.parts().isEmpty()) {
      List<Node> parts = range.parts();
      Rational first = rational(parts.get(0));
      Rational step = parts.size() == 3 ? rational(parts.get(1)) : Rational.ONE;
      Rational span = rational(parts.get(parts.size() - 1)).subtract(first);
      if (step.isZero()) {
        throw reading.error(node, "the step of a range cannot be 0");
      }
      Rational steps = span.divide(step);
      BigInteger count =
          steps.signum() < 0
              ? BigInteger.ZERO
              : steps.numerator().divide(steps.denominator()).add(BigInteger.ONE);
      requireRounds(count.min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue());
      reading.spend(
          count.longValue() * (4 + (first.toString().length() + step.toString().length()) / 2));
      List<Expression> entries = new ArrayList<>();
      for (Rational value = first; entries.size() < count.intValue(); value = value.add(step)) {
        entries.add(reading.model.constant(value));
      }
      return entries;
    }
    Array array = array(node);
    if (!array.expression().isConstant() || !(array.isVector() || array.isEmpty())) {
      throw reading.error(
          node,
          reading.quote(node)
              + " must be a range or a vector of numbers"
              + (array.expression().isConstant()
                  ? "; for the rows of a matrix E, write for k = 1:size(E, 1)"
                  : unknown(node)));
    }
    return entries(array);
  }

  /** Returns the entries, column after column. */
  List<Expression> entries(Array array) {
    Expression column = array.column();
    reading.spend(8L * column.rows());
    List<Expression> entries = new ArrayList<>();
    for (int k = 0; k < column.rows(); k++) {
      entries.add(column.entry(k, 0));
    }
    return entries;
  }

  Array array(Node node) {
    return array(value(node), node);
  }

  /** Returns a value as a matrix or a scalar, which it must be where it stands. */
  Array array(Value value, Node node) {
    if (value instanceof Array array) {
      return array;
    }
    if (!(value instanceof Multiple multiple)) {
      throw reading.error(
          node,
          reading.quote(node)
              + " is not a number or a matrix"
              + (value instanceof Conditions
                  ? ", but a constraint; is a bracket not closed?"
                  : ""));
    }
    if (multiple.ofPi()) {
      throw reading.error(
          node,
          reading.quote(node)
              + " is not a rational or algebraic number; pi can only stand in cos, sin, tan and exp");
    }
    Array variable = array(scope.resolve(Spelling.of("I"), multiple.symbol()), node);
    try {
      return new Array(multiple.factor().times(variable.expression()));
    } catch (IllegalArgumentException misfit) {
      throw located(node, misfit);
    }
  }

  /** Returns a value as {@link #array} does, but a multiple of I as the identity of some size. */
  Array beside(Value value, Node node, int size) {
    if (size > 1 && value instanceof Multiple multiple && !multiple.ofPi()) {
      reading.markComputing();
      return new Array(multiple.factor().times(reading.model.identity(size)), Array.IDENTITY);
    }
    return array(value, node);
  }

  Rational rational(Node node) {
    return rational(array(node).expression(), node);
  }

  Rational rational(Expression value, Node node) {
    return value
        .rational()
        .orElseThrow(
            () ->
                reading.error(
                    node, reading.quote(node) + " must be a rational number" + unknown(node)));
  }

  int whole(Node node) {
    return whole(array(node).expression(), node);
  }

  int whole(Expression value, Node node) {
    Rational number = value.rational().orElse(null);
    if (number == null || !number.denominator().equals(BigInteger.ONE)) {
      throw reading.error(node, reading.quote(node) + " must be a whole number" + unknown(node));
    }
    if (number.numerator().bitLength() > 30) {
      throw new LimitException("a size or an index is past the limit of " + (1 << 30));
    }
    return number.numerator().intValue();
  }

  int[] wholes(Node node) {
    return values(node).stream().mapToInt(value -> whole(value, node)).toArray();
  }

  /** Names the variable that has just arisen where a number is needed. */
  private String unknown(Node node) {
    for (Binding binding : scope.all()) {
      if (binding.role == Role.IMPLICIT
          && binding.where.from() >= node.from()
          && binding.where.to() <= node.to()) {
        return ", but " + binding.name + " has no value; define it above, or put this in a loop";
      }
    }
    return node instanceof Node.Sum ? "; write * for a product" : "";
  }
}
