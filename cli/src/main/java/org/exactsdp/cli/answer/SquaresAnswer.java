package org.exactsdp.cli.answer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.InequalityResult;
import org.exactsdp.SquaresResult;
import org.exactsdp.SquaresResult.Identity;

/** The answer of {@code sos} for a person. The identity can be pasted into other systems. */
public final class SquaresAnswer {
  private static final int LONGEST_CLOSED_FORM = 160;
  private static final String CERTIFIED = "proof   certified in exact arithmetic";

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
      if (result.point().isPresent()) {
        text.line("minimum f takes this value" + (result.variables().isEmpty() ? "" : " at"));
        text.coordinates(result.variables(), result.point().get());
      }
      result.identity().ifPresent(identity -> text.line("t     = " + identity.bound()));
    }
    String left = result.value().isPresent() ? "f - t = " : "f     = ";
    result.identity().ifPresent(identity -> lines(left, identity, digits).forEach(text::line));
    text.line(
        result.certified()
            ? CERTIFIED
            : "proof   probabilistic: the verdict rests on random choices");
    return text.out.toString();
  }

  /** Returns the lines of an identity, whose left side ends with its equals sign. */
  private static List<String> lines(String left, Identity identity, int digits) {
    SquaresAnswer text = new SquaresAnswer(digits);
    text.line(left + String.join("\n      + ", IdentityText.terms(identity)));
    text.generator(identity.field(), identity.name());
    return text.out.toString().lines().toList();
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
      case NOT_SOS ->
          "there is no "
              + identity
              + "; to ask whether it is negative anywhere, write \"... >= 0\"";
      case OPTIMAL -> "there is a largest t for which f - t has an " + identity;
      case UNATTAINED -> "f - t has an " + identity + " for every t below the value, but not at it";
      case UNBOUNDED -> "f - t has an " + identity + " for every t, so the set is empty";
      case INFEASIBLE -> "f - t has an " + identity + " for no t";
    };
  }

  /** Returns the lines to print for a relation. */
  public static String of(InequalityResult result, boolean onSet, int digits) {
    SquaresAnswer text = new SquaresAnswer(digits);
    if (result instanceof InequalityResult.Fails fails) {
      text.line("fails: the relation is false" + (fails.variables().isEmpty() ? "" : " at"));
      text.coordinates(fails.variables(), fails.point());
    } else if (result instanceof InequalityResult.Holds holds) {
      text.line("holds: the relation is true " + (onSet ? "on the whole set" : "everywhere"));
      text.line(
          "claim   f " + (holds.strict() ? ">" : ">=") + " 0, where f = " + holds.polynomial());
      text.identities(holds.identities());
      if (!speaksForItself(holds)) {
        text.line("so      at a counterexample every term would be 0, and one of them cannot be");
      }
      text.generator(holds.field(), holds.name());
    }
    text.line(CERTIFIED);
    return text.out.toString();
  }

  private void identities(List<InequalityResult.Identity> identities) {
    for (int k = 0; k < identities.size(); k++) {
      InequalityResult.Identity identity = identities.get(k);
      if (k > 0) {
        line("so      at a counterexample every term above is 0, as is " + zeros(identity));
      }
      List<String> denominator = IdentityText.terms(identity.denominator(), List.of());
      String left = "d*f  ";
      if (denominator.equals(List.of("1"))) {
        left = "f    ";
      } else if (identity.denominator().isEmpty()) {
        left = "0    ";
      } else {
        sum("d    ", denominator);
      }
      sum(left, IdentityText.terms(identity.terms(), identity.multiples()));
    }
  }

  /** Names what an identity takes multiples of. */
  private static String zeros(InequalityResult.Identity identity) {
    String names =
        identity.multiples().stream()
            .map(SquaresResult.Multiple::factor)
            .collect(Collectors.joining(", and "));
    return names.isEmpty() || names.length() > LONGEST_CLOSED_FORM / 2
        ? "the last factor of each multiple below"
        : names;
  }

  private static boolean speaksForItself(InequalityResult.Holds holds) {
    return !holds.strict()
        && holds.identities().size() == 1
        && IdentityText.terms(holds.identities().get(0).denominator(), List.of())
            .equals(List.of("1"));
  }

  private void coordinates(List<String> variables, AlgebraicPoint point) {
    List<Optional<Surd>> closed = Surd.coordinates(point);
    List<String> decimals = point.decimals(digits);
    for (int i = 0; i < variables.size(); i++) {
      line("        " + equation(variables.get(i), number(closed.get(i), decimals.get(i))));
    }
  }

  private void sum(String left, List<String> terms) {
    line(left + " = " + String.join("\n      + ", terms));
  }

  private void generator(Optional<AlgebraicNumber> field, String name) {
    if (field.isPresent()) {
      line("where   " + equation(name, number(field.get())));
      line("        is a root of " + PolynomialText.of(field.get().minpoly(), name));
    }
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
