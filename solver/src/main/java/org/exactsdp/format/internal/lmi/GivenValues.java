package org.exactsdp.format.internal.lmi;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.exactsdp.Expression;
import org.exactsdp.Model;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.scope.Binding;
import org.exactsdp.format.internal.scope.Binding.Role;
import org.exactsdp.format.internal.scope.Scope.Spelling;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Statement;
import org.exactsdp.format.internal.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * The names that get their values from outside, in place of a first definition or of being
 * variables.
 */
final class GivenValues {
  /** How much arithmetic a value may be used in, for each unit that it took to build. */
  private static final int USES = 100;

  private final Evaluator evaluator;
  private final Page page;
  private final Map<String, Binding> bindings = new LinkedHashMap<>();

  /** The definition that each name's value replaces, in every round if it stands in a loop. */
  private final Map<String, Statement> replaced = new HashMap<>();

  GivenValues(Evaluator evaluator, Map<String, Function<Model, Expression>> values) {
    this.evaluator = evaluator;
    this.page = evaluator.page;
    values.forEach(this::bind);
  }

  private void bind(String name, Function<Model, Expression> build) {
    if (!name.matches("\\p{L}[\\p{L}\\d_]*")) {
      throw page.source().error(Source.quote(name) + " is given a value, but is not a name");
    }
    WorkMeter meter = evaluator.meter;
    long before = meter.spent();
    meter.grant(Long.MAX_VALUE / 2);
    Expression value = build.apply(evaluator.model);
    meter.grant(USES * (meter.spent() - before) - Long.MAX_VALUE / 2);
    bindings.put(
        name,
        evaluator.scope.bind(Spelling.of(name), new Array(value), Role.ASSIGNED, Span.of(0, 0)));
  }

  /** Returns the given value of a name that is being declared, which must have that size. */
  @Nullable Array inPlaceOfVariable(Name name, int rows, int columns) {
    Spelling spelling = evaluator.names.spelling(name);
    Binding binding = bindings.get(spelling.name());
    if (binding == null) {
      return null;
    }
    Array value = (Array) binding.outline();
    if (value.count() != (long) rows * columns
        || (value.rows() != rows && !(value.isVector() && Math.min(rows, columns) == 1))) {
      throw new IllegalArgumentException(
          "%s is %s by %s, but its given value is %s"
              .formatted(binding.name, rows, columns, value.size()));
    }
    binding.reads++;
    value = value.with(value.expression().reshape(rows, columns));
    evaluator.scope.bind(spelling, value, Role.DECLARED, name).given = true;
    return value;
  }

  /**
   * Tells whether an assignment is the definition that a given value replaces, and if so does that.
   */
  boolean replace(Statement.Assignment assignment) {
    if (bindings.isEmpty()
        || !(assignment.target() instanceof Name name)
        || assignment.mode() == Statement.Mode.UPDATES) {
      return false;
    }
    Spelling spelling = evaluator.names.spelling(name);
    Binding binding = bindings.get(spelling.name());
    if (binding == null || (binding.reads > 0 && !replaced.containsKey(binding.name))) {
      return false;
    }
    if (replaced.computeIfAbsent(binding.name, first -> assignment).from() != assignment.from()) {
      return false;
    }
    binding.reads++;
    Role role = assignment.mode() == Statement.Mode.DEFINES ? Role.DEFINED : Role.ASSIGNED;
    evaluator.scope.bind(spelling, binding.outline(), role, name);
    return true;
  }

  /**
   * Tells whether a binding stands for what the text has used as a variable, so that = is an
   * equation.
   */
  boolean isVariable(Binding binding) {
    return bindings.containsValue(binding) && binding.reads > 0;
  }

  void requireAllUsed() {
    bindings.forEach(
        (name, binding) -> {
          if (binding.reads == 0) {
            throw page.source()
                .error(
                    Source.quote(name)
                        + " is given a value, but the program has no such name; check its spelling");
          }
        });
  }
}
