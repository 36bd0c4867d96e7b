package org.exactsdp.format.internal.lmi;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exactsdp.Expression;
import org.exactsdp.Rational;
import org.exactsdp.format.internal.lexer.Spellings;
import org.exactsdp.format.internal.lexer.Usage.Trait;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.scope.Context;
import org.exactsdp.format.internal.scope.Scope;
import org.exactsdp.format.internal.scope.Scope.Binding;
import org.exactsdp.format.internal.scope.Scope.Role;
import org.exactsdp.format.internal.scope.Scope.Spelling;
import org.exactsdp.format.internal.scope.Slips;
import org.exactsdp.format.internal.scope.Value;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Multiple;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Node.Origin;
import org.jspecify.annotations.Nullable;

/** What a name stands for, alone or with indices or a subscript. Entries are counted from 1. */
final class References {
  /** The rows and columns, from 0, that some indices pick, and the matrix that they are in. */
  @SuppressWarnings("ArrayRecordComponent") // A part is used once, and never compared.
  record Part(Expression matrix, int[] rows, int[] columns) {}

  private final Evaluator evaluator;
  private final Context reading;
  private final Scope scope;

  /** What "end" means in the index being read, and -1 outside an index. */
  private int end = -1;

  References(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.reading = evaluator.reading;
    this.scope = evaluator.scope;
  }

  Value name(Name name) {
    String text = name.text();
    if (name.origin() == Origin.SUFFIX && end < 0) {
      Binding other = scope.find(text);
      boolean free = other == null || other.role == Role.SPENT;
      if (reading.usage.has(Trait.MATLAB) || (free && reading.usage.has(Trait.SCRIPT))) {
        return new Array(reading.model.imaginaryUnit());
      }
      if (reading.script) {
        throw reading.error(
            name,
            "a number before "
                + text
                + " is ambiguous where "
                + text
                + " is also a name; write 2*"
                + text
                + " for a product, or 2*1i for an imaginary number");
      }
      reading.note(
          name.from(),
          "a number before "
              + text
              + " multiplies the variable "
              + text
              + "; for an imaginary number, write 2*1i");
    }
    Binding binding = name.origin() == Origin.LIBRARY ? null : scope.find(text);
    if (binding != null) {
      return scope.read(binding, name);
    }
    Value constant = constant(name);
    if (constant != null) {
      return constant;
    }
    if (name.origin() == Origin.LIBRARY) {
      throw reading.error(name, reading.quote(name) + " is not a rational or algebraic number");
    }
    Optional<Array> entry = subscriptedEntry(name);
    return entry.isPresent() ? entry.get() : scope.resolve(Spelling.of(withCounters(text)), name);
  }

  private @Nullable Value constant(Name name) {
    boolean matlab = reading.usage.has(Trait.MATLAB);
    Array unit = new Array(reading.model.imaginaryUnit());
    return switch (name.text()) {
      case "pi", "Pi", "\u03c0" -> new Multiple(true, reading.number(1), name);
      case "I" ->
          name.origin() == Origin.LIBRARY ? unit : new Multiple(false, reading.number(1), name);
      case "i", "j" -> (matlab || reading.usage.has(Trait.COMPLEX)) ? unit : null;
      case "im" -> reading.script || reading.usage.has(Trait.JULIA) ? unit : null;
      case "eps" -> matlab ? new Array(reading.number(2).power(Rational.of(-52))) : null;
      case "end" -> end >= 0 ? new Array(reading.number(end)) : null;
      default -> name.text().startsWith("I_") ? identity(name.text().substring(2)) : null;
    };
  }

  /** Reads I_3 or I_n as an identity, unless the text has an I or I_1 that it may belong with. */
  private @Nullable Value identity(String subscript) {
    Binding size = scope.find(subscript);
    String digits =
        size != null && size.role != Role.COUNTER && size.value instanceof Array array
            ? array.expression().rational().map(Rational::toString).orElse("")
            : subscript;
    boolean free =
        reading.usage.has(Trait.SCRIPT)
            && scope.find("I") == null
            && scope.find("I_1") == null
            && reading.usage.count("I_1") == 0;
    return free && digits.matches("[2-9]|[1-9]\\d{1,4}")
        ? new Array(reading.model.identity(Integer.parseInt(digits)), Array.IDENTITY)
        : null;
  }

  /** Puts the values of counters into a subscript, so that A_i and A{i} are A_2 while i is 2. */
  String withCounters(String name) {
    if (name.endsWith("}")) {
      String[] parts = name.split("[{,}]", -1);
      for (int k = 1; k < parts.length - 1; k++) {
        Binding index = scope.find(parts[k]);
        if (index != null
            && index.value instanceof Array array
            && array.expression().rational().isPresent()) {
          scope.read(index, index.where);
          parts[k] = counterValue(parts[k]);
        }
      }
      return String.join("_", List.of(parts).subList(0, parts.length - 1));
    }
    if (name.indexOf('_') < 1) {
      return name;
    }
    String[] parts = name.split("_", -1);
    for (int k = 1; k < parts.length; k++) {
      boolean pair =
          parts[k].length() == 2
              && isCounter(parts[k].substring(0, 1))
              && isCounter(parts[k].substring(1));
      if (isCounter(parts[k])) {
        parts[k] = counterValue(parts[k]);
      } else if (pair) {
        parts[k] =
            counterValue(parts[k].substring(0, 1)) + "_" + counterValue(parts[k].substring(1));
      }
    }
    return String.join("_", parts);
  }

  private boolean isCounter(String name) {
    Binding binding = scope.find(name);
    return binding != null && binding.role == Role.COUNTER;
  }

  private String counterValue(String name) {
    Binding counter = Objects.requireNonNull(scope.find(name));
    return String.valueOf(evaluator.whole(((Array) counter.value).expression(), counter.where));
  }

  /** Returns the entry that x_1, X_12, X_1_2 or a typeset subscript picks from a known matrix. */
  Optional<Array> subscriptedEntry(Name name) {
    String text = withCounters(name.text());
    int cut = text.length();
    while (cut > 0 && (text.charAt(cut - 1) == '_' || Character.isDigit(text.charAt(cut - 1)))) {
      cut--;
    }
    Binding whole = cut == text.length() ? null : scope.find(text.substring(0, cut));
    if (whole == null || !whole.isMatrix() || scope.find(text) != null) {
      return Optional.empty();
    }
    Array matrix = (Array) whole.value;
    boolean subscript = text.charAt(cut) == '_' || reading.charAt(name.to() - 1) > 127;
    boolean plainName =
        name.to() - name.from() == text.length() && !reading.script && matrix.isSquare();
    if (whole.role != Role.DECLARED && (plainName || !subscript)) {
      return Optional.empty();
    }
    String digits = text.substring(text.charAt(cut) == '_' ? cut + 1 : cut);
    String[] indices =
        !matrix.isVector() && digits.matches("\\d\\d")
            ? new String[] {digits.substring(0, 1), digits.substring(1)}
            : digits.split("_", -1);
    if (!subscript
        || !String.join(",", indices)
            .matches(matrix.isVector() ? "\\d{1,8}(,\\d{1,8})?" : "\\d{1,8},\\d{1,8}")) {
      throw reading.error(
          name,
          text
              + " is not declared, but "
              + whole.name
              + " is "
              + matrix.size()
              + "; write "
              + whole.name
              + (matrix.isVector() ? "(1)" : "(1,2)")
              + " for an entry, or declare "
              + text);
    }
    scope.read(whole, name);
    int row = Integer.parseInt(indices[0]) - 1;
    return Optional.of(
        new Array(
            indices.length == 1
                ? matrix.column().entry(row, 0)
                : matrix.expression().entry(row, Integer.parseInt(indices[1]) - 1)));
  }

  Value call(Node.Call call) {
    if (isFunction(call)) {
      return Functions.call(evaluator, call);
    }
    Binding whole = scope.find(withCounters(call.name().text()));
    if (whole == null || !whole.isMatrix()) {
      Spelling spelling = spelling(call);
      if (whole != null && !whole.isVariable() && scope.find(spelling.key()) == null) {
        throw reading.error(
            call, whole.name + " is a scalar, and takes no index; write * for a product");
      }
      return scope.resolve(spelling, call);
    }
    Array matrix = (Array) scope.read(whole, call);
    Part part = part(matrix, call);
    Expression picked = part.matrix().select(part.rows(), part.columns());
    boolean row =
        call.arguments().size() == 1 && matrix.columns() > 1 && !isColon(call.arguments().get(0));
    return matrix.derived(row ? picked.transpose() : picked);
  }

  /** Tells whether a call is of a function, and not an entry of a matrix or an indexed name. */
  boolean isFunction(Node.Call call) {
    Name name = call.name();
    if (name.origin() == Origin.LIBRARY || name.origin() == Origin.SYMBOL) {
      return true;
    }
    Binding binding = scope.find(name.text());
    if (name.text().length() == 1 || (binding != null && binding.isMatrix())) {
      return false;
    }
    if (call.square()) {
      return Words.isReserved(name.text())
          || (Character.isUpperCase(name.text().charAt(0)) && Functions.isKnown(name.text()));
    }
    boolean letter =
        Spellings.isGreek(name.text()) && !name.text().matches("(?i)gamma|beta|zeta|psi|pi");
    Binding counted = scope.find(withCounters(name.text()));
    return Functions.isKnown(name.text()) || (!letter && counted == null);
  }

  private static boolean isColon(Node node) {
    return node instanceof Node.Range range && range.parts().isEmpty();
  }

  /** Returns the name of x[1], x(i) or x_{i+1}, for an x that is no known matrix. */
  Spelling spelling(Node.Call call) {
    String stem = withCounters(call.name().text());
    List<Integer> indices = new ArrayList<>();
    for (Node argument : call.arguments()) {
      if (argument instanceof Node.Range) {
        throw reading.error(
            call,
            stem
                + " is not declared, so it has no size; declare it first, as in 'vector "
                + stem
                + "(3)'");
      }
      Rational index =
          within(0, () -> evaluator.array(argument))
              .expression()
              .rational()
              .orElse(Rational.of(-1));
      boolean literal = argument instanceof Node.Numeral || reading.script;
      if (!literal
          || index.signum() < 0
          || !index.denominator().equals(BigInteger.ONE)
          || index.numerator().bitLength() > 30) {
        indices.clear();
        break;
      }
      indices.add(index.numerator().intValue());
    }
    if (indices.isEmpty()) {
      throw reading.error(
          call,
          reading.quote(call)
              + " is not a known function, and its index is not a whole number; write * for a product, or give the index its values in a loop");
    }
    if ("_{".indexOf(reading.charAt(call.name().to())) >= 0) {
      return Spelling.of(
          stem + indices.stream().map(index -> "_" + index).collect(Collectors.joining()));
    }
    return Spelling.of(stem, indices, call.square());
  }

  private <T> T within(int extent, Supplier<T> index) {
    int outer = end;
    end = extent;
    try {
      return index.get();
    } finally {
      end = outer;
    }
  }

  /** Reads the indices of a matrix. A single one counts through the columns, one after another. */
  Part part(Array matrix, Node.Call call) {
    List<Node> arguments = call.arguments();
    String name = call.name().text();
    if (call.square() && matrix.has(Array.FROM_ZERO)) {
      throw reading.error(
          call,
          "Python counts the entries of "
              + name
              + " from 0, and this language from 1; write "
              + name
              + "(1,2) with round brackets, counted from 1");
    }
    if (call.square() && reading.usage.has(Trait.PYTHON)) {
      reading.note(call.from(), "entries are counted from 1, and not from 0 as in Python");
    }
    if (arguments.size() == 2) {
      return new Part(
          matrix.expression(),
          indices(arguments.get(0), matrix.rows(), call),
          indices(arguments.get(1), matrix.columns(), call));
    }
    if (arguments.size() != 1
        || (call.square() && !matrix.isVector() && !isColon(arguments.get(0)))) {
      throw reading.error(
          call,
          name
              + " is "
              + matrix.size()
              + ", and takes a row and a column, as in "
              + name
              + "[1, 2] or "
              + name
              + "[1, :]");
    }
    return new Part(
        matrix.column(),
        indices(arguments.get(0), matrix.rows() * matrix.columns(), call),
        new int[] {0});
  }

  private int[] indices(Node index, int extent, Node.Call call) {
    if (isColon(index)) {
      reading.spend(extent);
      return IntStream.range(0, extent).toArray();
    }
    int[] indices = within(extent, () -> evaluator.wholes(index));
    for (int k = 0; k < indices.length; k++) {
      if (indices[k] < 1 || indices[k] > extent) {
        throw reading.error(
            call,
            "the index "
                + indices[k]
                + " in "
                + reading.quote(call)
                + " is not between 1 and "
                + extent);
      }
      indices[k]--;
    }
    return indices;
  }

  /** Refuses a name that is used as a matrix, but has just become a scalar for want of a size. */
  void refuseUndeclared(Node node) {
    Binding binding = node instanceof Name name ? scope.find(name.text()) : null;
    if (binding != null && binding.role == Role.IMPLICIT) {
      throw reading.error(
          node,
          binding.name
              + " is used as a matrix, but has no declaration; "
              + Slips.remedy(scope, binding.name));
    }
  }
}
