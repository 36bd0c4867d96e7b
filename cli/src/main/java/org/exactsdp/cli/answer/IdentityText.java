package org.exactsdp.cli.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.exactsdp.InequalityResult;
import org.exactsdp.SquaresResult;

/** The terms of an identity, each as a product that algebra systems read. */
final class IdentityText {
  private IdentityText() {}

  static List<String> terms(SquaresResult.Identity identity) {
    return terms(
        identity.terms().stream()
            .map(t -> new InequalityResult.Term(t.weight(), t.square(), List.of(t.factor())))
            .toList(),
        identity.multiples());
  }

  /** Returns at least one term. */
  static List<String> terms(
      List<InequalityResult.Term> squares, List<SquaresResult.Multiple> multiples) {
    List<String> terms = new ArrayList<>();
    for (InequalityResult.Term term : squares) {
      String square = squared(term.square());
      terms.add(product(Stream.concat(Stream.of(term.weight(), square), term.factors().stream())));
    }
    multiples.forEach(m -> terms.add(product(Stream.of(m.multiplier(), m.factor()))));
    return terms.isEmpty() ? List.of("0") : terms;
  }

  /** A row h of a matrix identity has the square h'*h. */
  private static String squared(String base) {
    if (base.startsWith("[")) {
      return base + "'*" + base;
    }
    return base.equals("1") ? base : (base.matches("\\w+") ? base : "(" + base + ")") + "^2";
  }

  /** Leaves out factors 1, and puts sums and negative factors in parentheses. */
  private static String product(Stream<String> factors) {
    List<String> kept =
        factors
            .filter(factor -> !factor.equals("1"))
            .map(factor -> isSum(factor) ? "(" + factor + ")" : factor)
            .toList();
    return kept.isEmpty() ? "1" : String.join("*", kept);
  }

  private static boolean isSum(String factor) {
    return !factor.startsWith("(")
        && !factor.startsWith("[")
        && (factor.contains(" ") || factor.startsWith("-"));
  }
}
