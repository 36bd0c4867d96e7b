package org.exactsdp.format.internal.scope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
  /** Letters of the Cyrillic and Greek alphabets. */
  private static final String LOOK_ALIKES =
      "\u0430\u0441\u0435\u043e\u0440\u0445\u0443\u0410\u0412\u0421\u0420\u0425\u0391\u0392\u03a1\u03a7\u03bf";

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
      case "eps" -> "write the small number itself, or > for a strict inequality";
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
    Map<String, Binding> numbered = new HashMap<>();
    for (Binding binding : scope.all()) {
      if (binding.isVariable()
          && Character.isDigit(binding.name.charAt(binding.name.length() - 1))) {
        numbered.putIfAbsent(stem(binding.name), binding);
      }
    }
    List<Binding> implicit =
        scope.all().stream().filter(binding -> binding.role == Role.IMPLICIT).toList();
    for (Binding binding : implicit) {
      checkMeaning(binding, computes);
      checkSubscript(binding);
      checkWhole(binding, numbered.get(stem(binding.name)), hasObjective);
    }
    noteSpellings(implicit.subList(0, Math.min(implicit.size(), MOST_COMPARED)), program);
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
    if (name.chars().anyMatch(letter -> LOOK_ALIKES.indexOf(letter) >= 0)) {
      page.note(
          binding.where,
          name + " holds a letter that only looks Latin, and is a variable of its own");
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
          "%s may be an entry or a new variable; write %s%s for the entry"
              .formatted(name, stem, ofMatrix ? "(" + subscript + ")" : "{" + subscript + "}"));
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
    if (member != null
        && (name.equals(stem) || name.substring(stem.length()).matches("(_[ijk]{1,2}){1,2}"))) {
      if (binding.bounds == binding.reads && hasObjective) {
        throw page.error(
            binding.where,
            "%s has nothing to do with %s; write each entry out, or declare a matrix first, as in 'vector %s(3)' or 'symmetric %s(3)'"
                .formatted(name, member.name, stem, stem));
      }
      page.note(binding.where, name + " is read as a scalar variable, unrelated to " + member.name);
    }
  }

  /** A variable is suspect if it resembles another, or is written once and frees a constraint. */
  private void noteSpellings(List<Binding> implicit, Program program) {
    List<Binding> often =
        scope.all().stream()
            .filter(binding -> binding.reads > 1 || binding.role != Role.IMPLICIT)
            .limit(MOST_COMPARED)
            .toList();
    List<String> loose = new ArrayList<>();
    for (Binding binding : often.isEmpty() ? often : implicit) {
      String name = binding.name;
      Optional<Binding> like =
          often.stream()
              .filter(
                  other ->
                      !other.equals(binding) && resembles(name, other.name, binding.reads == 1))
              .findFirst();
      if (like.isPresent()) {
        page.note(binding.where, name + " and " + like.get().name + " are read as different names");
      } else if (binding.reads == 1
          && otherMeaning(name).isEmpty()
          && (name.matches("\\p{L}{3,}") || !isInMatrix(name, program))) {
        loose.add(name);
      }
    }
    if (!loose.isEmpty()) {
      String names = String.join(", ", loose.subList(0, Math.min(loose.size(), 4)));
      String verb =
          loose.size() > 4 ? " and others are each" : loose.size() > 1 ? " are each" : " is";
      page.note(
          implicit.stream()
              .filter(binding -> loose.contains(binding.name))
              .findFirst()
              .orElseThrow()
              .where,
          names + verb + " written only once, and read as a variable");
    }
  }

  private static boolean isInMatrix(String name, Program program) {
    int place = program.variables().indexOf(name) + 1;
    return program.constraints().stream()
        .anyMatch(
            block -> block.pencil().size() > 1 && block.pencil().nonZeros().containsKey(place));
  }

  /** Returns the letters before an index. */
  private static String stem(String name) {
    int end = 1;
    while (end < name.length() && Character.isLetter(name.charAt(end))) {
      end++;
    }
    return name.substring(0, end);
  }

  /**
   * Tells whether two names differ in brackets or, with {@code inLetters}, in case or by a letter
   * of a word.
   */
  private static boolean resembles(String a, String b, boolean inLetters) {
    boolean alike =
        a.length() != b.length() && stem(a).equals(stem(b)) && skeleton(a).equals(skeleton(b));
    if (alike || !inLetters || a.equalsIgnoreCase(b)) {
      return alike || inLetters;
    }
    int shorter = Math.min(a.length(), b.length());
    int head = Arrays.mismatch(a.toCharArray(), b.toCharArray());
    int rest = Math.max(a.length(), b.length()) - head - 1;
    return shorter > 2
        && stem(a).length() > 2
        && !stem(a).equals(stem(b))
        && Math.abs(a.length() - b.length()) < 2
        && a.regionMatches(a.length() - rest, b, b.length() - rest, rest);
  }

  /** Returns what is the same in x1, x_1 and x[1]. */
  private static String skeleton(String name) {
    return name.replaceAll("(?<=\\d)[_,](?=\\d)", " ").replaceAll("[_\\[\\]()]", "");
  }
}
