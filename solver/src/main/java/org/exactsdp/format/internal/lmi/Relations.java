package org.exactsdp.format.internal.lmi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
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
import org.exactsdp.format.internal.scope.Value.Rank;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Call;
import org.exactsdp.format.internal.syntax.Node.Chain;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Node.Numeral;
import org.exactsdp.format.internal.syntax.Node.Order;
import org.exactsdp.format.internal.syntax.Node.Rows;
import org.exactsdp.format.internal.syntax.Node.Sign;
import org.exactsdp.format.internal.syntax.Survey;

/** Turns relations into constraints: semidefinite between square matrices, else entry by entry. */
final class Relations {
  /** Up to this size, a text that only lists entries gets one equation for each, even 0 == 0. */
  private static final int LISTED_ROWS = 200;

  private final Evaluator evaluator;
  private final Page page;
  private final Model model;

  /** Whether a model of CVX has begun with sdp. */
  boolean cvxSemidefinite;

  Relations(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.page = evaluator.page;
    this.model = evaluator.model;
  }

  Constraints joined(List<Value> lists, List<Node> nodes) {
    List<Constraints> all = new ArrayList<>();
    for (int k = 0; k < lists.size(); k++) {
      if (lists.get(k) instanceof Constraints constraints) {
        all.add(constraints);
      } else if (!(lists.get(k) instanceof Array array && array.count() == 0)) {
        throw page.error(
            nodes.get(k),
            page.quote(nodes.get(k))
                + " stands among constraints, but has no relation; is a bracket not closed?");
      }
    }
    return Constraints.of(all);
  }

  /** Returns a requirement that will tell the model its line. */
  Constraints stated(Span where, Runnable requirement) {
    return Constraints.of(
        () -> evaluator.at(where, () -> model.labelled("", page.line(where.from()), requirement)));
  }

  Constraints constraints(Chain chain) {
    List<Node> sides = chain.parts();
    for (int k = 0; k < 2 && sides.size() == 2 && chain.signs().get(0).isEquation(); k++) {
      if (sides.get(k) instanceof Call cone
          && (cone.head().equals("semidefinite") || cone.head().equals("hermitian_semidefinite"))) {
        return cvxCone(chain, evaluator.array(sides.get(1 - k)), cone);
      }
    }
    List<Constraints> each = new ArrayList<>();
    long reads = evaluator.names.variableReads;
    Value left = evaluator.value(sides.get(0));
    for (int k = 1; k < sides.size(); k++) {
      long readsOfLeft = evaluator.names.variableReads;
      Value right = evaluator.value(sides.get(k));
      if (page.isScript() && evaluator.names.variableReads == reads) {
        throw page.error(
            chain, page.quote(chain) + " compares numbers, and constrains no variable; remove it");
      }
      each.add(constraint(left, sides.get(k - 1), chain.signs().get(k - 1), right, sides.get(k)));
      left = right;
      reads = readsOfLeft;
    }
    return Constraints.of(each);
  }

  private Constraints cvxCone(Chain chain, Array matrix, Call cone) {
    if (cone.parts().size() != 1 || evaluator.whole(cone.parts().get(0)) != matrix.rows()) {
      throw page.error(cone, page.quote(cone) + " does not fit a matrix that is " + matrix.size());
    }
    // The cone holds only symmetric or Hermitian matrices, so the equation makes this one so.
    Expression whole = matrix.expression();
    Expression mirrored = whole.plus(whole.adjoint()).times(model.constant(Rational.of(1, 2)));
    Expression rest =
        whole.minus(cone.name().text().equals("semidefinite") ? mirrored.real() : mirrored);
    return stated(
        chain,
        () -> {
          model.semidefinite(mirrored);
          if (!rest.isZero()) {
            model.zero(rest);
          }
        });
  }

  Constraints constraint(
      Value leftValue, Node leftNode, Sign sign, Value rightValue, Node rightNode) {
    Span both =
        Span.of(
            Math.min(leftNode.from(), rightNode.from()), Math.max(leftNode.to(), rightNode.to()));
    if (sign.direction() == 0 && sign.strict()) {
      throw page.error(both, "'not equal' is not convex; solve one program with < and one with >");
    }
    Array first =
        evaluator.beside(
            leftValue,
            leftNode,
            rightValue instanceof Array other && other.isSquare() ? other.rows() : 1);
    List<Array> sides =
        Arrays.asList(
            first, evaluator.beside(rightValue, rightNode, first.isSquare() ? first.rows() : 1));
    Array shape = evaluator.arithmetic.commonShape(sides);
    Array left = sides.get(0);
    Array right = sides.get(1);
    if (!left.isScalar()
        && !right.isScalar()
        && (left.rows() != right.rows() || left.columns() != right.columns())) {
      throw page.error(
          both,
          "the two sides of %s do not fit: they are %s and %s%s"
              .formatted(
                  page.quote(both),
                  left.size(),
                  right.size(),
                  left.rows() == right.columns() && left.columns() == right.rows()
                      ? "; transpose one with '"
                      : ""));
    }
    recordBound(leftNode, right, sign);
    recordBound(rightNode, left, sign);
    boolean entrywise =
        sign.direction() == 0
            ? page.hasTheirs(Difference.SCALAR_BESIDE_SQUARE)
            : sign.order() == Order.ENTRYWISE
                || (sign.order() != Order.SEMIDEFINITE
                    && meansEntries(left, leftNode, sign, right, rightNode, both));
    Expression a = evaluator.arithmetic.spread(left, leftNode, shape, entrywise);
    Expression b = evaluator.arithmetic.spread(right, rightNode, shape, entrywise);
    Expression gap = sign.direction() < 0 ? b.minus(a) : a.minus(b);
    if (page.dialect() == Dialect.YALMIP && gap.hasIndeterminates()) {
      throw page.error(
          both,
          page.quote(both)
              + " holds a variable of the polynomials; write sos(...), or constrain the coefficients");
    }
    if (sign.direction() == 0) {
      return stated(both, () -> equate(gap));
    }
    if (sign.strict() && page.dialect() == Dialect.CVX) {
      page.note(both, "a strict inequality stays strict here, though CVX would not take it so");
    }
    if (!entrywise && (shape.isSquare() || (shape.isScalar() && shape.rank() == Rank.TWO))) {
      return stated(
          both, sign.strict() ? () -> model.definite(gap) : () -> model.semidefinite(gap));
    }
    if (!entrywise && !shape.isVector() && shape.count() > 0) {
      page.permit(Difference.OBLONG_INEQUALITY, both);
    }
    return stated(both, sign.strict() ? () -> model.positive(gap) : () -> model.nonNegative(gap));
  }

  private void recordBound(Node side, Array other, Sign sign) {
    Binding variable = evaluator.names.implicit(side);
    if (variable != null) {
      variable.bounds += other.expression().isConstant() ? 1 : 0;
      variable.scales |= sign.order() == Order.SEMIDEFINITE;
    }
  }

  /** Tells whether an inequality that does not name its order compares entries. */
  private boolean meansEntries(
      Array left, Node leftNode, Sign sign, Array right, Node rightNode, Span both) {
    if (page.hasTheirs(Difference.MATRIX_INEQUALITY) && !cvxSemidefinite) {
      return true;
    }
    if (!left.isSquare() && !right.isSquare()) {
      return false;
    }
    if (page.hasTheirs(Difference.UNSYMMETRIC_INEQUALITY)) {
      Array shape = left.isSquare() ? left : right;
      Expression gap =
          evaluator
              .arithmetic
              .spread(left, leftNode, shape, true)
              .minus(evaluator.arithmetic.spread(right, rightNode, shape, true));
      if (!gap.minus(gap.adjoint()).isZero()) {
        page.note(
            both, page.quote(both) + " is not symmetric, so it holds entry by entry, as in YALMIP");
        return true;
      }
    }
    Survey survey = evaluator.survey;
    boolean typeset = sign.order() == Order.TYPESET;
    if (!sign.strict() && (survey.hasOrderSign(false) || (typeset && survey.hasOrderSign(true)))) {
      // A computed matrix under such a sign is more often a semidefinite order written in haste.
      boolean plainly =
          typeset
              && survey.hasOrderSign(false)
              && isWrittenOut(leftNode)
              && isWrittenOut(rightNode);
      if (!plainly || !page.hasTheirs(Difference.INEQUALITY_BESIDE_SEMIDEFINITE_SIGN)) {
        throw page.refusal(Difference.INEQUALITY_BESIDE_SEMIDEFINITE_SIGN, both);
      }
      page.note(
          both,
          page.quote(both)
              + " holds entry by entry, since the text has another sign for the semidefinite order");
      return true;
    }
    if ((left.isEntrywise() || right.isEntrywise()) && page.dialect() == Dialect.PYTHON) {
      page.note(
          both,
          "between square arrays this is read as semidefinite, where NumPy compares entries; write >> or << to say so, or .>= or .<= for entries");
    }
    return false;
  }

  private static boolean isWrittenOut(Node side) {
    return side.unsigned() instanceof Name
        || side.unsigned() instanceof Numeral
        || side.unsigned() instanceof Rows;
  }

  private void equate(Expression gap) {
    // Saved results have a multiplier for each constraint, so their order must not change.
    boolean listed =
        !evaluator.hasComputed
            && gap.rows() == gap.columns()
            && gap.rows() > 1
            && gap.rows() < LISTED_ROWS;
    if (listed && gap.minus(gap.transpose()).isZero() && gap.imaginary().isZero()) {
      model.zeroTriangle(gap);
    } else {
      model.zero(gap);
    }
  }

  /** Reads sos(p, g &gt;= 0, h == 0, order). */
  Constraints sumOfSquares(Arguments call) {
    Expression polynomial = call.require(1, Integer.MAX_VALUE).array(0).expression();
    List<Expression> nonNegative = new ArrayList<>();
    List<Expression> zero = new ArrayList<>();
    boolean hasOrder = call.count() > 1 && !(call.node(call.count() - 1) instanceof Chain);
    if (page.isScript() && call.count() > 1) {
      throw new IllegalArgumentException(
          "the sos of YALMIP is read with one argument; write the multipliers out");
    }
    for (int k = 1; k < call.count() - (hasOrder ? 1 : 0); k++) {
      if (!(call.node(k) instanceof Chain chain) || chain.signs().stream().anyMatch(Sign::strict)) {
        throw page.error(
            call.node(k),
            page.quote(call.node(k))
                + " must be a relation with >=, <= or ==, as in sos(p, x >= 0, y >= 0)");
      }
      List<Expression> gaps = gaps(chain);
      for (int link = 0; link < gaps.size(); link++) {
        (chain.signs().get(link).direction() == 0 ? zero : nonNegative).add(gaps.get(link));
      }
    }
    OptionalInt order =
        hasOrder ? OptionalInt.of(call.whole(call.count() - 1)) : OptionalInt.empty();
    return stated(call.call, () -> model.sumOfSquares(polynomial, nonNegative, zero, order));
  }

  /** Returns for each sign the larger side less the smaller, or the left less the right. */
  List<Expression> gaps(Chain chain) {
    List<Value> sides = chain.parts().stream().map(evaluator::value).toList();
    List<Expression> gaps = new ArrayList<>();
    for (int k = 0; k < chain.signs().size(); k++) {
      List<Node> nodes = chain.parts().subList(k, k + 2);
      Array right = evaluator.array(sides.get(k + 1), nodes.get(1));
      List<Value> terms =
          List.of(
              evaluator.array(sides.get(k), nodes.get(0)), right.with(right.expression().negate()));
      Expression gap = ((Array) evaluator.arithmetic.sum(terms, nodes)).expression();
      gaps.add(chain.signs().get(k).direction() < 0 ? gap.negate() : gap);
    }
    return gaps;
  }

  /** Decides a condition on numbers, for a branch. */
  boolean holds(Node condition) {
    List<Node> parts = condition.parts();
    if (condition instanceof Node.Group) {
      return holds(parts.get(0));
    }
    if (condition instanceof Node.Logical logical) {
      return switch (logical.connective()) {
        case AND -> parts.stream().allMatch(this::holds);
        case OR -> parts.stream().anyMatch(this::holds);
        case NOT -> !holds(parts.get(0));
      };
    }
    if (!(condition instanceof Chain chain)) {
      return signum(evaluator.array(condition).expression(), condition) != 0;
    }
    if (parts.size() > 2) {
      page.permit(Difference.CHAINED_CONDITION, chain);
    }
    List<Expression> gaps = gaps(chain);
    boolean holds = true;
    for (int k = 0; k < gaps.size(); k++) {
      Sign sign = chain.signs().get(k);
      int signum = signum(gaps.get(k), chain);
      if (sign.order() == Order.SEMIDEFINITE) {
        throw page.error(chain, "a condition compares numbers; write >= or <=");
      }
      holds &= signum == 0 ? !sign.strict() : sign.direction() == 0 ? sign.strict() : signum > 0;
    }
    return holds;
  }

  private int signum(Expression number, Span condition) {
    if (number.signum().isEmpty()) {
      throw page.error(
          condition, "a condition must compare real numbers; a branch on a variable is not convex");
    }
    return number.signum().getAsInt();
  }
}
