package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.exactsdp.SquaresResult;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;

/** The right side of an identity: sum of weight * base² * factors + sum of multiplier * h. */
public record Identity(List<Square> squares, List<Multiple> multiples) {
  /** A term whose factors are each the g of a constraint g >= 0. Putinar's have at most one. */
  public record Square(Scalar weight, Polynomial base, List<Polynomial> factors) {
    Polynomial expanded() {
      return base.times(base).times(factors).map(weight::multiply);
    }

    int degree() {
      return 2 * base.degree() + factors.stream().mapToInt(Polynomial::degree).sum();
    }
  }

  /** A term whose factor is the h of a constraint h = 0. */
  public record Multiple(Polynomial multiplier, Polynomial factor) {}

  /** Returns the terms themselves if each is a square already, however high its degree. */
  static Optional<Identity> ofEvenTerms(Polynomial f) {
    List<Square> squares = new ArrayList<>();
    for (Map.Entry<Monomial, Scalar> term : f.terms().entrySet()) {
      Monomial half = new Monomial(term.getKey().exponents().stream().map(e -> e / 2).toList());
      if (term.getValue().signum() < 0 || !half.times(half).equals(term.getKey())) {
        return Optional.empty();
      }
      squares.add(new Square(term.getValue(), Polynomial.of(half), List.of()));
    }
    return Optional.of(new Identity(squares, List.of()));
  }

  /** Returns the field of the coefficients. */
  public NumberField field() {
    Stream<Polynomial> polynomials =
        Stream.concat(
            squares.stream().flatMap(s -> Stream.concat(Stream.of(s.base), s.factors.stream())),
            multiples.stream().flatMap(m -> Stream.of(m.multiplier, m.factor)));
    return polynomials
        .map(Polynomial::field)
        .reduce(Fields.fieldOf(squares.stream().map(Square::weight).toList()), NumberField::with);
  }

  Identity over(Extension extension) {
    return new Identity(
        squares.stream()
            .map(
                s ->
                    new Square(
                        extension.map(s.weight),
                        s.base.over(extension),
                        Polynomial.over(extension, s.factors)))
            .toList(),
        multiples.stream()
            .map(m -> new Multiple(m.multiplier.over(extension), m.factor.over(extension)))
            .toList());
  }

  /** Returns the sum of all terms. */
  public Polynomial expanded(Run run) {
    Map<Monomial, Scalar> sum = new HashMap<>();
    Stream.concat(
            squares.stream().map(Square::expanded),
            multiples.stream().map(m -> m.multiplier.times(m.factor)))
        .forEach(
            term -> {
              run.checkAlive();
              term.terms().forEach((u, c) -> sum.merge(u, c, Scalar::add));
            });
    return new Polynomial(sum);
  }

  /** Returns what keeps the terms from being Putinar's for f - bound at the order, if anything. */
  Optional<String> flaw(PolynomialProblem question, Scalar bound, int order, Run run) {
    for (Square square : squares) {
      if (square.weight.signum() < 0) {
        return Optional.of("the weight of a square is negative");
      }
      if (square.factors.size() > 1 || !question.inequalities().containsAll(square.factors)) {
        return Optional.of("the factor of a square is no constraint g >= 0");
      }
      if (square.degree() > 2 * order) {
        return Optional.of("a square has a degree above " + 2 * order);
      }
    }
    for (Multiple multiple : multiples) {
      if (!question.equations().contains(multiple.factor)) {
        return Optional.of("the factor of a multiple is no constraint h == 0");
      }
      if (multiple.multiplier.degree() + multiple.factor.degree() > 2 * order) {
        return Optional.of("a multiple has a degree above " + 2 * order);
      }
    }
    return expanded(run).equals(question.f().plus(bound.negate(), question.constant(Scalar.ONE)))
        ? Optional.empty()
        : Optional.of("the terms do not add up to the polynomial");
  }

  /** Returns Putinar's identity for f - bound as text, in names for all variables of its bases. */
  public SquaresResult.Identity text(List<String> variables, Scalar bound) {
    return text(variables, bound, field().with(bound.field()));
  }

  SquaresResult.Identity text(List<String> variables, Scalar bound, NumberField field) {
    String name = generatorName(variables);
    Function<Polynomial, String> text = p -> p.text(variables, name);
    Polynomial one = Polynomial.constant(Scalar.ONE, variables.size());
    List<SquaresResult.Term> terms = new ArrayList<>();
    for (Square square : squares) {
      terms.add(
          new SquaresResult.Term(
              text.apply(one.map(square.weight::multiply)),
              text.apply(square.base),
              text.apply(one.times(square.factors))));
    }
    return new SquaresResult.Identity(
        field.isRationals() ? Optional.empty() : Optional.of(field.root()),
        name,
        text.apply(one.map(bound::multiply)),
        terms,
        multiples.stream()
            .map(m -> new SquaresResult.Multiple(text.apply(m.multiplier), text.apply(m.factor)))
            .toList());
  }

  /** Returns alpha, unless a variable has that name. */
  public static String generatorName(List<String> variables) {
    String name = "alpha";
    for (int k = 1; variables.contains(name); k++) {
      name = "alpha" + k;
    }
    return name;
  }
}
