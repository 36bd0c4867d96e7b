package org.exactsdp.format.internal.lmi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.exactsdp.Expression;
import org.exactsdp.Model;
import org.exactsdp.Rational;
import org.exactsdp.format.Dialect;
import org.exactsdp.format.internal.dialect.Difference;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.lexer.Spellings;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.scope.Binding;
import org.exactsdp.format.internal.scope.Binding.Role;
import org.exactsdp.format.internal.scope.Scope;
import org.exactsdp.format.internal.scope.Scope.Spelling;
import org.exactsdp.format.internal.scope.Value;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Multiple;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Call;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Node.Numeral;
import org.exactsdp.format.internal.syntax.Node.Origin;
import org.exactsdp.format.internal.syntax.Survey;
import org.exactsdp.format.internal.text.Numerals;
import org.jspecify.annotations.Nullable;

/** What a name stands for: a value, a constant, an entry by its subscript, or a new variable. */
final class Names {
  /** Constants of other languages, and the starts of their calls that would pass for entries. */
  private static final Set<String> FOREIGN_VALUES =
      Set.of(
          "True False true false None ans EulerGamma Catalan Degree golden_ratio realmin realmax I( N( N[ S("
              .split(" "));

  private final Evaluator evaluator;
  private final Page page;
  private final Scope scope;
  final boolean ofPolynomials;

  /** The first numeral with each tail that could be a name. */
  private final Map<String, Numeral> tails = new LinkedHashMap<>();

  /** Counts the reads of what holds a variable, to tell a constraint from a test of numbers. */
  long variableReads;

  Names(Evaluator evaluator, boolean ofPolynomials) {
    this.evaluator = evaluator;
    this.page = evaluator.page;
    this.scope = evaluator.scope;
    this.ofPolynomials = ofPolynomials;
  }

  Value value(Name name) {
    if (!name.origin().isAuthor()) {
      return switch (name.text()) {
        case "pi" -> new Multiple(true, evaluator.number(1), name);
        case "I" -> new Array(evaluator.model.imaginaryUnit());
        default ->
            throw page.error(name, page.quote(name) + " is not a rational or algebraic number");
      };
    }
    Spelling spelling = spelling(name);
    Binding binding = scope.find(spelling.key());
    if (binding != null) {
      return read(binding);
    }
    Value known = constant(name, spelling.key());
    known = known != null ? known : subscriptedEntry(name, spelling.key());
    return known != null ? known : variable(spelling, name);
  }

  Value read(Binding binding) {
    Value value = scope.read(binding);
    variableReads +=
        binding.given || (value instanceof Array array && !array.expression().isConstant()) ? 1 : 0;
    return value;
  }

  /** Returns the value of a name, which becomes a scalar variable if it has none. */
  Value variable(Spelling spelling, Span where) {
    Binding binding = scope.find(spelling.key());
    if (binding == null) {
      if (!ofPolynomials) {
        scope.requireFree(spelling, where);
        requireNoConstant(spelling.name(), where);
        scope.requireUsable(spelling, where);
      }
      Model model = evaluator.model;
      Expression variable =
          ofPolynomials ? model.indeterminate(spelling.name()) : model.scalar(spelling.name());
      binding = scope.bind(spelling, new Array(variable), Role.IMPLICIT, where);
    }
    return read(binding);
  }

  private void requireNoConstant(String name, Span where) {
    page.permit(Difference.UNDECLARED_NAME, where);
    if (FOREIGN_VALUES.contains(name)
        || (name.length() > 2 && FOREIGN_VALUES.contains(name.substring(0, 2)))) {
      page.permit(Difference.VARIABLE_TRUE, where);
    } else if (name.equals("e") || name.equals("i")) {
      page.permit(Difference.VARIABLE_E_OR_I, where);
    } else if (name.equals("E") || name.equals("eps")) {
      page.permit(
          name.equals("E") ? Difference.VARIABLE_CAPITAL_E : Difference.VARIABLE_EPS, where);
    }
    int underscore = name.lastIndexOf('_');
    Binding twin =
        underscore < 1
            ? null
            : scope.find(name.substring(0, underscore) + name.substring(underscore + 1));
    if (twin != null && (!twin.isVariable() || twin.isMatrix())) {
      throw page.error(
          where,
          "%s stands for %s, which has no value, and not for %s; put _ before the number in such names"
              .formatted(page.quote(where), name, twin.name));
    }
  }

  /** Returns the variable that an I is where it cannot be the identity, or a pi in a polynomial. */
  Expression asVariable(Multiple multiple, Span where) {
    if (multiple.ofPi() && !ofPolynomials) {
      throw page.error(
          where,
          page.quote(where)
              + " is not a rational or algebraic number; pi can only stand in cos, sin, tan and exp");
    }
    return ((Array) variable(Spelling.of(multiple.symbol().text()), multiple.symbol()))
        .expression();
  }

  private @Nullable Value constant(Name name, String key) {
    boolean matlab = page.hasTheirs(Difference.MATLAB_CONSTANT);
    Model model = evaluator.model;
    return switch (key) {
      case "pi", "Pi", "\u03c0" -> new Multiple(true, evaluator.number(1), name);
      case "I" ->
          ofPolynomials || page.takesTheirs(Difference.CAPITAL_I, name)
              ? null
              : new Multiple(false, evaluator.number(1), name);
      case "i", "j" ->
          matlab || evaluator.survey.hasComplexVariables()
              ? new Array(model.imaginaryUnit())
              : null;
      case "im" ->
          evaluator.survey.computes() || page.dialect() == Dialect.JULIA
              ? new Array(model.imaginaryUnit())
              : null;
      case "eps" -> matlab ? new Array(evaluator.number(2).power(Rational.of(-52))) : null;
      case "end" ->
          evaluator.indexing.end < 0 ? null : new Array(evaluator.number(evaluator.indexing.end));
      default ->
          key.startsWith("I")
              ? identity(
                  name.origin() == Origin.SUBSCRIPTED ? "I_" + key.substring(1) : name.text())
              : null;
    };
  }

  /** Reads I_3 or I_n as an identity, unless the text has an I_1 that it may belong with. */
  private @Nullable Value identity(String name) {
    String subscript = name.startsWith("I_") ? name.substring(2) : "";
    Binding size = isCounter(subscript) ? null : scope.find(subscript);
    String digits =
        size != null && scope.read(size) instanceof Array array ? digits(array) : subscript;
    Survey survey = evaluator.survey;
    boolean free =
        (evaluator.hasComputed || page.dialect() == Dialect.TYPESET)
            && !page.isScript()
            && !ofPolynomials
            && scope.find("I") == null
            && scope.find("I_1") == null
            && survey.count("I_1") + survey.count("I1") == 0;
    return free && digits.matches("[2-9]|[1-9]\\d{1,4}")
        ? new Array(evaluator.model.identity(Integer.parseInt(digits)))
        : null;
  }

  /** Returns the digits of a whole number that is not negative, and nothing for any other value. */
  static String digits(Array value) {
    String text = value.expression().rational().map(Rational::toString).orElse("");
    return text.length() < 10 && Numerals.digitsEnd(text, 0) == text.length() ? text : "";
  }

  /** Puts values into the subscripts, so that A_i and A{i} are A_2 while i is 2. */
  Spelling spelling(Name name) {
    String text = name.text();
    boolean literal = page.hasTheirs(Difference.SUBSCRIPT);
    if (!name.parts().isEmpty()) {
      StringBuilder subscripts = new StringBuilder();
      for (Node subscript : name.parts()) {
        boolean word = subscript instanceof Name letters && scope.find(letters.text()) == null;
        String digits = word ? subscript.head() : digits(evaluator.array(subscript));
        if (digits.isEmpty()) {
          throw page.error(name, "a subscript must be a whole number that is not negative");
        }
        subscripts.append('_').append(digits);
      }
      return new Spelling(
          literal ? text + "{" + subscripts : text + subscripts, text + subscripts, "");
    }
    if (literal || text.indexOf('_') < 1 || scope.find(text) != null) {
      return Spelling.of(text);
    }
    String[] parts = text.split("_", -1);
    for (int k = 1; k < parts.length; k++) {
      String part = parts[k];
      if (isCounter(part)) {
        parts[k] = counter(part);
      } else if (part.length() == 2
          && isCounter(part.substring(0, 1))
          && isCounter(part.substring(1))) {
        parts[k] = counter(part.substring(0, 1)) + "_" + counter(part.substring(1));
      }
    }
    return Spelling.of(String.join("_", parts));
  }

  private boolean isCounter(String name) {
    Binding binding = scope.find(name);
    return binding != null && binding.role == Role.COUNTER;
  }

  private String counter(String name) {
    Binding counter = Objects.requireNonNull(scope.find(name));
    return String.valueOf(evaluator.whole(counter.entry(0), counter.where));
  }

  /** Returns the matrix whose name this is with a number after it, if there is one. */
  @Nullable Binding matrixBefore(String key) {
    int cut = key.length();
    while (cut > 0 && (key.charAt(cut - 1) == '_' || Character.isDigit(key.charAt(cut - 1)))) {
      cut--;
    }
    int underscore = key.indexOf('_', cut);
    Binding whole = cut == key.length() ? null : scope.find(key.substring(0, cut));
    whole = whole == null && underscore > cut ? scope.find(key.substring(0, underscore)) : whole;
    return whole != null && whole.isMatrix() && !page.hasTheirs(Difference.SUBSCRIPT)
        ? whole
        : null;
  }

  /** Returns the entry that x_1, X_12, X_1_2 or lowered digits pick from a known matrix. */
  private @Nullable Value subscriptedEntry(Name name, String key) {
    Binding whole = matrixBefore(key);
    if (whole == null) {
      return null;
    }
    Array matrix = (Array) whole.outline();
    String tail = key.substring(whole.name.length());
    boolean subscript = tail.startsWith("_") || name.origin() == Origin.SUBSCRIPTED;
    // In a listing, A_11 may well be one of the variables that fill A.
    boolean listed =
        name.to() - name.from() == key.length()
            && !evaluator.survey.computes()
            && matrix.isSquare();
    if (whole.role != Role.DECLARED && (listed || !subscript)) {
      return null;
    }
    String digits = tail.startsWith("_") ? tail.substring(1) : tail;
    digits =
        !matrix.isVector() && digits.matches("\\d\\d")
            ? digits.charAt(0) + "_" + digits.charAt(1)
            : digits;
    if (!subscript
        || !digits.matches(matrix.isVector() ? "\\d{1,8}(_\\d{1,8})?" : "\\d{1,8}_\\d{1,8}")) {
      throw page.error(
          name,
          "%s is not declared, but %s is %s; write an entry with its indices in brackets, or declare it"
              .formatted(key, whole.name, matrix.size()));
    }
    List<Node> indices =
        Stream.of(digits.split("_", -1))
            .<Node>map(index -> Numeral.of(Long.parseLong(index), name))
            .toList();
    return evaluator.indexing.entries(
        whole, new Call(name, indices, false, name.from(), name.to()));
  }

  /** Tells whether a call is of a function, and not an entry of a matrix or an indexed name. */
  boolean isFunction(Call call) {
    String name = call.name().text();
    if (!call.name().origin().isAuthor()) {
      return true;
    }
    if (name.length() == 1 || !call.name().parts().isEmpty()) {
      return false;
    }
    Binding binding = scope.find(spelling(call.name()).key());
    if (binding != null && (binding.isMatrix() || page.isScript())) {
      return false;
    }
    if (call.square()) {
      return Words.isReserved(name)
          || (Character.isUpperCase(name.charAt(0))
              && (Functions.isKnown(name) || page.hasTheirs(Difference.UNKNOWN_CAPITAL)));
    }
    boolean letter = Spellings.isGreek(name) && !name.matches("(?i)gamma|beta|zeta|psi|pi");
    return Functions.isKnown(name) || (!letter && binding == null);
  }

  /** Refuses a name that is used as a matrix, but has just become a scalar for want of a size. */
  void requireDeclared(Node node) {
    Binding binding = implicit(node);
    if (binding != null) {
      throw page.error(
          node,
          "%s is used as a matrix, but has no declaration; %s"
              .formatted(binding.name, evaluator.undeclared.remedy(binding.name, 3)));
    }
  }

  /** Returns the undeclared variable that an expression is, signs aside. */
  @Nullable Binding implicit(Node node) {
    Binding binding =
        node.unsigned() instanceof Name name && name.parts().isEmpty()
            ? scope.find(name.text())
            : null;
    return binding != null && binding.role == Role.IMPLICIT ? binding : null;
  }

  /** Refuses 2i or 2e1 while i or e1 has a value, since 2x is a product. */
  void checkTail(Numeral numeral) {
    String tail = numeral.tail();
    if (tail.isEmpty() || page.hasTheirs(Difference.MATLAB_CONSTANT)) {
      return;
    }
    tails.putIfAbsent(tail, numeral);
    if (scope.find(tail) != null
        || (evaluator.survey.isBare(tail) && !evaluator.survey.computes())) {
      throw page.error(
          numeral,
          "%s is ambiguous where %s is also a name; write 2*%s for a product, and a number as 2*1i or 2e+1"
              .formatted(page.quote(numeral), tail, tail));
    }
  }

  /** Does the same for the names that got a value after such a number. */
  void checkTails() {
    List.copyOf(tails.values()).forEach(this::checkTail);
  }
}
