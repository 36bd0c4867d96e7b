package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.exactsdp.CheckFailedException;
import org.exactsdp.SquaresResult;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;

/**
 * The claim f - bound = sum of weight * base² * factor + sum of multiplier * h.
 *
 * @param field holds every coefficient
 * @param bound 0, unless a lower bound was asked for
 */
public record Identity(
    NumberField field, Scalar bound, List<Square> squares, List<Multiple> multiples) {
  /** A term whose factor is 1, or the g of a constraint g >= 0. */
  public record Square(Scalar weight, Polynomial base, Polynomial factor) {}

  /** A term whose factor is the h of a constraint h = 0. */
  public record Multiple(Polynomial multiplier, Polynomial factor) {}

  /** Returns the terms themselves if each is a square already, however high its degree. */
  static Optional<Identity> ofEvenTerms(PolynomialProblem question) {
    List<Square> squares = new ArrayList<>();
    for (Map.Entry<Monomial, Scalar> term : question.f().terms().entrySet()) {
      Monomial half = new Monomial(term.getKey().exponents().stream().map(e -> e / 2).toList());
      if (term.getValue().signum() < 0 || !half.times(half).equals(term.getKey())) {
        return Optional.empty();
      }
      squares.add(new Square(term.getValue(), Polynomial.of(half), question.constant(Scalar.ONE)));
    }
    return Optional.of(new Identity(NumberField.RATIONALS, Scalar.ZERO, squares, List.of()));
  }

  /** Expands the terms. Returns what keeps them from proving f >= bound at the order, if any. */
  Optional<String> flaw(PolynomialProblem question, int order, Run run) {
    Polynomial rest = question.f().plus(Scalar.ONE, question.constant(bound.negate()));
    for (Square square : squares) {
      run.checkAlive();
      if (square.weight.signum() < 0) {
        return Optional.of("the weight of a square is negative");
      }
      if (!question.factors().contains(square.factor)) {
        return Optional.of("the factor of a square is no constraint g >= 0");
      }
      if (2 * square.base.degree() + square.factor.degree() > 2 * order) {
        return Optional.of("a square has a degree above " + 2 * order);
      }
      rest = rest.plus(square.weight.negate(), square.base.times(square.base).times(square.factor));
    }
    for (Multiple multiple : multiples) {
      run.checkAlive();
      if (!question.equations().contains(multiple.factor)) {
        return Optional.of("the factor of a multiple is no constraint h == 0");
      }
      if (multiple.multiplier.degree() + multiple.factor.degree() > 2 * order) {
        return Optional.of("a multiple has a degree above " + 2 * order);
      }
      rest = rest.plus(Scalar.of(-1), multiple.multiplier.times(multiple.factor));
    }
    return rest.isZero()
        ? Optional.empty()
        : Optional.of("the terms do not add up to the polynomial");
  }

  /**
   * Returns the identity as text.
   *
   * @throws CheckFailedException unless it holds
   */
  SquaresResult.Identity checked(PolynomialProblem question, int order, Run run) {
    Optional<String> flaw = flaw(question, order, run);
    if (flaw.isPresent()) {
      throw new CheckFailedException(flaw.get());
    }
    String name = generatorName(question.variables());
    Function<Polynomial, String> text = p -> p.text(question.variables(), name);
    List<SquaresResult.Term> terms = new ArrayList<>();
    for (Square square : squares) {
      String weight = text.apply(question.constant(square.weight));
      terms.add(new SquaresResult.Term(weight, text.apply(square.base), text.apply(square.factor)));
    }
    return new SquaresResult.Identity(
        field.isRationals() ? Optional.empty() : Optional.of(field.root()),
        name,
        text.apply(question.constant(bound)),
        terms,
        multiples.stream()
            .map(m -> new SquaresResult.Multiple(text.apply(m.multiplier), text.apply(m.factor)))
            .toList());
  }

  private static String generatorName(List<String> variables) {
    String name = "alpha";
    for (int k = 1; variables.contains(name); k++) {
      name = "alpha" + k;
    }
    return name;
  }
}
