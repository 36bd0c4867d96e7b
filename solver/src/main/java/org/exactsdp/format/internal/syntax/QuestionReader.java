package org.exactsdp.format.internal.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.exactsdp.Rational;
import org.exactsdp.SumOfSquares;
import org.exactsdp.format.InputException;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.sos.Monomial;
import org.exactsdp.internal.sos.Polynomial;
import org.exactsdp.internal.sos.PolynomialProblem;

/** Turns the text of a sum-of-squares question, or of its saved answer, into polynomials. */
public final class QuestionReader {
  private static final int MOST_ORDER = 1000;

  private QuestionReader() {}

  /** Reads the polynomial and its constraints, and checks that the order fits them. */
  public static PolynomialProblem read(SumOfSquares asked, Consumer<String> notes) {
    PolynomialReader.Polynomials read =
        PolynomialReader.read(asked.polynomial(), asked.constraints(), notes);
    List<Polynomial> inequalities = new ArrayList<>();
    List<Polynomial> equations = new ArrayList<>();
    for (PolynomialReader.Condition condition : read.conditions()) {
      (condition.equation() ? equations : inequalities).add(Polynomial.of(condition.terms()));
    }
    PolynomialProblem question =
        new PolynomialProblem(
            read.variables(), Polynomial.of(read.polynomial()), inequalities, equations);
    int least = question.leastOrder();
    int order = asked.order().orElse(least);
    if (order < least || order > MOST_ORDER) {
      throw new InputException(
          "the order must be "
              + least
              + " to "
              + MOST_ORDER
              + ", not "
              + order
              + ": twice the order bounds the degree of the polynomial and of each constraint");
    }
    return question;
  }

  /** Reads a saved polynomial in the variables and, unless the field is Q, its generator. */
  public static Polynomial overField(
      String text, List<String> variables, String generator, NumberField field) {
    int n = variables.size();
    List<String> names = new ArrayList<>(variables);
    if (!field.isRationals()) {
      names.add(generator);
    }
    Map<Monomial, List<Rational>> powers = new HashMap<>();
    PolynomialReader.readSaved("its text", text, names)
        .forEach(
            (exponents, c) -> {
              int power = field.isRationals() ? 0 : exponents.get(n);
              List<Rational> known =
                  powers.computeIfAbsent(
                      new Monomial(exponents.subList(0, n)), u -> new ArrayList<>());
              known.addAll(
                  Collections.nCopies(Math.max(0, power + 1 - known.size()), Rational.ZERO));
              known.set(power, c);
            });
    Map<Monomial, Scalar> terms = new HashMap<>();
    powers.forEach((u, coefficients) -> terms.put(u, field.element(coefficients)));
    return new Polynomial(terms);
  }
}
