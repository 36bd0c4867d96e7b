package org.exactsdp.format.internal.lmi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.exactsdp.Expression;
import org.exactsdp.format.internal.lexer.Usage.Trait;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.scope.Context;
import org.exactsdp.format.internal.scope.Scope;
import org.exactsdp.format.internal.scope.Scope.Binding;
import org.exactsdp.format.internal.scope.Scope.Role;
import org.exactsdp.format.internal.scope.Scope.Spelling;
import org.exactsdp.format.internal.scope.Value;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Conditions;
import org.exactsdp.format.internal.scope.Value.Multiple;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Statement;
import org.exactsdp.format.internal.syntax.Statement.Sign;

/**
 * Decides what a lone = is: a definition for a new name, a change of one that it defined, and an
 * equation otherwise. A value that is never read is refused, as its author meant something by it.
 */
final class Assignments {
  private final Evaluator evaluator;
  private final Context reading;
  private final Scope scope;
  private final Declarations declarations;

  /** The variables that arose on the left of a lone =, and whether that gave them a number. */
  private final Map<String, Boolean> equated = new HashMap<>();

  Assignments(Evaluator evaluator, Declarations declarations) {
    this.evaluator = evaluator;
    this.reading = evaluator.reading;
    this.scope = evaluator.scope;
    this.declarations = declarations;
  }

  /** Tells whether some variable might have been meant as a name for its value. */
  boolean tookAsEquation() {
    return !equated.isEmpty();
  }

  /** Runs an assignment, and tells whether it made a constraint. */
  boolean run(Statement.Assignment assignment) {
    Node target = assignment.target();
    Node source = assignment.value();
    if (source instanceof Node.Chain chain && !reading.usage.has(Trait.MATLAB)) {
      // As in "X = [1 x; x 1] >= 0", which names the matrix and constrains it.
      if (!run(
          new Statement.Assignment(
              target, chain.sides().get(0), assignment.sign(), assignment.from()))) {
        evaluator.value(target);
      }
      evaluator.relations.conditions(chain).each().forEach(Runnable::run);
      return true;
    }
    Name maker =
        source instanceof Node.Call call ? call.name() : source instanceof Name name ? name : null;
    if (maker != null && maker.text().equals("sdpvar")) {
      if (!(target instanceof Name name)) {
        throw reading.error(
            target,
            "sdpvar needs a plain name before it; for one matrix in each round of a loop, write X_i");
      }
      declarations.yalmip(name, source instanceof Node.Call call ? call.arguments() : List.of());
      return false;
    }
    Value value = evaluator.value(source);
    try {
      return target instanceof Node.Call call
          ? toEntry(call, value, assignment)
          : toName((Name) target, value, assignment);
    } catch (IllegalArgumentException misfit) {
      throw evaluator.located(target, misfit);
    }
  }

  private boolean toName(Name name, Value value, Statement.Assignment assignment) {
    String text = evaluator.references.withCounters(name.text());
    int underscore = text.indexOf('_');
    Binding whole = underscore > 0 ? scope.find(text.substring(0, underscore)) : null;
    boolean entry =
        whole != null
            && whole.indexed
            && scope.find(text) == null
            && assignment.sign() == Sign.EQUALS
            && value instanceof Array array
            && array.isScalar()
            && text.substring(underscore).matches("_[1-9][\\d_]*");
    boolean typeset =
        reading.charAt(name.to() - 1) > 127
            && evaluator.references.subscriptedEntry(name).isPresent();
    return (entry || typeset)
        ? equate(value, assignment)
        : assign(Spelling.of(text), value, assignment);
  }

  private boolean toEntry(Node.Call call, Value value, Statement.Assignment assignment) {
    if (evaluator.references.isFunction(call)) {
      return equate(value, assignment);
    }
    String name = evaluator.references.withCounters(call.name().text());
    Binding whole = scope.find(name);
    if (whole == null || !whole.isMatrix()) {
      if (!reading.script && call.arguments().stream().anyMatch(index -> index instanceof Name)) {
        throw reading.error(
            call,
            "functions cannot be defined; write "
                + name
                + " without its arguments, here and below");
      }
      return assign(evaluator.references.spelling(call), value, assignment);
    }
    if (whole.isVariable() || (whole.role == Role.DEFINED && assignment.sign() == Sign.EQUALS)) {
      return equate(value, assignment);
    }
    Array old = (Array) whole.value;
    References.Part part = evaluator.references.part(old, call);
    Array given = evaluator.array(value, assignment.value());
    int rows = part.rows().length;
    int columns = part.columns().length;
    Expression block =
        given.isScalar()
            ? reading.model.filled(rows, columns, given.expression())
            : given.isVector()
                    && given.column().rows() == rows * columns
                    && (rows == 1 || columns == 1)
                ? given.expression().reshape(rows, columns)
                : given.expression();
    boolean losesVariable =
        assignment.sign() == Sign.EQUALS
            && !part.matrix().select(part.rows(), part.columns()).isConstant();
    if (losesVariable && !reading.usage.has(Trait.MATLAB) && given.expression().isConstant()) {
      throw reading.error(
          call,
          reading.quote(call)
              + " holds a variable, so = is ambiguous; write == for an equation, or := to overwrite the entry");
    }
    Expression changed =
        part.matrix().with(part.rows(), part.columns(), block).reshape(old.rows(), old.columns());
    Binding binding =
        scope.bind(
            Spelling.of(name), new Array(changed, old.marks() & ~Array.IDENTITY), whole.role, call);
    binding.needsUse = !changed.isConstant() || losesVariable;
    binding.indexed = true;
    return false;
  }

  private boolean assign(Spelling spelling, Value value, Statement.Assignment assignment) {
    Binding old = scope.find(spelling.key());
    Node target = assignment.target();
    boolean lone = assignment.sign() == Sign.EQUALS;
    boolean constant = isConstant(value);
    if (old != null && old.isVariable()) {
      if (!lone || (value instanceof Array array && !array.isScalar() && !old.isMatrix())) {
        throw reading.error(
            target,
            old.name
                + " is in use as a variable since line "
                + reading.page.line(old.where.from())
                + "; move this definition above that, or write == for an equation");
      }
      if (assignment.value() instanceof Node.Sum sum
          && sum.terms().get(0) instanceof Name first
          && first.text().equals(old.name)) {
        throw reading.error(
            target,
            old.name
                + " has no value to add to; write "
                + old.name
                + " = 0 above its first use, or == for an equation");
      }
      if (equated.containsKey(spelling.key())) {
        if (constant && equated.getOrDefault(spelling.key(), false)) {
          throw reading.error(
              target,
              old.name + " is assigned twice; write == for equations, or := to define it anew");
        }
        reading.note(
            target.from(),
            "each "
                + old.name
                + " = ... is read as an equation; write := to define it anew, or == to say so");
      }
      return equate(value, assignment);
    }
    if (old != null && old.role == Role.DEFINED && lone) {
      return equate(value, assignment);
    }
    if (old == null && lone && isEquation(spelling, value, assignment.value())) {
      equated.put(spelling.key(), constant);
      return equate(value, assignment);
    }
    if (old != null && old.role == Role.COUNTER) {
      throw reading.error(
          target,
          old.name
              + " is the counter of this loop; for a test write if "
              + old.name
              + " == ..., or choose another name");
    }
    boolean replaces = old != null && old.role != Role.SPENT;
    boolean placeholder =
        old != null && old.value instanceof Array array && array.expression().isZero();
    if (old != null
        && replaces
        && old.reads == 0
        && !placeholder
        && old.where.from() < target.from()
        && (old.needsUse || !reading.usage.has(Trait.SCRIPT))) {
      throw reading.error(
          target,
          old.name
              + " is assigned again before its value of line "
              + reading.page.line(old.where.from())
              + " is used; remove one, or write == for an equation");
    }
    if (old != null
        && replaces
        && lone
        && constant
        && !isConstant(old.value)
        && old.where.from() < target.from()
        && !reading.usage.has(Trait.MATLAB)) {
      if (!(value instanceof Array array && array.expression().isZero())) {
        throw reading.error(
            target,
            old.name
                + " holds a variable, so = is ambiguous; write == for an equation, or := to define it anew");
      }
      reading.note(target.from(), old.name + " is assigned anew here; for an equation, write ==");
    }
    if (!replaces) {
      requireUnrelated(spelling, value, target);
    }
    Binding binding =
        scope.bind(
            spelling,
            value,
            assignment.sign() == Sign.DEFINES
                ? Role.DEFINED
                : old != null && replaces ? old.role : Role.ASSIGNED,
            target);
    binding.needsUse =
        !constant
            || (old != null
                && replaces
                && (!isConstant(old.value) || !reading.usage.has(Trait.SCRIPT)));
    return false;
  }

  private static boolean isConstant(Value value) {
    return value instanceof Array array
        ? array.expression().isConstant()
        : !(value instanceof Conditions);
  }

  /** A real scalar makes an equation in a new variable, unless the text needs a name for it. */
  private boolean isEquation(Spelling spelling, Value value, Node source) {
    char first = reading.charAt(source.from());
    boolean bracketed =
        first == '['
            || first == '{'
            || reading.charAt(source.from() - 1) == '{'
            || source instanceof Node.Rows
            || (source instanceof Node.Call call && Words.isConstructor(call.name().text()));
    if (value instanceof Multiple multiple) {
      return !multiple.ofPi() && !reading.script;
    }
    if (!(value instanceof Array array)
        || !array.isScalar()
        || bracketed
        || !array.expression().imaginary().isZero()) {
      return false;
    }
    return !reading.script
        || (!array.expression().isConstant()
            && reading.usage.count(spelling.key()) == 1
            && !reading.usage.has(Trait.MATLAB));
  }

  /** Entries of a name that were variables before it is defined must be its entries now. */
  private void requireUnrelated(Spelling spelling, Value value, Node target) {
    if (!spelling.stem().isEmpty()) {
      scope.refuseMixing(spelling, target);
    }
    for (Spelling entry : scope.family(spelling.key())) {
      Value variable = Objects.requireNonNull(scope.find(entry.key())).value;
      List<Integer> at = entry.indices();
      if (!(value instanceof Array array
          && variable instanceof Array own
          && at.size() <= 2
          && (at.size() == 1
                  ? array.column().entry(at.get(0) - 1, 0)
                  : array.expression().entry(at.get(0) - 1, at.get(1) - 1))
              .minus(own.expression())
              .isZero())) {
        throw reading.error(
            target,
            entry.name()
                + " was used before "
                + spelling.name()
                + " is defined; move this definition up");
      }
    }
  }

  private boolean equate(Value value, Statement.Assignment assignment) {
    Node target = assignment.target();
    if (assignment.sign() != Sign.EQUALS) {
      throw reading.error(
          target, reading.quote(target) + " cannot be assigned; write == for an equation");
    }
    evaluator
        .relations
        .condition(evaluator.value(target), "==", value, target, assignment.value())
        .run();
    return true;
  }

  void requireAllUsed() {
    for (Binding binding : scope.all()) {
      if (binding.needsUse && binding.reads == 0) {
        String name = binding.name;
        throw reading.error(
            binding.where,
            name
                + " is defined but never used; "
                + (binding.value instanceof Conditions
                    ? "add optimize(" + name + ", objective)"
                    : "to constrain it, add " + name + " >= 0, and for an equation write =="));
      }
    }
  }
}
