package org.exactsdp.format.internal.scope;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.format.internal.lexer.Usage.Trait;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.scope.Scope.Binding;
import org.exactsdp.format.internal.scope.Scope.Role;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Name;

/**
 * Looks over the variables that nothing declares. One that is almost surely something else is
 * refused, and one that may be gets a note. A declaration silences both.
 */
public final class Slips {
  public static final String QUADRATIC =
      "; write a convex quadratic by norm(v) <= t or a Schur complement, such as [t, v'; v, eye(2)] >= 0";

  /** Cyrillic and Greek letters that look like the Latin ones at the same places. */
  private static final String LOOK_ALIKES =
      "\u0430\u0441\u0435\u043e\u0440\u0445\u0443\u0410\u0412\u0421\u0420\u0425\u0391\u0392\u03a1\u03a7\u03bf";

  private static final String LATIN = "aceopxyABCPXABPXo";

  private final Context reading;
  private final Scope scope;
  private final Program program;
  private final Map<String, Integer> places = new HashMap<>();

  /** The variables, from 1, that are in the objective, in a matrix, and beside another. */
  private final BitSet priced = new BitSet();

  private final BitSet inMatrix = new BitSet();
  private final BitSet linked = new BitSet();

  public Slips(Context reading, Scope scope, Program program) {
    this.reading = reading;
    this.scope = scope;
    this.program = program;
  }

  /** Returns what a name means elsewhere, and how to write that here; empty for most names. */
  private static String otherMeaning(String name) {
    return switch (name) {
      case "I" -> "write 1i for the imaginary unit, or eye(n) for the identity";
      case "i", "j", "im" ->
          "write 1i for the imaginary unit, and use a counter only inside its loop";
      case "E", "e" -> "Euler's number is not algebraic, but exp(1i*pi/4) is";
      case "eps", "realmin" -> "write the small number itself, or > for a strict inequality";
      case "realmax",
          "EulerGamma",
          "Catalan",
          "Degree",
          "golden_ratio",
          "True",
          "False",
          "true",
          "false",
          "None",
          "NA",
          "ans" ->
          "write the number that it stands for";
      default -> "";
    };
  }

  /** Returns the end of a message on what is not linear or symmetric, if a constant may be why. */
  public static String hint(Scope scope) {
    for (String name : List.of("I", "i", "j", "im", "E", "e", "eps")) {
      Binding binding = scope.find(name);
      if (binding != null && binding.role == Role.IMPLICIT) {
        return "; " + name + " is read as a variable: " + otherMeaning(name);
      }
    }
    return "";
  }

  /** Returns the end of such a message on some part of the text, whose names may be slips too. */
  public static String hint(Scope scope, Node part) {
    String hint = hint(scope);
    for (Binding binding : scope.all()) {
      if (hint.isEmpty() && arises(binding, part)) {
        hint =
            factors(scope, binding.name)
                .map(
                    factors ->
                        "; "
                            + binding.name
                            + " is read as one variable: "
                            + remedy(scope, binding.name))
                .orElse("");
      }
    }
    if (hint.isEmpty()
        && part instanceof Node.Chain chain
        && chain.sides().get(0) instanceof Name name) {
      Binding side = scope.find(name.text());
      return side != null && side.isVariable() && side.isMatrix()
          ? "; declare " + side.name + " symmetric, or write .>= to bound each entry"
          : "";
    }
    return hint.isEmpty() && part instanceof Node.Power ? QUADRATIC : hint;
  }

  private static boolean arises(Binding binding, Node part) {
    return binding.role == Role.IMPLICIT
        && binding.where.from() >= part.from()
        && binding.where.to() <= part.to();
  }

  /** Returns the end of the message on a product of variables. */
  public static String productHint(Scope scope, Node left, Node right) {
    String hint = hint(scope, new Node.Sum(List.of(left, right), left.from(), right.to()));
    if (!hint.isEmpty()) {
      return hint;
    }
    List<String> fresh = new ArrayList<>();
    for (Node factor : List.of(left, right)) {
      Binding binding = factor instanceof Name name ? scope.find(name.text()) : null;
      if (binding != null && binding.reads == 1 && arises(binding, factor)) {
        fresh.add(binding.name);
      }
    }
    if (fresh.isEmpty()) {
      return QUADRATIC;
    }
    return "; if "
        + String.join(" or ", fresh)
        + " is data, define it above"
        + (fresh.stream().anyMatch(name -> name.matches("\\p{L}{2,}"))
            ? ", and if it is a word, remove it or put # before it"
            : "");
  }

  /** Returns the remedy for a scalar beside a matrix, if it looks like a matrix itself. */
  public static Optional<String> undeclared(Scope scope, String name, Array shape) {
    Binding binding = scope.find(name);
    if (binding == null
        || binding.role != Role.IMPLICIT
        || !Character.isUpperCase(name.charAt(0))) {
      return Optional.empty();
    }
    return Optional.of(remedy(scope, name).replace("(3)", "(" + shape.rows() + ")"));
  }

  public static String remedy(Scope scope, String name) {
    if (name.equals("I") || name.equals("Id")) {
      return "write eye(n) for the identity, with its size";
    }
    return factors(scope, name)
        .map(factors -> "write " + String.join("*", factors) + " for the product")
        .orElse(
            "define or declare it above this line, as in '"
                + (Character.isUpperCase(name.charAt(0)) ? "symmetric " : "vector ")
                + name
                + "(3)'");
  }

  private static Optional<List<String>> factors(Scope scope, String name) {
    return Words.factors(name, part -> scope.find(part) != null);
  }

  public void check(List<Name> over) {
    List<Binding> implicit = new ArrayList<>();
    Map<String, Binding> bySkeleton = new HashMap<>();
    Map<String, Binding> byStem = new HashMap<>();
    boolean listed = false;
    for (Binding binding : scope.all()) {
      listed |= binding.role == Role.DECLARED && !binding.isMatrix();
      if (binding.role == Role.IMPLICIT) {
        implicit.add(binding);
      }
      if (binding.isVariable()
          && !stem(binding.name).equals(binding.name)
          && Character.isDigit(binding.name.charAt(binding.name.length() - 1))) {
        byStem.putIfAbsent(stem(binding.name), binding);
      }
      Binding twin =
          binding.role == Role.COUNTER || binding.role == Role.SPENT
              ? null
              : bySkeleton.putIfAbsent(skeleton(binding.name), binding);
      if (twin != null && (twin.role == Role.IMPLICIT || binding.role == Role.IMPLICIT)) {
        reading.note(
            binding.where.from(),
            twin.name + " and " + binding.name + " are read as different names");
      }
    }
    if (implicit.isEmpty()) {
      return;
    }
    survey();
    for (Binding binding : implicit) {
      checkMeaning(binding);
      checkWhole(binding, byStem);
    }
    noteOnce(implicit);
    if (listed && !reading.usage.has(Trait.SCRIPT)) {
      note(implicit, "not among the declared variables, but read as one");
    } else if (!over.isEmpty()) {
      Set<String> stems = over.stream().map(name -> stem(name.text())).collect(Collectors.toSet());
      note(
          implicit.stream().filter(binding -> !stems.contains(stem(binding.name))).toList(),
          "not under min or max, but read as a variable too");
    }
  }

  private void survey() {
    for (String name : program.variables()) {
      places.put(name, places.size() + 1);
      int place = places.size();
      priced.set(
          place,
          !program.objective().get(place).isZero()
              || program
                  .field()
                  .filter(
                      field ->
                          field.objective().stream().anyMatch(part -> !part.get(place).isZero()))
                  .isPresent());
    }
    for (Constraint constraint : program.constraints()) {
      Set<Integer> variables = new HashSet<>(constraint.pencil().nonZeros().keySet());
      constraint.irrational().forEach(part -> variables.addAll(part.nonZeros().keySet()));
      variables.remove(0);
      for (int place : variables) {
        linked.set(place, linked.get(place) || variables.size() > 1);
        inMatrix.set(place, inMatrix.get(place) || constraint.pencil().size() > 1);
      }
    }
  }

  private int place(Binding binding) {
    return places.getOrDefault(binding.name, 0);
  }

  private void checkMeaning(Binding binding) {
    String name = binding.name;
    String meaning = otherMeaning(name);
    String declare = ", or add 'variables " + name + "' if it is a scalar variable";
    if (!meaning.isEmpty() && reading.computes() && name.matches("I|i|j|im")) {
      throw reading.error(binding.where, name + " has no value here; " + meaning + declare);
    }
    if (!meaning.isEmpty() && !(name.equals("e") && scope.find("d") != null)) {
      reading.note(binding.where.from(), name + " is read as a variable; " + meaning);
    }
    Optional<List<String>> factors = factors(scope, name);
    if (factors.isPresent()) {
      String product = "write " + String.join("*", factors.get()) + " for the product";
      if (reading.computes()
          && factors.get().stream()
              .anyMatch(part -> Objects.requireNonNull(scope.find(part)).isMatrix())) {
        throw reading.error(binding.where, name + " is not declared; " + product + declare);
      }
      reading.note(binding.where.from(), name + " is read as one variable; " + product);
    }
    if (binding.scales && name.matches("\\p{Lu}[_\\d]*") && !name.equals("I")) {
      if (reading.computes()) {
        throw reading.error(
            binding.where,
            name
                + " is used like a matrix, but has no declaration; "
                + remedy(scope, name)
                + declare);
      }
      reading.note(
          binding.where.from(),
          name + " is read as a scalar; for a matrix, " + remedy(scope, name));
    }
  }

  /** Beside x_1 and x_2, an x or x_i that touches nothing else was meant for all of them. */
  private void checkWhole(Binding binding, Map<String, Binding> byStem) {
    String name = binding.name;
    String stem = stem(name);
    Binding whole = scope.find(stem);
    boolean general =
        name.length() > stem.length() + 1
            && name.substring(stem.length()).matches("(_[ijk]{1,2}){1,2}");
    Binding member = name.equals(stem) || general ? byStem.get(stem) : null;
    String subscript = name.startsWith(stem + "_") ? name.substring(stem.length() + 1) : "";
    Binding index = scope.find(subscript);
    if (index != null
        && !index.isVariable()
        && index.value instanceof Array array
        && array.isScalar()
        && ((whole != null && whole.isMatrix())
            || scope.find(
                    stem + "_" + array.expression().rational().map(Rational::toString).orElse(""))
                != null)) {
      throw reading.error(
          binding.where,
          name
              + " may be an entry or a new variable; write "
              + stem
              + (whole == null ? "_{(" + subscript + ")}" : "(" + subscript + ")")
              + " for the entry, or add 'variables "
              + name
              + "'");
    }
    if (general && whole != null && whole.isMatrix()) {
      throw reading.error(
          binding.where,
          name + " has an index with no value; put this in a loop, as in for i = 1:3");
    }
    if (member != null
        && !priced.get(place(binding))
        && !linked.get(place(binding))
        && !priced.isEmpty()) {
      throw reading.error(
          binding.where,
          name
              + " has nothing to do with "
              + member.name
              + "; write each entry out, or declare a matrix first, as in 'vector "
              + stem
              + "(3)' or 'symmetric "
              + stem
              + "(3)'");
    }
    if (member == null && whole != null && whole.isMatrix() && byStem.containsKey(stem)) {
      member = whole;
    }
    if (member != null) {
      reading.note(
          binding.where.from(),
          name + " is read as a scalar variable, unrelated to " + member.name);
    }
  }

  /** A variable that is written once is suspect if it frees a constraint or resembles another. */
  private void noteOnce(List<Binding> implicit) {
    List<Binding> often =
        scope.all().stream()
            .filter(binding -> binding.reads > 1 || binding.role != Role.IMPLICIT)
            .limit(200)
            .toList();
    List<Binding> once = new ArrayList<>();
    for (Binding binding : implicit) {
      if (binding.reads == 1
          && otherMeaning(binding.name).isEmpty()
          && !often.isEmpty()
          && once.size() < 200) {
        Optional<Binding> like =
            often.stream().filter(other -> resembles(binding.name, other.name)).findFirst();
        if (like.isPresent()) {
          reading.note(
              binding.where.from(),
              binding.name + " occurs only once; is it a slip for " + like.get().name + "?");
        } else if (!inMatrix.get(place(binding)) || binding.name.matches("\\p{L}{3,}")) {
          once.add(binding);
        }
      }
    }
    note(once, "written only once, and read as a variable");
  }

  private void note(List<Binding> bindings, String remark) {
    if (!bindings.isEmpty()) {
      String names =
          bindings.stream().limit(4).map(binding -> binding.name).collect(Collectors.joining(", "));
      reading.note(
          bindings.get(0).where.from(),
          names
              + (bindings.size() > 4
                  ? " and others are each "
                  : bindings.size() > 1 ? " are each " : " is ")
              + remark);
    }
  }

  /** Returns the letters before an index. */
  private static String stem(String name) {
    int end = 1;
    while (end < name.length() && Character.isLetter(name.charAt(end))) {
      end++;
    }
    return name.substring(0, end);
  }

  /** Returns what is the same in x1, x_1 and x[1]. */
  private static String skeleton(String name) {
    StringBuilder kept = new StringBuilder();
    for (int k = 0; k < name.length(); k++) {
      char c = name.charAt(k);
      boolean betweenDigits =
          k > 0 && k + 1 < name.length() && Character.isDigit(name.charAt(k - 1));
      if (Character.isLetterOrDigit(c) || betweenDigits) {
        int alike = LOOK_ALIKES.indexOf(c);
        kept.append(alike >= 0 ? LATIN.charAt(alike) : Character.isLetterOrDigit(c) ? c : ',');
      }
    }
    return kept.toString();
  }

  /** Tells whether two names differ in case, in look-alike signs, or by one letter of a word. */
  public static boolean resembles(String a, String b) {
    if (folded(a).equals(folded(b))) {
      return true;
    }
    if (Math.min(a.length(), b.length()) < 3
        || Math.abs(a.length() - b.length()) > 1
        || stem(a).equals(stem(b))) {
      return false;
    }
    int head = 0;
    int shorter = Math.min(a.length(), b.length());
    while (head < shorter && a.charAt(head) == b.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && a.charAt(a.length() - 1 - tail) == b.charAt(b.length() - 1 - tail)) {
      tail++;
    }
    return stem(a).length() >= 3
        && Math.max(a.length(), b.length()) - head - tail
            <= (shorter > 3 && a.length() == b.length() ? 2 : 1);
  }

  private static String folded(String name) {
    return name.length() == 1
        ? name.toLowerCase(Locale.ROOT)
        : name.toLowerCase(Locale.ROOT).replace('l', '1').replace('o', '0');
  }
}
