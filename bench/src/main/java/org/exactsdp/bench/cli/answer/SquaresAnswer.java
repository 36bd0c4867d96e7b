package org.exactsdp.bench.cli.answer;

import java.util.List;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.internal.sos.Identity;
import org.exactsdp.internal.sos.SumOfSquares;

/** The answer of {@code sos} for a person. The identity can be pasted into other systems. */
public final class SquaresAnswer {
  private static final int LONGEST_CLOSED_FORM = 160;

  private final int digits;
  private final StringBuilder out = new StringBuilder();

  private SquaresAnswer(int digits) {
    this.digits = digits;
  }

  /** Returns the lines to print. */
  public static String of(SumOfSquares.Answer answer, boolean lowerBound, int digits) {
    SquaresAnswer text = new SquaresAnswer(digits);
    if (answer instanceof SumOfSquares.None none) {
      text.line(
          lowerBound
              ? "infeasible: no constant t makes f - t a sum of squares"
              : "not-sos: the polynomial is not a sum of squares");
      text.line("reason  " + none.reason());
    } else if (answer instanceof SumOfSquares.Bound bound) {
      text.line("optimal: there is a largest t for which f - t is a sum of squares");
      text.line("value   " + text.number(bound.value()));
      text.line("degree  " + bound.value().degree());
      if (bound.identity().isPresent()) {
        text.line("t     = " + bound.identity().get().bound());
        text.identity("f - t = ", bound.identity().get());
      }
    } else {
      text.line("sos: the polynomial is a sum of squares");
      text.identity("f     = ", ((SumOfSquares.Found) answer).identity());
    }
    text.line(
        answer.certified()
            ? "proof   certified in exact arithmetic"
            : "proof   probabilistic: the verdict rests on random choices");
    return text.out.toString();
  }

  private void identity(String left, Identity identity) {
    List<String> terms = identity.terms().stream().map(SquaresAnswer::term).toList();
    line(left + (terms.isEmpty() ? "0" : String.join("\n      + ", terms)));
    if (identity.field().isPresent()) {
      AlgebraicNumber root = identity.field().get();
      String value = number(root);
      line("where   " + identity.root() + (value.startsWith("~") ? " " : " = ") + value);
      line("        is a root of " + PolynomialText.of(root.minpoly(), identity.root()));
    }
  }

  private static String term(Identity.Term term) {
    String weight = term.weight().toString();
    String factor =
        term.weight().terms().size() > 1 || weight.startsWith("-") ? "(" + weight + ")" : weight;
    String base = term.square().toString();
    if (base.equals("1")) {
      return factor;
    }
    String square = (base.matches("\\w+") ? base : "(" + base + ")") + "^2";
    return weight.equals("1") ? square : factor + "*" + square;
  }

  private String number(AlgebraicNumber number) {
    String decimal = "~ " + number.decimal(digits);
    return Surd.of(number)
        .map(surd -> surd.text("sqrt(%s)") + (surd.isInteger() ? "" : " " + decimal))
        .filter(text -> text.length() - decimal.length() <= LONGEST_CLOSED_FORM)
        .orElse(decimal);
  }

  private void line(String text) {
    out.append(text).append('\n');
  }
}
