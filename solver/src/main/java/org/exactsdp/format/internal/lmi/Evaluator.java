package org.exactsdp.format.internal.lmi;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.exactsdp.Expression;
import org.exactsdp.LimitException;
import org.exactsdp.Model;
import org.exactsdp.Rational;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.dialect.Difference;
import org.exactsdp.format.internal.dialect.Difference.Meaning;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.scope.Binding;
import org.exactsdp.format.internal.scope.Binding.Role;
import org.exactsdp.format.internal.scope.Scope;
import org.exactsdp.format.internal.scope.UndeclaredVariables;
import org.exactsdp.format.internal.scope.Value;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Constraints;
import org.exactsdp.format.internal.scope.Value.Multiple;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Call;
import org.exactsdp.format.internal.syntax.Node.Chain;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Node.Numeral;
import org.exactsdp.format.internal.syntax.Node.Rows;
import org.exactsdp.format.internal.syntax.Survey;

/** Gives expressions their values, and puts what the model refuses in the author's terms. */
final class Evaluator {
  /** The rounds of all loops and sums together, and the length of a range. */
  private static final int MOST_ROUNDS = 1_000_000;

  final Page page;
  final Survey survey;
  final WorkMeter meter;
  final Model model;
  final Scope scope;
  final UndeclaredVariables undeclared;
  final Names names;
  final Indexing indexing;
  final Arithmetic arithmetic;
  final Relations relations;

  /** Whether the text has done more than list its entries, so far. */
  boolean hasComputed;

  private long rounds;

  /** With {@code ofPolynomials}, every name is an indeterminate. */
  Evaluator(Page page, Survey survey, WorkMeter meter, Model model, boolean ofPolynomials) {
    this.page = page;
    this.survey = survey;
    this.meter = meter;
    this.model = model;
    hasComputed = survey.computes();
    scope = new Scope(page, model);
    undeclared = new UndeclaredVariables(page, scope);
    names = new Names(this, ofPolynomials);
    indexing = new Indexing(this);
    arithmetic = new Arithmetic(this);
    relations = new Relations(this);
  }

  Value value(Node node) {
    meter.accept(3);
    try {
      return evaluate(node);
    } catch (IllegalArgumentException misfit) {
      throw located(node, misfit);
    }
  }

  /** Does something to the model, on behalf of a part of the text. */
  void at(Span part, Runnable action) {
    try {
      action.run();
    } catch (IllegalArgumentException misfit) {
      throw located(part, misfit);
    }
  }

  private InputException located(Span part, IllegalArgumentException misfit) {
    String cause = String.valueOf(misfit.getMessage());
    boolean ofVariables = cause.matches(".*(linear|convex|symmetric|Hermitian|multiple of).*");
    String hint = ofVariables ? undeclared.hint(part) : "";
    if (hint.isEmpty() && cause.contains("not symmetric")) {
      hint = "; declare its variables symmetric, or write .>= to bound each entry";
    }
    return page.error(part, "in " + page.quote(part) + ", " + cause + hint);
  }

  private Value evaluate(Node node) {
    if (node instanceof Numeral numeral) {
      names.checkTail(numeral);
      hasComputed |= numeral.imaginary();
      Expression number = page.source().rounded().constant(numeral.value(), model);
      return new Array(numeral.imaginary() ? number.times(model.imaginaryUnit()) : number);
    } else if (node instanceof Name name) {
      return names.value(name);
    } else if (node instanceof Node.Product product) {
      return arithmetic.product(product, product.parts().size());
    } else if (node instanceof Node.Sum) {
      List<Value> terms = new ArrayList<>(node.parts().size());
      for (Node term : node.parts()) {
        terms.add(value(term));
      }
      return arithmetic.sum(terms, node.parts());
    } else if (node instanceof Node.Negation) {
      Value operand = value(node.parts().get(0));
      if (operand instanceof Multiple multiple) {
        return multiple.with(multiple.factor().negate());
      }
      Array array = array(operand, node);
      return array.with(array.expression().negate());
    } else if (node instanceof Node.Group) {
      return value(node.parts().get(0));
    } else if (node instanceof Call call) {
      return names.isFunction(call)
          ? Functions.value(new Arguments(this, call))
          : indexing.value(call);
    } else if (node instanceof Node.Power power) {
      return new Powers(this).power(power);
    } else if (node instanceof Rows rows) {
      return new BlockMatrix(this, rows).value();
    } else if (node instanceof Chain chain) {
      return relations.constraints(chain);
    } else if (node instanceof Node.Range range && !range.parts().isEmpty()) {
      return range(range);
    } else if (node instanceof Node.Logical logical
        && logical.connective() == Node.Connective.AND) {
      return relations.joined(node.parts().stream().map(this::value).toList(), node.parts());
    }
    throw page.error(
        node,
        page.quote(node)
            + (node instanceof Node.Series
                ? " needs sum(...) around it"
                : node instanceof Node.Logical
                    ? " is a condition, which stands only after if; write 1 - A for the complement of A"
                    : " is not a number or a matrix"));
  }

  private Value range(Node.Range range) {
    if (range.parts().get(1) instanceof Node.Quoted tag
        && value(range.parts().get(0)) instanceof Constraints tagged) {
      return Constraints.of(
          () -> model.labelled(tag.text(), page.line(range.from()), tagged::impose));
    }
    Expression row = row(values(range));
    return new Array(page.hasTheirs(Difference.ONE_DIMENSION) ? row.transpose() : row);
  }

  /** Adds up a term over the values of its counters. */
  Value series(Node.Series series) {
    List<Value> terms = new ArrayList<>(List.of(new Array(number(0))));
    Node term = series.term();
    List<Node> ends = series.values().parts();
    if (series.maple()
        && rational(ends.get(0)).subtract(rational(ends.get(1))).compareTo(Rational.ONE) > 0) {
      throw page.error(
          series, "Maple negates a sum whose range runs backwards; write its ends in order");
    }
    count(
        series.counter(),
        values(series.values()),
        Meaning.OURS,
        () -> terms.add(term instanceof Node.Series inner ? series(inner) : value(term)));
    return arithmetic.sum(terms, Collections.nCopies(terms.size(), term));
  }

  /** Runs an action for each value of a counter, which hides a definition of the same name. */
  void count(Name counter, List<Expression> values, Meaning afterwards, Runnable action) {
    rounds += values.size();
    requireRounds(rounds);
    Binding hidden = scope.find(counter.text());
    if (hidden != null && hidden.isVariable()) {
      throw page.error(
          counter,
          "%s is a variable since line %s; choose another name for the counter"
              .formatted(counter.text(), page.line(hidden.where.from())));
    }
    for (Expression value : values) {
      scope.bind(
          Scope.Spelling.of(counter.text()),
          new Array(value),
          afterwards == Meaning.THEIRS ? Role.ASSIGNED : Role.COUNTER,
          counter);
      action.run();
    }
    if (afterwards != Meaning.THEIRS || values.isEmpty()) {
      scope.release(counter.text(), afterwards == Meaning.OURS ? hidden : null, counter);
    }
  }

  private static void requireRounds(long count) {
    if (count > MOST_ROUNDS) {
      throw new LimitException(
          "the number of rounds of loops and ranges is past the limit of " + MOST_ROUNDS);
    }
  }

  /** Returns the entries of a range or of a constant vector. */
  List<Expression> values(Node node) {
    if (!(node instanceof Node.Range) || node.parts().isEmpty()) {
      return values(array(node), node);
    }
    List<Node> parts = node.parts();
    Rational first = rational(parts.get(0));
    Rational step = parts.size() == 3 ? rational(parts.get(1)) : Rational.ONE;
    if (step.isZero()) {
      throw page.error(node, "the step of a range cannot be 0");
    }
    Rational steps = rational(parts.get(parts.size() - 1)).subtract(first).divide(step);
    BigInteger count =
        steps.signum() < 0
            ? BigInteger.ZERO
            : steps.numerator().divide(steps.denominator()).add(BigInteger.ONE);
    requireRounds(count.min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue());
    meter.accept(
        count.longValue() * (4 + (first.toString().length() + step.toString().length()) / 2));
    List<Expression> entries = new ArrayList<>();
    for (Rational value = first; entries.size() < count.intValue(); value = value.add(step)) {
      entries.add(model.constant(value));
    }
    return entries;
  }

  List<Expression> values(Array vector, Node node) {
    if (!vector.expression().isConstant() || !(vector.isVector() || vector.count() == 0)) {
      throw page.error(
          node,
          "%s must be a range or a vector of numbers%s"
              .formatted(
                  page.quote(node),
                  vector.expression().isConstant()
                      ? "; for the rows of a matrix E, write for k = 1:size(E, 1)"
                      : undeclared.withoutValue(node)));
    }
    return entries(vector.expression());
  }

  /** Returns the entries, column after column. */
  List<Expression> entries(Expression matrix) {
    int rows = matrix.rows();
    int count = rows * matrix.columns();
    meter.accept(8L * count);
    List<Expression> entries = new ArrayList<>(count);
    for (int k = 0; k < count; k++) {
      entries.add(count == 1 ? matrix : matrix.entry(k % rows, k / rows));
    }
    return entries;
  }

  Expression row(List<Expression> entries) {
    return entries.isEmpty() ? zeros(1, 0) : model.blocks(List.of(entries));
  }

  Array eachEntry(Array array, UnaryOperator<Expression> change) {
    return array.with(
        array.isScalar()
            ? change.apply(array.expression())
            : row(entries(array.expression()).stream().map(change).toList())
                .reshape(array.rows(), array.columns()));
  }

  Expression number(long value) {
    return model.constant(Rational.of(value));
  }

  Expression zeros(int rows, int columns) {
    return model.filled(rows, columns, number(0));
  }

  Array array(Node node) {
    return array(value(node), node);
  }

  /** Returns a value as a matrix or a scalar, which it must be where it stands. */
  Array array(Value value, Span where) {
    if (value instanceof Multiple multiple) {
      return new Array(multiple.factor().times(names.asVariable(multiple, where)));
    }
    if (!(value instanceof Array array)) {
      throw page.error(
          where,
          "%s is not a number or a matrix%s"
              .formatted(
                  page.quote(where),
                  value instanceof Constraints
                      ? ", but a relation; is a bracket not closed?"
                      : ""));
    }
    return array;
  }

  /** Returns a value as {@link #array} does, but a multiple of I as the identity of some size. */
  Array beside(Value value, Span where, int size) {
    if (size > 1 && value instanceof Multiple multiple && !multiple.ofPi()) {
      hasComputed = true;
      return new Array(multiple.factor().times(model.identity(size)));
    }
    return array(value, where);
  }

  Rational rational(Node node) {
    return rational(array(node).expression(), node);
  }

  Rational rational(Expression value, Span where) {
    Optional<Rational> number = value.rational();
    if (number.isEmpty()) {
      throw page.error(
          where, page.quote(where) + " must be a rational number" + undeclared.withoutValue(where));
    }
    return number.get();
  }

  int whole(Node node) {
    return whole(array(node).expression(), node);
  }

  int whole(Expression value, Span where) {
    Rational number = value.rational().orElse(null);
    if (number == null || !number.denominator().equals(BigInteger.ONE)) {
      throw page.error(
          where, page.quote(where) + " must be a whole number" + undeclared.withoutValue(where));
    }
    if (number.numerator().bitLength() > 30) {
      throw new LimitException("a size or an index is past the limit of " + (1 << 30));
    }
    return number.numerator().intValue();
  }

  int[] wholes(List<Expression> values, Span where) {
    int[] wholes = new int[values.size()];
    for (int k = 0; k < wholes.length; k++) {
      wholes[k] = whole(values.get(k), where);
    }
    return wholes;
  }
}
