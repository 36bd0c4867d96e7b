package org.exactsdp.format.internal.lmi;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.exactsdp.Expression;
import org.exactsdp.LimitException;
import org.exactsdp.Model;
import org.exactsdp.Rational;
import org.exactsdp.format.internal.lexer.Usage.Trait;
import org.exactsdp.format.internal.scope.Context;
import org.exactsdp.format.internal.scope.Value;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Conditions;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.text.InputLimits;
import org.jspecify.annotations.Nullable;

/** Turns relations into constraints: semidefinite between square matrices, else entry by entry. */
final class Relations {
  /** Up to this size, a text that only lists entries gets one equation for each, even 0 == 0. */
  private static final int LISTED_ROWS = 200;

  private final Evaluator evaluator;
  private final Context reading;
  private final Model model;
  private boolean cvxEntrywise;
  private @Nullable Node plainOrder;
  private boolean curlyOrder;

  Relations(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.reading = evaluator.reading;
    this.model = reading.model;
  }

  /** Outside CVX's sdp mode, inequalities between square matrices hold entry by entry. */
  void beginCvx(boolean semidefinite) {
    cvxEntrywise = !semidefinite;
  }

  Conditions joined(List<Value> lists, List<Node> nodes) {
    List<Runnable> all = new ArrayList<>();
    for (int k = 0; k < lists.size(); k++) {
      if (lists.get(k) instanceof Conditions conditions) {
        reading.spend(conditions.each().size() / 16);
        all.addAll(conditions.each());
      } else if (!(lists.get(k) instanceof Array array && array.isEmpty())) {
        throw reading.error(
            nodes.get(k),
            reading.quote(nodes.get(k))
                + " stands among constraints, but has no relation; is a bracket not closed?");
      }
    }
    if (all.size() > InputLimits.COUNT) {
      throw new LimitException(
          "the number of constraints is past the limit of " + InputLimits.COUNT);
    }
    return new Conditions(all);
  }

  Conditions conditions(Node.Chain chain) {
    List<Node> sides = chain.sides();
    if (chain.signs().equals(List.of("=="))
        && sides.get(1) instanceof Node.Call cone
        && cone.name().text().matches("(hermitian_)?semidefinite")) {
      return new Conditions(List.of(cvxCone(chain, cone)));
    }
    List<Runnable> each = new ArrayList<>();
    Value left = evaluator.value(sides.get(0));
    for (int k = 0; k < chain.signs().size(); k++) {
      Value right = evaluator.value(sides.get(k + 1));
      each.add(condition(left, chain.signs().get(k), right, sides.get(k), sides.get(k + 1)));
      left = right;
    }
    return new Conditions(each);
  }

  private Runnable cvxCone(Node.Chain chain, Node.Call cone) {
    Array matrix = evaluator.array(chain.sides().get(0));
    if (cone.arguments().size() != 1 || evaluator.whole(cone.arguments().get(0)) != matrix.rows()) {
      throw reading.error(
          cone, reading.quote(cone) + " does not fit a matrix that is " + matrix.size());
    }
    return located(
        chain,
        () -> {
          model.semidefinite(matrix.expression());
          if (cone.name().text().equals("semidefinite")
              && !matrix.expression().imaginary().isZero()) {
            model.zero(matrix.expression().imaginary());
          }
        });
  }

  private Runnable located(Node node, Runnable requirement) {
    return () -> {
      try {
        requirement.run();
      } catch (IllegalArgumentException misfit) {
        throw evaluator.located(node, misfit);
      }
    };
  }

  Runnable condition(
      Value leftValue, String sign, Value rightValue, Node leftNode, Node rightNode) {
    Node both =
        new Node.Chain(
            List.of(leftNode, rightNode),
            List.of(sign),
            Math.min(leftNode.from(), rightNode.from()),
            Math.max(leftNode.to(), rightNode.to()));
    if (sign.equals("!=")) {
      throw reading.error(
          both, "'not equal' is not convex; solve one program with < and one with >");
    }
    Array left =
        evaluator.beside(
            leftValue,
            leftNode,
            rightValue instanceof Array other && other.isSquare() ? other.rows() : 1);
    Array right = evaluator.beside(rightValue, rightNode, left.isSquare() ? left.rows() : 1);
    boolean equation = sign.startsWith("=");
    boolean curly = sign.equals(">>") || sign.equals("<<");
    boolean entrywise =
        sign.startsWith(".")
            || (cvxEntrywise && !curly)
            || (equation && reading.usage.has(Trait.MATLAB));
    if (curly && leftNode instanceof Name && left.isScalar()) {
      evaluator.scope.markScaling(leftNode);
    }
    Expression a = evaluator.operators.spread(left, leftNode, right, entrywise);
    Expression b = evaluator.operators.spread(right, rightNode, left, entrywise);
    Array gap;
    try {
      gap = new Array(sign.contains("<") ? b.minus(a) : a.minus(b), left.marks() | right.marks());
    } catch (IllegalArgumentException misfit) {
      throw reading.error(
          both,
          "the two sides of "
              + reading.quote(both)
              + " do not fit: they are "
              + left.size()
              + " and "
              + right.size()
              + (left.rows() == right.columns() && left.columns() == right.rows()
                  ? "; transpose one with '"
                  : ""));
    }
    if (equation) {
      return located(both, () -> equate(gap));
    }
    boolean strict = !curly && !sign.endsWith("=");
    if (!entrywise && (gap.isSquare() || (gap.isScalar() && gap.has(Array.BOXED)))) {
      recordOrder(gap, both, curly, strict);
      return located(both, () -> order(gap.expression(), strict));
    }
    if (!gap.isVector() && !gap.isEmpty() && !entrywise && !reading.usage.has(Trait.MATLAB)) {
      throw reading.error(
          both,
          "the matrix is not square: it is "
              + gap.size()
              + "; to bound each entry, write .>= or .<=");
    }
    return located(
        both,
        strict
            ? () -> model.positive(gap.expression())
            : () -> model.nonNegative(gap.expression()));
  }

  private void order(Expression gap, boolean strict) {
    if (strict) {
      model.definite(gap);
    } else {
      model.semidefinite(gap);
    }
  }

  private void equate(Array gap) {
    Expression matrix = gap.expression();
    if (gap.isSquare()
        && gap.rows() < LISTED_ROWS
        && !reading.computes()
        && matrix.minus(matrix.transpose()).isZero()) {
      // Saved results have a multiplier for each constraint, so their order must not change.
      for (int row = 0; row < gap.rows(); row++) {
        for (int column = 0; column <= row; column++) {
          model.zero(matrix.entry(row, column));
        }
      }
    } else {
      model.zero(matrix);
    }
  }

  private void recordOrder(Array gap, Node relation, boolean curly, boolean strict) {
    curlyOrder |= curly && gap.isSquare();
    if (!curly && !strict && gap.isSquare()) {
      plainOrder = plainOrder == null ? relation : plainOrder;
      if (gap.has(Array.SYSTEM)) {
        reading.note(
            relation.from(),
            "between square arrays this is read as semidefinite, where NumPy compares entries; write >> or << to say so, or .>= or .<= for entries");
      }
    }
  }

  /** A text that has a sign of its own for the semidefinite order may mean entries by the other. */
  void checkOrders() {
    if (curlyOrder && plainOrder != null) {
      String remedy =
          "; write >> or << for the semidefinite order throughout, and .>= or .<= for entries";
      if (reading.computes()) {
        throw reading.error(
            plainOrder,
            reading.quote(plainOrder) + " is ambiguous beside a semidefinite sign" + remedy);
      }
      reading.note(
          plainOrder.from(), reading.quote(plainOrder) + " is read as semidefinite" + remedy);
    }
  }

  /** Decides a test between numbers, for a branch. */
  boolean holds(Node test) {
    List<Node> sides =
        test instanceof Node.Chain chain
            ? chain.sides()
            : List.of(test, new Node.Numeral(Rational.ZERO, false, test.to(), test.to()));
    List<String> signs = test instanceof Node.Chain chain ? chain.signs() : List.of("!=");
    boolean holds = true;
    for (int k = 0; k < signs.size(); k++) {
      Array left = evaluator.array(sides.get(k));
      Array right = evaluator.array(sides.get(k + 1));
      OptionalInt order =
          left.isScalar() && right.isScalar()
              ? left.expression().minus(right.expression()).signum()
              : OptionalInt.empty();
      if (order.isEmpty()) {
        throw reading.error(
            test,
            "the condition "
                + reading.quote(test)
                + " must compare real numbers; a branch on a variable is not convex");
      }
      String sign = signs.get(k);
      holds &=
          sign.equals("!=")
              ? order.getAsInt() != 0
              : sign.indexOf("<=>".charAt(order.getAsInt() + 1)) >= 0;
    }
    return holds;
  }
}
