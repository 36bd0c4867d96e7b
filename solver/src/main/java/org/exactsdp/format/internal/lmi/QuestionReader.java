package org.exactsdp.format.internal.lmi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.exactsdp.Expression;
import org.exactsdp.LimitException;
import org.exactsdp.Model;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.format.Dialect;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.lexer.Spellings;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.scope.Binding;
import org.exactsdp.format.internal.scope.Binding.Role;
import org.exactsdp.format.internal.scope.Scope.Spelling;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Chain;
import org.exactsdp.format.internal.syntax.Node.Sign;
import org.exactsdp.format.internal.syntax.ProgramParser;
import org.exactsdp.format.internal.syntax.Survey;
import org.exactsdp.format.internal.text.InputLimits;
import org.exactsdp.format.internal.text.Source;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.sos.Monomial;
import org.exactsdp.internal.sos.Polynomial;
import org.exactsdp.internal.sos.PolynomialProblem;

/** Turns the text of a sum-of-squares question, or of its saved answer, into polynomials. */
public final class QuestionReader {
  private static final int MOST_ORDER = 1000;
  private static final int MOST_DEGREE = 1000;
  private static final int MOST_CHARACTERS = 1_000_000;
  private static final int MOST_VARIABLES = 100;

  private final Consumer<String> notes;
  private final WorkMeter meter;
  private final Model model;

  /** The indeterminates in the order of their making, each with its first place. */
  private final Map<String, Binding> names = new LinkedHashMap<>();

  private final Map<String, Page> firstPages = new HashMap<>();
  private final List<Expression> polynomials = new ArrayList<>();
  private final List<Sign> signs = new ArrayList<>();

  private QuestionReader(long characters, Consumer<String> notes) {
    this.notes = notes;
    this.meter = new WorkMeter(characters, Run.plain());
    this.model = new Model(meter);
  }

  /** Reads a polynomial or a relation with its constraints, and checks that the order fits them. */
  public static PolynomialProblem read(
      String claim, List<String> constraints, OptionalInt order, Consumer<String> notes) {
    QuestionReader reader = new QuestionReader(claim.length(), notes);
    reader.readText(reader.page("the polynomial", claim, MOST_CHARACTERS), true);
    boolean bare = reader.signs.isEmpty();
    for (String constraint : constraints) {
      reader.readText(
          reader.page("the constraint " + Source.quote(constraint), constraint, MOST_CHARACTERS),
          false);
    }
    reader.checkNames();
    PolynomialProblem question = reader.question(bare);
    int least = question.leastOrder();
    if (order.orElse(least) < least || order.orElse(least) > MOST_ORDER) {
      throw new InputException(
          "the order must be %s to %s, not %s: twice the order bounds the degree of the polynomial and of each constraint"
              .formatted(least, MOST_ORDER, order.orElse(least)));
    }
    return question;
  }

  /** Reads a saved polynomial in the variables and, unless the field is Q, its generator. */
  public static Polynomial overField(
      String text, List<String> variables, String generator, NumberField field) {
    List<String> all = new ArrayList<>(variables);
    if (!field.isRationals()) {
      all.add(generator);
    }
    // Sums of long numbers cost more than their length.
    QuestionReader reader = new QuestionReader(100L * text.length(), note -> {});
    Page page = reader.page("its text", text, InputLimits.BYTES);
    reader.readText(page, true);
    if (!reader.signs.isEmpty() || !all.containsAll(reader.names.keySet())) {
      throw page.error(
          0, "it must be a polynomial in the variables " + Source.quote(String.join(", ", all)));
    }
    Map<Monomial, List<Rational>> powers = new HashMap<>();
    reader
        .terms(reader.polynomials.get(0), all)
        .forEach(
            (exponents, coefficient) -> {
              int power = field.isRationals() ? 0 : exponents.get(variables.size());
              List<Rational> known =
                  powers.computeIfAbsent(
                      new Monomial(exponents.subList(0, variables.size())), u -> new ArrayList<>());
              known.addAll(
                  Collections.nCopies(Math.max(0, power + 1 - known.size()), Rational.ZERO));
              known.set(
                  power,
                  coefficient
                      .rational()
                      .orElseThrow(() -> page.error(0, "its numbers must be rational")));
            });
    Map<Monomial, Scalar> terms = new HashMap<>();
    powers.forEach((u, coefficients) -> terms.put(u, field.element(coefficients)));
    return new Polynomial(terms);
  }

  private Page page(String name, String text, int mostCharacters) {
    Page page = new Page(new Source(name, text, notes, false), Dialect.PLAIN, true);
    if (text.length() > mostCharacters) {
      throw page.limit(0, "the number of characters", mostCharacters);
    }
    return page;
  }

  private void readText(Page page, boolean isClaim) {
    Evaluator evaluator =
        new Evaluator(page, new Survey(page, List.of(), Set.of()), meter, model, true);
    names.forEach(
        (name, known) ->
            evaluator.scope.bind(Spelling.of(name), known.outline(), Role.IMPLICIT, known.where));
    try {
      for (Node node :
          isClaim ? List.of(ProgramParser.expression(page)) : ProgramParser.relations(page)) {
        if (isClaim && node instanceof Chain chain && chain.signs().size() > 1) {
          throw page.error(node, "this is a chain of relations; ask each in turn");
        }
        evaluator.at(node, () -> add(evaluator, node));
      }
    } catch (LimitException limit) {
      throw page.located(0, limit);
    }
    evaluator.names.checkTails();
    for (Binding binding : evaluator.scope.all()) {
      if (binding.role == Role.IMPLICIT && names.putIfAbsent(binding.name, binding) == null) {
        firstPages.put(binding.name, page);
      }
    }
  }

  private void add(Evaluator evaluator, Node node) {
    List<Expression> added =
        node instanceof Chain chain
            ? evaluator.relations.gaps(chain)
            : List.of(evaluator.array(node).expression());
    for (Expression polynomial : added) {
      if (polynomial.rows() != 1 || polynomial.columns() != 1 || !polynomial.imaginary().isZero()) {
        throw new IllegalArgumentException(
            "a polynomial is a real scalar; group with round brackets, and write * for a product");
      }
      if (polynomial.terms().keySet().stream()
          .anyMatch(exponents -> exponents.stream().mapToLong(e -> e).sum() > MOST_DEGREE)) {
        throw new LimitException("the degree is past the limit of " + MOST_DEGREE);
      }
    }
    polynomials.addAll(added);
    signs.addAll(node instanceof Chain chain ? chain.signs() : List.of());
  }

  /** Beside x or y, the name xy is almost surely their product. */
  private void checkNames() {
    names.forEach(
        (name, binding) -> {
          Page page = Objects.requireNonNull(firstPages.get(name));
          int at = binding.where.from();
          if (names.size() > MOST_VARIABLES) {
            throw page.limit(at, "the number of variables", MOST_VARIABLES);
          }
          List<String> letters = List.of(name.substring(0, 1), name.substring(1));
          boolean afterNumber = at > 0 && Character.isDigit(page.source().text().charAt(at - 1));
          Optional<List<String>> factors = Words.factors(name, names::containsKey);
          if (factors.isPresent()
              || (afterNumber
                  && name.matches("[a-z]{2}")
                  && !Spellings.isGreek(name)
                  && letters.stream().anyMatch(names::containsKey))) {
            throw page.error(
                at,
                "%s would be one variable; write %s for a product, or choose another name"
                    .formatted(Source.quote(name), String.join("*", factors.orElse(letters))));
          }
          if (name.matches("pi|Pi|\u03c0|E|I|e|i|eps")) {
            page.note(binding.where, name + " is read as a variable, not as a constant");
          }
        });
    new LinkedHashSet<>(firstPages.values()).forEach(Page::giveNotes);
  }

  /** Returns the coefficients, under the exponents of some variables. */
  private Map<List<Integer>, Expression> terms(Expression polynomial, List<String> variables) {
    List<String> made = List.copyOf(names.keySet());
    int[] places = variables.stream().mapToInt(made::indexOf).toArray();
    Map<List<Integer>, Expression> terms = new LinkedHashMap<>();
    polynomial
        .terms()
        .forEach(
            (exponents, c) ->
                terms.put(
                    IntStream.of(places).mapToObj(k -> k < 0 ? 0 : exponents.get(k)).toList(), c));
    return terms;
  }

  private PolynomialProblem question(boolean bare) {
    if (bare) {
      signs.add(0, Sign.EQUAL);
    }
    for (int k = bare ? 1 : 0; k < signs.size(); k++) {
      // a != b says that (a - b)^2 > 0, and the claim a == b that -(a - b)^2 >= 0.
      if (signs.get(k).direction() == 0 && (k == 0 || signs.get(k).strict())) {
        Expression square = polynomials.get(k).times(polynomials.get(k));
        polynomials.set(k, signs.get(k).strict() ? square : square.negate());
      }
    }
    List<String> variables = List.copyOf(new TreeSet<>(names.keySet()));
    List<Polynomial> all =
        inOneField(polynomials.stream().map(polynomial -> terms(polynomial, variables)).toList());
    List<Polynomial> inequalities = new ArrayList<>();
    List<Polynomial> equations = new ArrayList<>();
    Set<Polynomial> strict = new LinkedHashSet<>();
    for (int k = 1; k < all.size(); k++) {
      (signs.get(k).isEquation() ? equations : inequalities).add(all.get(k));
      if (signs.get(k).strict()) {
        strict.add(all.get(k));
      }
    }
    PolynomialProblem.Claim claim =
        bare
            ? PolynomialProblem.Claim.NONE
            : signs.get(0).strict()
                ? PolynomialProblem.Claim.POSITIVE
                : PolynomialProblem.Claim.NONNEGATIVE;
    return new PolynomialProblem(variables, all.get(0), claim, inequalities, strict, equations);
  }

  /** The least field of the irrational coefficients is that of a program with them as its costs. */
  private List<Polynomial> inOneField(List<Map<List<Integer>, Expression>> all) {
    List<Expression> costs = new ArrayList<>(List.of(model.constant(Rational.ZERO)));
    all.forEach(
        terms ->
            terms.values().stream()
                .filter(c -> c.rational().isEmpty())
                .forEach(c -> costs.add(c.times(model.scalar("cost " + costs.size())))));
    SparseVector irrational = SparseVector.ZERO;
    if (costs.size() > 1) {
      model.minimize(model.sum(costs));
      Program program = model.program();
      irrational = Programs.objective(program, Programs.field(program));
    }
    List<Polynomial> result = new ArrayList<>();
    int next = 1;
    for (Map<List<Integer>, Expression> terms : all) {
      Map<Monomial, Scalar> scalars = new HashMap<>();
      for (Map.Entry<List<Integer>, Expression> term : terms.entrySet()) {
        Optional<Rational> rational = term.getValue().rational();
        scalars.put(
            new Monomial(term.getKey()),
            rational.isPresent() ? Scalar.of(rational.get()) : irrational.get(next++));
      }
      result.add(new Polynomial(scalars));
    }
    return result;
  }
}
