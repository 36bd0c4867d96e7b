package org.exactsdp.cli.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.SquaresResult;
import org.exactsdp.SquaresResult.Identity;

/** The answer of {@code sos} for a person. The identity can be pasted into other systems. */
public final class SquaresAnswer {
  private static final int LONGEST_CLOSED_FORM = 160;

  private final int digits;
  private final StringBuilder out = new StringBuilder();

  private SquaresAnswer(int digits) {
    this.digits = digits;
  }

  /** Returns the lines to print, for a question with constraints or without. */
  public static String of(SquaresResult result, boolean onSet, int digits) {
    SquaresAnswer text = new SquaresAnswer(digits);
    text.line(result.status().label() + ": " + (onSet ? onSet(result) : everywhere(result)));
    result.reason().ifPresent(reason -> text.line("reason  " + reason));
    if (result.value().isPresent()) {
      text.line("value   " + text.number(result.value().get()));
      text.line("degree  " + result.value().get().degree());
      result.point().ifPresent(point -> text.minimiser(result.variables(), point));
      result.identity().ifPresent(identity -> text.line("t     = " + identity.bound()));
    }
    String left = result.value().isPresent() ? "f - t = " : "f     = ";
    result.identity().ifPresent(identity -> text.identity(left, identity));
    text.line(
        result.certified()
            ? "proof   certified in exact arithmetic"
            : "proof   probabilistic: the verdict rests on random choices");
    return text.out.toString();
  }

  private static String everywhere(SquaresResult result) {
    return switch (result.status()) {
      case SOS -> "the polynomial is a sum of squares";
      case NOT_SOS -> "the polynomial is not a sum of squares";
      case INFEASIBLE -> "no constant t makes f - t a sum of squares";
      default -> "there is a largest t for which f - t is a sum of squares";
    };
  }

  private static String onSet(SquaresResult result) {
    if (result.order().isEmpty()) {
      return "the polynomial is negative at a point of the set, so no order has an identity";
    }
    String identity = "identity of order " + result.order().getAsInt();
    return switch (result.status()) {
      case SOS -> "the polynomial is not negative on the set, by an " + identity;
      case NOT_SOS -> "there is no " + identity + "; a higher --order may have one";
      case OPTIMAL -> "there is a largest t for which f - t has an " + identity;
      case UNATTAINED -> "f - t has an " + identity + " for every t below the value, but not at it";
      case UNBOUNDED -> "f - t has an " + identity + " for every t, so the set is empty";
      case INFEASIBLE -> "f - t has an " + identity + " for no t; a higher --order may have one";
    };
  }

  private void minimiser(List<String> variables, AlgebraicPoint point) {
    line("minimum f takes this value" + (variables.isEmpty() ? "" : " at"));
    List<Optional<Surd>> closed = Surd.coordinates(point);
    List<String> decimals = point.decimals(digits);
    for (int i = 0; i < variables.size(); i++) {
      line("        " + equation(variables.get(i), number(closed.get(i), decimals.get(i))));
    }
  }

  private void identity(String left, Identity identity) {
    List<String> terms = new ArrayList<>();
    identity.terms().forEach(term -> terms.add(term(term)));
    identity
        .multiples()
        .forEach(multiple -> terms.add(product(multiple.multiplier(), multiple.factor())));
    line(left + (terms.isEmpty() ? "0" : String.join("\n      + ", terms)));
    if (identity.field().isPresent()) {
      AlgebraicNumber root = identity.field().get();
      line("where   " + equation(identity.name(), number(root)));
      line("        is a root of " + PolynomialText.of(root.minpoly(), identity.name()));
    }
  }

  private static String term(SquaresResult.Term term) {
    String base = term.square();
    String square = (base.matches("\\w+") ? base : "(" + base + ")") + "^2";
    return product(term.weight(), base.equals("1") ? base : square, term.factor());
  }

  /** Leaves out factors 1, and puts sums and negative factors in parentheses. */
  private static String product(String... factors) {
    List<String> kept = new ArrayList<>();
    for (String factor : factors) {
      boolean sum = !factor.startsWith("(") && (factor.contains(" ") || factor.startsWith("-"));
      if (!factor.equals("1")) {
        kept.add(sum ? "(" + factor + ")" : factor);
      }
    }
    return kept.isEmpty() ? "1" : String.join("*", kept);
  }

  private static String equation(String name, String number) {
    return name + (number.startsWith("~") ? " " : " = ") + number;
  }

  private String number(AlgebraicNumber number) {
    return number(Surd.of(number), number.decimal(digits));
  }

  private static String number(Optional<Surd> closed, String rounded) {
    String decimal = "~ " + rounded;
    return closed
        .map(surd -> surd.text("sqrt(%s)") + (surd.isInteger() ? "" : " " + decimal))
        .filter(text -> text.length() - decimal.length() <= LONGEST_CLOSED_FORM)
        .orElse(decimal);
  }

  private void line(String text) {
    out.append(text).append('\n');
  }
}
