package org.exactsdp.format.internal.scope;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.exactsdp.Expression;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.lexer.Usage.Trait;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.text.Numerals;
import org.exactsdp.format.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** The names of a program being read. A name that nothing declares or defines is a variable. */
public final class Scope {
  /** How a name got its value. */
  public enum Role {
    /** A scalar variable, by its first use. */
    IMPLICIT,
    DECLARED,
    /** By a lone =, or by YALMIP's sdpvar; another lone = changes it. */
    ASSIGNED,
    /** By :=, after which a lone = is an equation. */
    DEFINED,
    COUNTER,
    /** The counter of a loop that has ended. */
    SPENT
  }

  /** A name's value, and how often it has been read. */
  public static final class Binding {
    public final String name;
    public final Value value;
    public final Role role;
    public final Node where;
    public int reads;

    /** Whether never reading it would lose something that its author may have meant. */
    public boolean needsUse;

    /** Whether it multiplies a matrix other than the identity. */
    boolean scales;

    /** Whether it was declared with a size, and so takes an index even if that size is 1. */
    public boolean indexed;

    public Binding(String name, Value value, Role role, Node where) {
      this.name = name;
      this.value = value;
      this.role = role;
      this.where = where;
    }

    public boolean isVariable() {
      return role == Role.IMPLICIT || role == Role.DECLARED;
    }

    public boolean isMatrix() {
      return value instanceof Array array
          && (indexed || !array.isScalar() || array.has(Array.BOXED));
    }
  }

  /**
   * How a name was written.
   *
   * @param key the same for x(1) and x[1]
   * @param name as a variable shows it
   * @param stem the x of x[1], and empty for a plain name
   * @param indices none for a plain name
   */
  public record Spelling(String key, String name, String stem, List<Integer> indices) {
    public static Spelling of(String name) {
      return new Spelling(name, name, "", List.of());
    }

    public static Spelling of(String stem, List<Integer> indices, boolean square) {
      StringJoiner inside = new StringJoiner(",");
      indices.forEach(index -> inside.add(index.toString()));
      String key = stem + "[" + inside + "]";
      return new Spelling(key, square ? key : stem + "(" + inside + ")", stem, indices);
    }
  }

  private final Context reading;
  private final Map<String, Binding> bindings = new LinkedHashMap<>();
  private final Map<String, List<Spelling>> families = new HashMap<>();
  private final Map<String, Integer> declarationOrder = new HashMap<>();

  public Scope(Context reading) {
    this.reading = reading;
  }

  public @Nullable Binding find(String key) {
    return bindings.get(key);
  }

  public Collection<Binding> all() {
    return bindings.values();
  }

  public Value read(Binding binding, Node where) {
    if (binding.role == Role.SPENT) {
      throw reading.error(
          where,
          binding.name + " is the counter of a loop that has ended; move this into the loop");
    }
    binding.reads++;
    return binding.value;
  }

  /** Returns the value of a name, which becomes a scalar variable if it has none. */
  public Value resolve(Spelling spelling, Node where) {
    Binding binding = bindings.get(spelling.key());
    if (binding == null) {
      requireFree(spelling, where);
      if (reading.usage.has(Trait.MATLAB)) {
        throw reading.error(
            where,
            spelling.name()
                + " has no value and no declaration; assign it above, or add 'variable "
                + spelling.name()
                + "'");
      }
      Optional<String> doubt =
          reading.usage.doubt(spelling.stem().isEmpty() ? spelling.key() : spelling.stem());
      if (doubt.isPresent()) {
        throw reading.error(where, doubt.get());
      }
      refuseMixing(spelling, where);
      binding =
          bind(spelling, new Array(reading.model.scalar(spelling.name())), Role.IMPLICIT, where);
    }
    return read(binding, where);
  }

  /** Records that an expression, if it is a name, multiplies a matrix. */
  public void markScaling(Node factor) {
    Node bare = factor instanceof Node.Negation negation ? negation.operand() : factor;
    Binding binding = bare instanceof Name name ? bindings.get(name.text()) : null;
    if (binding != null) {
      binding.scales = true;
    }
  }

  /** Refuses the words that cannot name a variable. */
  public void requireFree(Spelling spelling, Node where) {
    String name = spelling.stem().isEmpty() ? spelling.name() : spelling.stem();
    String quoted = Source.quote(name);
    if (Words.isConstant(name) || name.equals("oo")) {
      throw reading.error(
          where,
          quoted
              + " is not a rational number, and cannot name a variable; leave an infinite bound out");
    }
    if (name.regionMatches(true, 0, "sqrt", 0, 4)
        && name.length() > 4
        && Numerals.digitsEnd(name, 4) == name.length()) {
      throw reading.error(
          where, quoted + " cannot name a variable; write sqrt(" + name.substring(4) + ")");
    }
    if (name.chars().noneMatch(Character::isLetter)) {
      throw reading.error(where, quoted + " is not a name, as it has no letter; remove it");
    }
    if (Words.isReserved(name) || name.contains(".")) {
      throw reading.error(
          where,
          quoted
              + (Words.isFunction(name)
                  ? " is a function, and needs its argument in brackets"
                  : " is a keyword, out of place here"));
    }
  }

  /** Beside x[1], a plain x is the whole vector; beside a plain x, x(2) may be a product. */
  public void refuseMixing(Spelling spelling, Node where) {
    List<Spelling> family = families.get(spelling.key());
    if (family != null) {
      throw mixed(spelling.key(), family.get(0), where);
    }
    if (bindings.containsKey(spelling.stem())) {
      throw mixed(spelling.stem(), spelling, where);
    }
  }

  InputException mixed(String stem, Spelling entry, Node where) {
    return reading.error(
        where,
        stem
            + " occurs both alone and as "
            + entry.name()
            + "; declare a matrix first, as in '"
            + (entry.indices().size() > 1 ? "symmetric " : "vector ")
            + stem
            + "(3)', or write * for a product");
  }

  public Binding bind(Spelling spelling, Value value, Role role, Node where) {
    Binding binding = new Binding(spelling.name(), value, role, where);
    if (bindings.put(spelling.key(), binding) == null && !spelling.stem().isEmpty()) {
      families.computeIfAbsent(spelling.stem(), stem -> new ArrayList<>()).add(spelling);
    }
    return binding;
  }

  /** Returns the entries, such as x[1], that have been used with this stem. */
  public List<Spelling> family(String stem) {
    return families.getOrDefault(stem, List.of());
  }

  /** Runs an action for each value of a counter, which hides a definition of the same name. */
  public void count(Name counter, Iterable<Expression> values, Runnable action) {
    Spelling spelling = Spelling.of(counter.text());
    Binding outer = bindings.get(counter.text());
    if (outer != null && outer.isVariable()) {
      throw reading.error(
          counter,
          counter.text()
              + " is a variable since line "
              + reading.page.line(outer.where.from())
              + "; choose another name for the counter");
    }
    for (Expression value : values) {
      bind(spelling, new Array(value), Role.COUNTER, counter);
      action.run();
    }
    bindings.put(
        counter.text(),
        outer != null
            ? outer
            : new Binding(counter.text(), new Value.Ignored(), Role.SPENT, counter));
  }

  /** Puts a variable after those declared so far, and before all that are not declared. */
  public void rank(String name) {
    declarationOrder.putIfAbsent(name, declarationOrder.size());
  }

  public boolean isRanked(String name) {
    return declarationOrder.containsKey(name);
  }

  public Comparator<String> order() {
    Map<String, String> keys = new HashMap<>();
    return (left, right) -> {
      int order =
          Integer.compare(
              declarationOrder.getOrDefault(left, Integer.MAX_VALUE),
              declarationOrder.getOrDefault(right, Integer.MAX_VALUE));
      order =
          order != 0
              ? order
              : keys.computeIfAbsent(left, Names::padded)
                  .compareTo(keys.computeIfAbsent(right, Names::padded));
      return order != 0 ? order : left.compareTo(right);
    };
  }
}
