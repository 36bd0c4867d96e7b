package org.exactsdp.cli.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exactsdp.Rational;
import org.exactsdp.cli.export.Statement.Condition;

/**
 * A statement in Lean, twice: in the user's names for the reader, and as the data type Term for the
 * kernel. The value of each Term unfolds to its text, so the two have the same brackets.
 */
final class LeanText {
  static final String GENERATOR = "ϱ";
  private static final Set<String> RESERVED =
      Set.of("objective", "Feasible", "PSD", "PD", "True", "_", "𝕜", GENERATOR);

  private final Statement statement;
  private final List<String> names = new ArrayList<>();

  LeanText(Statement statement) {
    this.statement = statement;
    Set<String> taken = new HashSet<>(RESERVED);
    for (String name : statement.variables()) {
      String safe = name.replaceAll("[^\\p{L}\\p{N}_\\[\\](),.']", "?");
      // No name that is kept has a space, so the number makes a new one.
      boolean kept = safe.equals(name) && !name.isEmpty() && taken.add(name);
      names.add(
          kept && name.matches("[A-Za-z]([0-9_][0-9_]*)?")
              ? name
              : "«" + safe + (kept ? "" : " " + (names.size() + 1)) + "»");
    }
  }

  /** Returns a quantifier over the variables, if there are any. */
  String over(String quantifier) {
    return names.isEmpty() ? "" : quantifier + " " + String.join(" ", names) + " : 𝕜,\n    ";
  }

  /** Applies objective or Feasible to the variables. */
  String applied(String definition) {
    return (definition + " 𝕜 " + String.join(" ", names)).strip();
  }

  String definitions() {
    String binders = names.isEmpty() ? "" : " (" + String.join(" ", names) + " : 𝕜)";
    List<String> conditions = statement.conditions().stream().map(this::condition).toList();
    return "def objective%s : 𝕜 :=\n  %s\n\ndef Feasible%s : Prop :=\n  %s\n"
        .formatted(
            binders,
            text(statement.f()),
            binders,
            conditions.isEmpty() ? "(0 : 𝕜) = 0" : String.join(" ∧\n  ", conditions));
  }

  /** Returns F for the objective and A0, A1 and so on, as functions of a list x of terms. */
  String reflections() {
    StringBuilder text = new StringBuilder("def x : Nat → Term := var\n");
    text.append("noncomputable def F (x : Nat → Term) : Term := " + term(statement.f()) + "\n");
    for (int i = 0; i < statement.conditions().size(); i++) {
      Condition c = statement.conditions().get(i);
      text.append("noncomputable def A" + i + " (x : Nat → Term) : ")
          .append(
              c.size() == 1
                  ? "Term := " + term(c.entry(0, 0))
                  : "List (List Term) := " + matrix(c, this::term))
          .append('\n');
    }
    return text.toString();
  }

  private String condition(Condition c) {
    if (c.size() > 1) {
      String property = c.sign() == Statement.Sign.POSITIVE ? "PD" : "PSD";
      return property + " (𝕜 := 𝕜)\n    " + matrix(c, this::text);
    }
    String g = text(c.entry(0, 0));
    return switch (c.sign()) {
      case NONNEGATIVE -> "(0 : 𝕜) ≤ " + g;
      case POSITIVE -> "(0 : 𝕜) < " + g;
      case ZERO -> g + " = (0 : 𝕜)";
    };
  }

  private static String matrix(Condition c, Function<Formula, String> entry) {
    return IntStream.range(0, c.size())
        .mapToObj(
            i -> list(IntStream.range(0, c.size()).mapToObj(j -> c.entry(i, j)).toList(), entry))
        .collect(Collectors.joining(",\n     ", "[", "]"));
  }

  static <T> String list(List<T> items, Function<T, String> writer) {
    return items.stream().map(writer).collect(Collectors.joining(", ", "[", "]"));
  }

  String text(Formula formula) {
    // Lean's time to infer the type of exponents grows steeply with their number.
    String power = statement.length() > 20 ? "%s^(%s : Nat)" : "%s^%s";
    return formula.text(
        Rational::toString,
        (i, k) -> (k == 1 ? "%s" : power).formatted(i < 0 ? GENERATOR : names.get(i), k),
        "*");
  }

  String term(Rational number) {
    return term(Formula.of(number));
  }

  /** Lean reads -3/4*x*y as (((-3)/4)*x)*y, and -x^2*y as (-(x^2))*y. */
  String term(Formula formula) {
    String sum = "";
    for (Map.Entry<List<Integer>, Rational> entry : formula.terms().entrySet()) {
      Rational c = entry.getValue();
      List<String> factors = new ArrayList<>(Formula.powers(entry.getKey(), this::power));
      if (factors.isEmpty() || !c.abs().equals(Rational.ONE)) {
        factors.add(0, "(num " + c.numerator().abs() + ")");
      }
      String product = factors.get(0);
      if (sum.isEmpty() && c.signum() < 0) {
        product = "(neg " + product + ")";
      }
      if (c.denominator().bitLength() > 1) {
        product = "(div " + product + " " + c.denominator() + ")";
      }
      for (String factor : factors.subList(1, factors.size())) {
        product = "(mul " + product + " " + factor + ")";
      }
      sum =
          sum.isEmpty()
              ? product
              : (c.signum() < 0 ? "(sub " : "(add ") + sum + " " + product + ")";
    }
    return sum.isEmpty() ? "(num 0)" : sum;
  }

  private String power(int variable, int exponent) {
    String base = "(x " + (variable < 0 ? names.size() : variable) + ")";
    return exponent == 1 ? base : "(pow " + base + " " + exponent + ")";
  }
}
