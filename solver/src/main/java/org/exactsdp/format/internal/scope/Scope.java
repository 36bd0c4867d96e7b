package org.exactsdp.format.internal.scope;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.exactsdp.Model;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.scope.Binding.Role;
import org.exactsdp.format.internal.text.Numerals;
import org.exactsdp.format.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** The names of a text. One that nothing declares or defines is a variable. */
public final class Scope {
  /**
   * How a name was written.
   *
   * @param key the same for x(1) and x[1]
   * @param name as a variable shows it
   * @param stem the x of x[1], and empty for a plain name
   */
  public record Spelling(String key, String name, String stem) {
    public static Spelling of(String name) {
      return new Spelling(name, name, "");
    }
  }

  private final Page page;
  private final Model model;
  private final Map<String, Binding> bindings = new LinkedHashMap<>();

  /** For each stem, the first of its entries, such as x[1], that was used. */
  private final Map<String, String> firstEntries = new HashMap<>();

  private final Map<String, Integer> declarationOrder = new HashMap<>();

  public Scope(Page page, Model model) {
    this.page = page;
    this.model = model;
  }

  /** Returns the binding of a name that has a value. */
  public @Nullable Binding find(String key) {
    Binding binding = bindings.get(key);
    return binding == null || binding.role == Role.SPENT ? null : binding;
  }

  public Collection<Binding> all() {
    return bindings.values();
  }

  public Value read(Binding binding) {
    binding.reads++;
    return binding.value(model);
  }

  public Binding bind(Spelling spelling, Value value, Role role, Span where) {
    Binding binding = new Binding(spelling.name(), value, role, where);
    bindings.put(spelling.key(), binding);
    if (!spelling.stem().isEmpty()) {
      firstEntries.putIfAbsent(spelling.stem(), spelling.name());
    }
    return binding;
  }

  /** Gives a counter's name back to what it hid, or leaves it without a value. */
  public void release(String counter, @Nullable Binding hidden, Span where) {
    bindings.put(
        counter,
        hidden != null ? hidden : new Binding(counter, new Value.Opaque(), Role.SPENT, where));
  }

  /** Forgets the cells of an array that is assigned anew. */
  public void removeCells(String name) {
    bindings.keySet().removeIf(key -> key.startsWith(name + "{"));
  }

  /** Refuses a name that cannot become a variable by its first use. */
  public void requireUsable(Spelling spelling, Span where) {
    if (bindings.containsKey(spelling.key())) {
      throw page.error(
          where,
          spelling.name() + " is the counter of a loop that has ended; move this into the loop");
    }
    requireUnmixed(spelling, where);
  }

  /** Refuses the words that cannot name a variable of a program. */
  public void requireFree(Spelling spelling, Span where) {
    String name = spelling.stem().isEmpty() ? spelling.name() : spelling.stem();
    String cause = "";
    if (Words.isConstant(name) || name.equals("oo")) {
      cause = " is not a rational number, and cannot name a variable; leave an infinite bound out";
    } else if (name.length() > 4
        && name.regionMatches(true, 0, "sqrt", 0, 4)
        && Numerals.digitsEnd(name, 4) == name.length()) {
      cause = " cannot name a variable; write sqrt(" + name.substring(4) + ")";
    } else if (!Character.isLetter(name.codePointAt(0))
        && name.chars().noneMatch(Character::isLetter)) {
      cause = " is not a name, as it has no letter; remove it";
    } else if (Words.isReserved(name) || name.contains(".")) {
      cause =
          Words.isFunction(name)
              ? " is a function, and needs its argument in brackets"
              : " is a keyword, out of place here";
    }
    if (!cause.isEmpty()) {
      throw page.error(where, Source.quote(name) + cause);
    }
  }

  /** Beside x[1], a plain x is the whole vector; beside a plain x, x(2) may be a product. */
  public void requireUnmixed(Spelling spelling, Span where) {
    String entry =
        find(spelling.stem()) != null ? spelling.name() : firstEntries.get(spelling.key());
    if (entry != null) {
      String stem = spelling.stem().isEmpty() ? spelling.name() : spelling.stem();
      throw page.error(
          where,
          "%s occurs both alone and as %s; define it above, declare a matrix first, as in '%s%s(3)', or write * for a product"
              .formatted(stem, entry, entry.contains(",") ? "symmetric " : "vector ", stem));
    }
  }

  /** Puts a variable after those declared so far, and before all that are not declared. */
  public void rank(String name) {
    declarationOrder.putIfAbsent(name, declarationOrder.size());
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
              : keys.computeIfAbsent(left, NaturalOrder::key)
                  .compareTo(keys.computeIfAbsent(right, NaturalOrder::key));
      return order != 0 ? order : left.compareTo(right);
    };
  }
}
