package org.exactsdp.format.internal.scope;

import java.util.ArrayList;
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
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.scope.Binding.Role;
import org.jspecify.annotations.Nullable;

/**
 * Looks over the variables that nothing declares. One that is almost surely something else is
 * refused, and one that may be gets a note. A declaration silences both.
 */
public final class UndeclaredVariables {
  /** Cyrillic and Greek letters that look like the Latin ones at the same places. */
  private static final String LOOK_ALIKES =
      "\u0430\u0441\u0435\u043e\u0440\u0445\u0443\u0410\u0412\u0421\u0420\u0425\u0391\u0392\u03a1\u03a7\u03bf";

  private static final String LATIN = "aceopxyABCPXABPXo";
  private static final int MOST_COMPARED = 200;

  private final Page page;
  private final Scope scope;

  public UndeclaredVariables(Page page, Scope scope) {
    this.page = page;
    this.scope = scope;
  }

  /** Returns how to write what a name means elsewhere, which is empty for most names. */
  private static String otherMeaning(String name) {
    return switch (name) {
      case "I" -> "write 1i for the imaginary unit, or eye(n) for the identity";
      case "I_2", "I_3", "I_n", "Id" -> "write eye(n) for the identity";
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

  /** Returns the end of a message on a part of the text, if such a variable may be the cause. */
  public String hint(Span part) {
    for (Binding binding : scope.all()) {
      if (binding.role == Role.IMPLICIT && !otherMeaning(binding.name).isEmpty()) {
        return "; " + binding.name + " is read as a variable: " + otherMeaning(binding.name);
      }
      if (arisesIn(binding, part) && product(binding.name).isPresent()) {
        return "; " + binding.name + " is read as one variable: " + remedy(binding.name, 3);
      }
    }
    return "";
  }

  /** Returns the end of a message on a part that must be a number, if a variable arose in it. */
  public String withoutValue(Span part) {
    for (Binding binding : scope.all()) {
      if (arisesIn(binding, part)) {
        return ", but " + binding.name + " has no value; define it above, or put this in a loop";
      }
    }
    return "";
  }

  private static boolean arisesIn(Binding binding, Span part) {
    return binding.role == Role.IMPLICIT
        && binding.where.from() >= part.from()
        && binding.where.to() <= part.to();
  }

  /** Says what to do about a scalar variable that was meant as a matrix of some size. */
  public String remedy(String name, int size) {
    if (name.matches("I(_?\\d+|_n|d)?")) {
      return "write eye(n) for the identity, with its size";
    }
    String kind = Character.isUpperCase(name.charAt(0)) ? "symmetric " : "vector ";
    return product(name)
        .map(factors -> "write " + String.join("*", factors) + " for the product")
        .orElse("define or declare it above this line, as in '" + kind + name + "(" + size + ")'");
  }

  private Optional<List<String>> product(String name) {
    return Words.factors(name, part -> scope.find(part) != null);
  }

  /** In a text that computes with matrices, more of these names are refused than in a listing. */
  public void check(Program program, boolean computes, boolean hasObjective) {
    List<Binding> implicit = new ArrayList<>();
    Map<String, Binding> bySkeleton = new HashMap<>();
    Map<String, Binding> numbered = new HashMap<>();
    boolean listed = false;
    for (Binding binding : scope.all()) {
      String name = binding.name;
      if (binding.role == Role.COUNTER || binding.role == Role.SPENT) {
        continue;
      }
      listed |= binding.isVariable() && binding.role != Role.IMPLICIT && !binding.isMatrix();
      if (binding.role == Role.IMPLICIT) {
        implicit.add(binding);
      }
      if (binding.isVariable() && Character.isDigit(name.charAt(name.length() - 1))) {
        numbered.putIfAbsent(stem(name), binding);
      }
      Binding twin = bySkeleton.putIfAbsent(skeleton(name), binding);
      if (twin != null && (twin.role == Role.IMPLICIT || binding.role == Role.IMPLICIT)) {
        page.note(binding.where, twin.name + " and " + name + " are read as different names");
      }
    }
    for (Binding binding : implicit) {
      checkMeaning(binding, computes);
      checkSubscript(binding);
      checkWhole(binding, numbered.get(stem(binding.name)), hasObjective);
    }
    noteSingleUses(implicit, program);
    if (listed && !computes) {
      note(implicit, "not among the declared variables, but read as one");
    }
  }

  private void checkMeaning(Binding binding, boolean computes) {
    String name = binding.name;
    String meaning = otherMeaning(name);
    if (!meaning.isEmpty() && !(name.equals("e") && scope.find("d") != null)) {
      flag(
          binding,
          computes && name.matches("I|i|j|im"),
          name + " is read as a variable; " + meaning);
    }
    Optional<List<String>> factors = product(name);
    if (factors.isPresent()) {
      boolean ofMatrices =
          factors.get().stream()
              .anyMatch(part -> Objects.requireNonNull(scope.find(part)).isMatrix());
      flag(binding, computes && ofMatrices, name + " is read as one variable; " + remedy(name, 3));
    }
    if (binding.scales && name.matches("\\p{Lu}[_\\d]*") && !name.equals("I")) {
      flag(binding, computes, name + " is read as a scalar; for a matrix, " + remedy(name, 3));
    }
  }

  private void flag(Binding binding, boolean refuses, String remark) {
    if (refuses) {
      throw page.error(
          binding.where,
          remark + ", or add 'variables " + binding.name + "' if it is a scalar variable");
    }
    page.note(binding.where, remark);
  }

  /** A subscript that is a name may have been meant for its value. */
  private void checkSubscript(Binding binding) {
    String name = binding.name;
    String stem = stem(name);
    if (!name.startsWith("_", stem.length())) {
      return;
    }
    String subscript = name.substring(stem.length() + 1);
    Binding whole = scope.find(stem);
    Binding index = scope.find(subscript);
    boolean ofMatrix = whole != null && whole.isMatrix();
    if (index != null
        && !index.isVariable()
        && !index.isMatrix()
        && (ofMatrix || scope.find(stem + "_1") != null)) {
      flag(
          binding,
          true,
          name
              + " may be an entry or a new variable; write "
              + stem
              + (ofMatrix ? "(" + subscript + ")" : "{" + subscript + "}")
              + " for the entry");
    }
    if (ofMatrix && subscript.matches("[ijk](_?[ijk]){0,3}")) {
      throw page.error(
          binding.where,
          name + " has an index with no value; put this in a loop, as in for i = 1:3");
    }
  }

  /** Beside x_1 and x_2, an x or x_i that is only ever bounded was meant for all of them. */
  private void checkWhole(Binding binding, @Nullable Binding member, boolean hasObjective) {
    String name = binding.name;
    String stem = stem(name);
    Binding whole = scope.find(stem);
    if (member != null
        && (name.equals(stem) || name.substring(stem.length()).matches("(_[ijk]{1,2}){1,2}"))) {
      if (binding.bounds == binding.reads && hasObjective) {
        throw page.error(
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
      page.note(binding.where, name + " is read as a scalar variable, unrelated to " + member.name);
    } else if (member != null && whole != null && whole.isMatrix()) {
      page.note(binding.where, name + " is read as a scalar variable, unrelated to " + stem);
    }
  }

  /** A variable that is written once is suspect if it frees a constraint or resembles another. */
  private void noteSingleUses(List<Binding> implicit, Program program) {
    List<Binding> single =
        implicit.stream()
            .filter(binding -> binding.reads == 1 && otherMeaning(binding.name).isEmpty())
            .limit(MOST_COMPARED)
            .toList();
    if (single.isEmpty()) {
      return;
    }
    List<Binding> often =
        scope.all().stream()
            .filter(binding -> binding.reads > 1 || binding.role != Role.IMPLICIT)
            .limit(MOST_COMPARED)
            .toList();
    Set<String> inMatrices = new HashSet<>();
    for (Constraint constraint : program.constraints()) {
      for (int place :
          constraint.pencil().size() > 1
              ? constraint.pencil().nonZeros().keySet()
              : Set.<Integer>of()) {
        inMatrices.add(place == 0 ? "" : program.variables().get(place - 1));
      }
    }
    List<Binding> loose = new ArrayList<>();
    for (Binding binding : often.isEmpty() ? List.<Binding>of() : single) {
      Optional<Binding> like =
          often.stream().filter(other -> resembles(binding.name, other.name)).findFirst();
      if (like.isPresent()) {
        page.note(
            binding.where,
            binding.name + " occurs only once; is it a slip for " + like.get().name + "?");
      } else if (!inMatrices.contains(binding.name) || binding.name.matches("\\p{L}{3,}")) {
        loose.add(binding);
      }
    }
    note(loose, "written only once, and read as a variable");
  }

  private void note(List<Binding> bindings, String remark) {
    if (!bindings.isEmpty()) {
      String names =
          bindings.stream().limit(4).map(binding -> binding.name).collect(Collectors.joining(", "));
      page.note(
          bindings.get(0).where,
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
      if (Character.isLetterOrDigit(c)) {
        kept.append(LOOK_ALIKES.indexOf(c) >= 0 ? LATIN.charAt(LOOK_ALIKES.indexOf(c)) : c);
      } else if (k > 0 && k + 1 < name.length() && Character.isDigit(name.charAt(k - 1))) {
        kept.append(',');
      }
    }
    return kept.toString();
  }

  /** Tells whether two names differ in case, in look-alike signs, or by one letter of a word. */
  public static boolean resembles(String a, String b) {
    if (folded(a).equals(folded(b))) {
      return true;
    }
    int shorter = Math.min(a.length(), b.length());
    if (shorter < 3
        || stem(a).length() < 3
        || Math.abs(a.length() - b.length()) > 1
        || stem(a).equals(stem(b))) {
      return false;
    }
    int head = 0;
    while (head < shorter && a.charAt(head) == b.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && a.charAt(a.length() - 1 - tail) == b.charAt(b.length() - 1 - tail)) {
      tail++;
    }
    return Math.max(a.length(), b.length()) - head - tail
        <= (shorter > 3 && a.length() == b.length() ? 2 : 1);
  }

  private static String folded(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return name.length() == 1 ? lower : lower.replace('l', '1').replace('o', '0');
  }
}
