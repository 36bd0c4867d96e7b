package org.exactsdp.format.internal.lmi;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.exactsdp.Expression;
import org.exactsdp.format.Dialect;
import org.exactsdp.format.internal.dialect.Difference;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.scope.Binding;
import org.exactsdp.format.internal.scope.Binding.Role;
import org.exactsdp.format.internal.scope.Scope;
import org.exactsdp.format.internal.scope.Scope.Spelling;
import org.exactsdp.format.internal.scope.Value;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Constraints;
import org.exactsdp.format.internal.scope.Value.Rank;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Call;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Node.Numeral;
import org.exactsdp.format.internal.syntax.Node.Origin;
import org.exactsdp.format.internal.syntax.Node.Rows;
import org.exactsdp.format.internal.syntax.Node.Sign;
import org.exactsdp.format.internal.syntax.Node.Style;
import org.exactsdp.format.internal.syntax.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a lone = is: a definition for a new name, a change of one that it defined, and an
 * equation otherwise. A value that is never read is refused, as its author meant something by it.
 */
final class Assignments {
  private static final Set<String> VIEWS =
      Set.of("T H transpose ctranspose adjoint conj real imag diag vec reshape asarray".split(" "));

  private final Evaluator evaluator;
  private final Page page;
  private final Scope scope;
  private final Declarations declarations;
  private final GivenValues given;
  private final boolean matlab;
  private boolean delays;

  Assignments(Evaluator evaluator, Declarations declarations, GivenValues given) {
    this.evaluator = evaluator;
    this.page = evaluator.page;
    this.scope = evaluator.scope;
    this.declarations = declarations;
    this.given = given;
    this.matlab = page.hasTheirs(Difference.ASSIGNMENT);
  }

  void run(Statement.Assignment assignment) {
    Node target = assignment.target();
    Node source = assignment.value();
    String function = source.head();
    if (function.equals("sdpvar") && target instanceof Name name) {
      declarations.sdpvar(name, source instanceof Call ? source.parts() : List.of());
    } else if (given.replace(assignment)) {
      return;
    } else if (target instanceof Rows
        || (function.equals("polynomial") && page.dialect() == Dialect.YALMIP)) {
      assignOutputs(target instanceof Rows ? target.parts() : List.of(target), assignment);
    } else if (source instanceof Rows cells
        && cells.style() == Style.CELLS
        && target instanceof Name name) {
      assignCells(name, cells, assignment);
    } else if (evaluator.survey.isIdle(assignment)) {
      page.note(target, page.quote(target) + " is defined but never used, and is left out");
    } else {
      assign(target, evaluator.value(source), assignment);
    }
  }

  /** Reads [m, n] = size(A), and YALMIP's [p, c, v] = polynomial(x, 2). */
  private void assignOutputs(List<Node> targets, Statement.Assignment assignment) {
    List<Expression> outputs = List.of();
    if (assignment.value() instanceof Call call
        && !targets.isEmpty()
        && targets.stream().allMatch(target -> target instanceof Name)) {
      outputs =
          call.name().text().equals("polynomial")
              ? declarations.yalmipPolynomial((Name) targets.get(0), new Arguments(evaluator, call))
              : targets.size() == 2
                  ? evaluator.entries(evaluator.array(call).expression())
                  : outputs;
    }
    if (outputs.size() < Math.max(1, targets.size())) {
      throw new IllegalArgumentException(
          "write this as [m, n] = size(A), or [p, c, v] = polynomial(x, 2)");
    }
    for (int k = 0; k < targets.size(); k++) {
      assign(targets.get(k), new Array(outputs.get(k)), assignment);
    }
  }

  /** Reads A = {A1, A2}, as A{1} = A1 and A{2} = A2. */
  private void assignCells(Name name, Rows cells, Statement.Assignment assignment) {
    if (cells.rows().size() > 1 && cells.rows().stream().anyMatch(row -> row.size() > 1)) {
      throw new IllegalArgumentException(
          "a cell array is read as one row or one column; assign each cell by itself");
    }
    List<Value> values = cells.parts().stream().map(evaluator::value).toList();
    if (matlab) {
      assign(name, new Value.Opaque(), assignment);
    }
    for (int k = 0; k < values.size(); k++) {
      Name cell =
          new Name(
              name.text(), name.origin(), List.of(Numeral.of(k + 1, name)), name.from(), name.to());
      assign(cell, values.get(k), assignment);
    }
  }

  private void assign(Node target, Value value, Statement.Assignment assignment) {
    if (value instanceof Constraints) {
      page.permit(Difference.NAMED_RELATION, Span.over(target, assignment.value()));
    }
    if (target instanceof Call call) {
      assignEntries(call, value, assignment);
      return;
    }
    Name name = (Name) target;
    Spelling spelling = evaluator.names.spelling(name);
    Binding whole =
        scope.find(spelling.key()) == null && assignment.mode() == Statement.Mode.EQUALS
            ? evaluator.names.matrixBefore(spelling.key())
            : null;
    if (whole != null
        && value instanceof Array array
        && array.isScalar()
        && (name.origin() == Origin.SUBSCRIPTED
            || (whole.indexed && spelling.key().startsWith("_", whole.name.length())))) {
      page.permit(Difference.SUBSCRIPT_BEFORE_EQUALS, name);
      equate(value, assignment);
    } else {
      define(spelling, value, assignment);
    }
  }

  private void assignEntries(Call call, Value value, Statement.Assignment assignment) {
    Spelling name = evaluator.names.spelling(call.name());
    Binding whole = scope.find(name.key());
    boolean lone = assignment.mode() == Statement.Mode.EQUALS;
    if (whole == null && matlab && !Functions.isKnown(name.key())) {
      whole = scope.bind(name, new Array(evaluator.zeros(0, 0)), Role.ASSIGNED, call);
    }
    if (evaluator.names.isFunction(call)) {
      equate(value, assignment);
    } else if (whole == null || !evaluator.indexing.takesIndex(whole)) {
      if (call.parts().stream()
          .anyMatch(index -> index instanceof Name letter && scope.find(letter.text()) == null)) {
        throw page.error(
            call,
            "functions cannot be defined; write %s without its arguments, here and below"
                .formatted(name.name()));
      }
      define(evaluator.indexing.spelling(call), value, assignment);
    } else if (whole.isVariable() || (whole.role == Role.DEFINED && lone)) {
      equate(value, assignment);
    } else {
      if (whole.shared) {
        page.permit(Difference.CHANGE_OF_SHARED_ENTRY, call);
      }
      Array entries = evaluator.array(value, assignment.value());
      boolean losesVariable = evaluator.indexing.change(name, whole, call, entries) && lone;
      if (losesVariable && !matlab && entries.expression().isConstant()) {
        throw page.error(
            call,
            page.quote(call)
                + " holds a variable, so = is ambiguous; write == for an equation, or := to overwrite the entry");
      }
      Binding changed = Objects.requireNonNull(scope.find(name.key()));
      changed.needsUse |= !matlab && !entries.expression().isConstant();
      changed.reads = 0;
    }
  }

  private void define(Spelling spelling, Value value, Statement.Assignment assignment) {
    Binding old = scope.find(spelling.key());
    boolean lone = assignment.mode() == Statement.Mode.EQUALS;
    if (old != null && old.isVariable()) {
      checkEquation(old, value, assignment);
    }
    if (old == null
        ? lone && isEquation(spelling, value, assignment)
        : old.isVariable()
            || (lone && !matlab && (old.role == Role.DEFINED || given.isVariable(old)))) {
      equate(value, assignment);
      return;
    }
    if (old == null) {
      scope.requireUnmixed(spelling, assignment.target());
    } else if (old.outline() instanceof Value.Opaque) {
      scope.removeCells(spelling.key());
    } else if (!matlab) {
      checkChange(old, value, assignment);
    }
    delays |= assignment.mode() == Statement.Mode.DEFINES;
    Role role =
        assignment.mode() == Statement.Mode.DEFINES
            ? Role.DEFINED
            : old != null && !matlab ? old.role : Role.ASSIGNED;
    boolean replacesVariable =
        old != null
            && !matlab
            && (!isConstant(old.value(evaluator.model)) || !evaluator.survey.computes());
    Binding original = original(assignment.value());
    Binding binding = scope.bind(spelling, value, role, assignment.target());
    binding.needsUse = !matlab && (!isConstant(value) || replacesVariable);
    if (original != null && binding.isMatrix()) {
      binding.shared = original.shared || !original.equals(old);
      original.shared = true;
    }
  }

  /** Returns the matrix of which an expression may be only another view, as A.T is of A. */
  private @Nullable Binding original(Node node) {
    if (node instanceof Node.Group || (node instanceof Call && VIEWS.contains(node.head()))) {
      return node.parts().isEmpty() ? null : original(node.parts().get(0));
    }
    Binding named = scope.find(node.head());
    return named != null && named.isMatrix() ? named : null;
  }

  private void checkEquation(Binding variable, Value value, Statement.Assignment assignment) {
    Node target = assignment.target();
    if (assignment.value() instanceof Node.Sum sum
        && sum.parts().get(0).head().equals(variable.name)
        && !matlab) {
      throw page.error(
          target,
          "%s has no value to add to; write %s = 0 above its first use, or == for an equation"
              .formatted(variable.name, variable.name));
    }
    if (assignment.mode() != Statement.Mode.EQUALS
        || variable.role == Role.SYMBOL
        || (value instanceof Array array && !array.isScalar() && !variable.isMatrix())) {
      throw page.error(
          target,
          "%s is in use as a variable since line %s; move this definition above that, or write == for an equation"
              .formatted(variable.name, page.line(variable.where.from())));
    }
  }

  private void checkChange(Binding old, Value value, Statement.Assignment assignment) {
    Node target = assignment.target();
    if (old.role == Role.COUNTER) {
      throw page.error(
          target,
          "%s is the counter of this loop; for a test write if %s == ..., or choose another name"
              .formatted(old.name, old.name));
    }
    if (delays) {
      page.permit(Difference.CHANGE_AFTER_DELAYED_DEFINITION, target);
    }
    if (old.shared && assignment.mode() == Statement.Mode.UPDATES) {
      page.permit(Difference.UPDATE_OF_SHARED_MATRIX, Span.over(target, assignment.value()));
    }
    Value before = old.value(evaluator.model);
    if (old.where.from() >= target.from() || isZero(before)) {
      return;
    }
    if (old.reads == 0 && (old.needsUse || !evaluator.survey.computes())) {
      throw page.error(
          target,
          "%s is assigned again before its value of line %s is used; remove one, or write == for an equation"
              .formatted(old.name, page.line(old.where.from())));
    }
    if (assignment.mode() == Statement.Mode.EQUALS
        && isConstant(value)
        && !isConstant(before)
        && !isZero(value)) {
      throw page.error(
          target,
          old.name
              + " holds a variable, so = is ambiguous; write == for an equation, or := to define it anew");
    }
  }

  private static boolean isZero(Value value) {
    return value instanceof Array array && array.expression().isZero();
  }

  private static boolean isConstant(Value value) {
    return value instanceof Array array
        ? array.expression().isConstant()
        : !(value instanceof Constraints);
  }

  /**
   * A real scalar makes an equation in a new variable, in a listing or if the name stands only
   * here.
   */
  private boolean isEquation(Spelling spelling, Value value, Statement.Assignment assignment) {
    if (matlab
        || !(value instanceof Array array)
        || !array.isScalar()
        || array.rank() != Rank.UNSAID
        || !array.expression().imaginary().isZero()) {
      return false;
    }
    Expression scalar = array.expression();
    return evaluator.survey.isEquation(assignment)
        || (evaluator.survey.count(spelling.key()) == 1
            && !scalar.isConstant()
            && scalar.isAffine()
            && !scalar.hasIndeterminates());
  }

  private void equate(Value value, Statement.Assignment assignment) {
    Node target = assignment.target();
    if (assignment.mode() != Statement.Mode.EQUALS) {
      throw page.error(
          target, page.quote(target) + " cannot be assigned; write == for an equation");
    }
    page.permit(Difference.EQUALS_AS_EQUATION, Span.over(target, assignment.value()));
    evaluator
        .relations
        .constraint(evaluator.value(target), target, Sign.EQUAL, value, assignment.value())
        .impose();
  }

  void requireAllUsed() {
    for (Binding binding : scope.all()) {
      if (binding.needsUse && binding.reads == 0) {
        String name = binding.name;
        throw page.error(
            binding.where,
            "%s is defined but never used; %s"
                .formatted(
                    name,
                    binding.outline() instanceof Constraints
                        ? "add optimize(" + name + ", objective)"
                        : "to constrain it, add " + name + " >= 0, and for an equation write =="));
      }
    }
  }
}
