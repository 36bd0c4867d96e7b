package org.exactsdp.cli.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.exactsdp.Rational;
import org.exactsdp.format.InputException;

/**
 * An identity of a result of sos: (Σ denominator) · (f − bound) = Σ terms + Σ multiples.
 *
 * @param denominator just 1, except in the proof of an inequality
 */
record Identity(
    List<Square> denominator, Formula bound, List<Square> terms, List<Multiple> multiples) {
  /** The product weight · base² · ∏ factors. */
  record Square(Formula weight, Formula base, List<Formula> factors) {
    static final Square ONE = new Square(Formula.ONE, Formula.ONE, List.of());

    /** Returns how many products of terms it takes to expand. */
    long expansion() {
      return Stream.concat(Stream.of(weight, base, base), factors.stream())
          .mapToLong(factor -> factor.terms().size())
          .reduce(1, (a, b) -> Math.min(a * b, Integer.MAX_VALUE));
    }
  }

  record Multiple(Formula multiplier, Formula factor) {}

  /** Returns the identities that a result has, in order. */
  static List<Identity> of(Tree result) {
    Reader reader =
        new Reader(
            result.get("variables").list(Tree::text),
            result.find("field").map(field -> field.text("name")).orElse(""));
    return (result.has("terms") ? List.of(result) : result.items("identities"))
        .stream().map(reader::identity).toList();
  }

  Stream<Square> squares() {
    return Stream.concat(denominator.stream(), terms.stream());
  }

  Stream<Formula> formulas() {
    return Stream.of(
            Stream.of(bound),
            squares().flatMap(square -> Stream.of(square.weight(), square.base())),
            multiples.stream().map(Multiple::multiplier))
        .flatMap(formulas -> formulas);
  }

  private record Reader(List<String> variables, String generator) {
    Identity identity(Tree identity) {
      return new Identity(
          identity.find("denominator").map(d -> d.list(this::square)).orElse(List.of(Square.ONE)),
          identity.find("bound").map(this::formula).orElse(Formula.ZERO),
          identity.get("terms").list(this::square),
          identity.items("multiples").stream()
              .map(m -> new Multiple(formula(m.get("multiplier")), formula(m.get("factor"))))
              .toList());
    }

    Square square(Tree term) {
      List<Tree> factors = term.find("factor").map(List::of).orElse(term.items("factors"));
      return new Square(
          formula(term.get("weight")),
          formula(term.get("square")),
          factors.stream().map(this::formula).toList());
    }

    /** Reads expanded text, which is the only kind that check.py reads. */
    Formula formula(Tree text) {
      List<Formula> terms = new ArrayList<>();
      for (String term : text.text().replace(" - ", " + -").split(" \\+ ", -1)) {
        boolean negative = term.startsWith("-");
        Formula product = Formula.of(Rational.of(negative ? -1 : 1));
        for (String factor : term.substring(negative ? 1 : 0).split("\\*", -1)) {
          product = product.times(factor(factor));
        }
        terms.add(product);
      }
      return Formula.sum(terms.stream());
    }

    private Formula factor(String text) {
      if (text.matches("\\d+(/\\d+)?")) {
        return Formula.of(new Tree(text).rational());
      }
      String name = text.replaceFirst("\\^\\d{1,4}$", "");
      if (name.isEmpty() || !(variables.contains(name) || name.equals(generator))) {
        throw new InputException(
            "a polynomial of the result is not expanded as sos writes it; export the result"
                + " unedited");
      }
      return Formula.power(
          variables.contains(name) ? variables.indexOf(name) : Formula.GENERATOR,
          name.equals(text) ? 1 : Integer.parseInt(text.substring(name.length() + 1)));
    }
  }
}
