package org.exactsdp.cli.export;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.Interpretation;
import org.exactsdp.cli.export.Statement.Goal;

/** What a result says about its statement, in words. */
record Claim(Statement statement, Tree result, Interpretation meaning, Notation notation) {
  String words() {
    return statement.isProgram() ? caveats() + ofProgram() : ofPolynomial();
  }

  /** Says where the program is not what its text might be taken for. */
  private String caveats() {
    List<String> sentences = new ArrayList<>();
    if (!meaning.sumsOfSquares().isEmpty()) {
      sentences.add(
          "The program asks for sums of squares of the stated degrees, which are fewer than the"
              + " polynomials that are not negative. Their Gram matrices are among its variables. ");
    }
    meaning
        .logarithmFactor()
        .map(factor -> notation.math(notation.number(factor)))
        .ifPresent(
            factor ->
                sentences.add(
                    "The objective below is a geometric mean, or its opposite. The one that was"
                        + " written is %s times the logarithm of its absolute value. "
                            .formatted(factor)));
    return String.join("", sentences);
  }

  private String ofProgram() {
    boolean least = statement.goal() == Goal.MINIMIZE;
    String status = result.text("status");
    if (status.equals("infeasible")) {
      return "No point satisfies the constraints.";
    }
    if (status.equals("unbounded")) {
      return "On the feasible points, the objective has no %s bound."
          .formatted(least ? "lower" : "upper");
    }
    if (statement.f().isZero() && result.has("point")) {
      return "Some point satisfies the constraints.";
    }
    String extremum = least ? "infimum" : "supremum";
    List<String> sentences = new ArrayList<>();
    if (result.has("value")) {
      sentences.add("The %s of the objective is %s.".formatted(extremum, value()));
    } else {
      sentences.add("The %s of the objective is %s.".formatted(extremum, bounds()));
    }
    if (status.equals("optimal") || status.equals("unattained")) {
      sentences.add((status.equals("optimal") ? "A" : "No") + " feasible point attains it.");
    }
    return String.join(" ", sentences);
  }

  private String ofPolynomial() {
    boolean onSet = !statement.conditions().isEmpty();
    boolean strict = statement.goal() == Goal.POSITIVE;
    String where = onSet ? " of the set" : "";
    String form =
        onSet && result.has("order")
            ? "has Putinar's identity of order " + result.get("order").small() + " on the set"
            : "is a sum of squares";
    String f = notation.math("f");
    String t = notation.math("t");
    String shifted = "The polynomial " + notation.math("f - t") + " " + form;
    String positive = notation.math(strict ? "f > 0" : "f >= 0") + " at every point" + where + ".";
    return switch (result.text("status")) {
      case "holds" -> "We have " + positive;
      case "sos" -> "The polynomial " + f + " " + form + ", so that " + positive;
      case "fails", "not-sos" ->
          result.has("point")
              ? "At some point" + where + ", " + notation.math(strict ? "f <= 0" : "f < 0") + "."
              : "It is false that " + f + " " + form + ".";
      case "optimal" ->
          "%s for exactly the %s up to %s.".formatted(shifted, t, value())
              + (result.has("point")
                  ? " That is the least value of " + f + " at the points" + where + "."
                  : "");
      case "unattained" -> "%s for exactly the %s below %s.".formatted(shifted, t, value());
      case "unbounded" -> shifted + " for every " + t + ", so the set is empty.";
      case "infeasible" -> shifted + " for no " + t + ".";
      default ->
          "The supremum of the %s for which %s %s is %s."
              .formatted(t, notation.math("f - t"), form, bounds());
    };
  }

  private String bounds() {
    List<String> sides = new ArrayList<>();
    result
        .find("lower")
        .ifPresent(c -> sides.add("at least " + notation.bound(c.rational(), true)));
    result
        .find("upper")
        .ifPresent(c -> sides.add("at most " + notation.bound(c.rational(), false)));
    return String.join(" and ", sides);
  }

  private String value() {
    return notation.value(result.get("value").root(), "result.json");
  }
}
