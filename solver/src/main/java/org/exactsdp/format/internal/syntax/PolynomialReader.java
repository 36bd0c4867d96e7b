package org.exactsdp.format.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.exactsdp.Rational;
import org.exactsdp.format.internal.lexer.Lexer;
import org.exactsdp.format.internal.lexer.Page;
import org.exactsdp.format.internal.lexer.Spellings;
import org.exactsdp.format.internal.lexer.Token.Kind;
import org.exactsdp.format.internal.lexer.Usage;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.syntax.ExpressionParser.Spacing;
import org.exactsdp.format.internal.text.Source;

/** Reads and expands polynomials over Q, within fixed bounds on time and memory. */
public final class PolynomialReader {
  /**
   * A polynomial and the conditions on its variables. Each is a map from exponents to coefficients.
   *
   * @param variables the names in all of them, sorted
   */
  public record Polynomials(
      List<String> variables,
      Map<List<Integer>, Rational> polynomial,
      List<Condition> conditions) {}

  /** A polynomial that is 0 if this is an equation, and at least 0 otherwise. */
  public record Condition(Map<List<Integer>, Rational> terms, boolean equation) {}

  private static final int MOST_CHARACTERS = 1_000_000;
  private static final int MOST_VARIABLES = 100;

  private record Text(Page page, Usage usage, List<Node> nodes) {}

  private PolynomialReader() {}

  /** Reads a polynomial, and relations such as {@code 0 <= x <= 1}. */
  public static Polynomials read(
      String polynomial, List<String> constraints, Consumer<String> notes) {
    List<Text> texts = new ArrayList<>(List.of(parse("the polynomial", polynomial, false, notes)));
    for (String constraint : constraints) {
      texts.add(parse("the constraint " + Source.quote(constraint), constraint, true, notes));
    }
    Map<String, Runnable> checks = new TreeMap<>();
    for (Text text : texts) {
      for (Node node : text.nodes()) {
        Expansion.forEachVariable(
            text.page(),
            node,
            (name, at) ->
                checks.putIfAbsent(name, () -> refuseSlip(name, at, text, checks.keySet())));
      }
    }
    if (checks.size() > MOST_VARIABLES) {
      throw texts.get(0).page().limit(0, "the number of variables", MOST_VARIABLES);
    }
    checks.values().forEach(Runnable::run);
    List<String> variables = List.copyOf(checks.keySet());
    List<Condition> conditions = new ArrayList<>();
    for (Text text : texts.subList(1, texts.size())) {
      Expansion expansion = new Expansion(text.page(), variables, 1);
      text.nodes()
          .forEach(node -> addConditions(text.page(), expansion, (Node.Chain) node, conditions));
    }
    Text first = texts.get(0);
    return new Polynomials(
        variables, new Expansion(first.page(), variables, 1).of(first.nodes().get(0)), conditions);
  }

  /**
   * Reads a polynomial that this library wrote, in the given variables, with room for its long
   * numbers.
   */
  public static Map<List<Integer>, Rational> readSaved(
      String name, String polynomial, List<String> variables) {
    Page page = new Page(new Source(name, polynomial, note -> {}, false), true);
    Node node = parse(page, false).nodes().get(0);
    return new Expansion(page, variables, 20).of(node);
  }

  /** Expands a polynomial in one unknown of any name; returns its coefficients, constant first. */
  public static List<Rational> univariate(Page page, Node node) {
    Set<String> names = new TreeSet<>();
    Expansion.forEachVariable(page, node, (name, at) -> names.add(name));
    if (names.size() != 1) {
      throw page.error(node, page.quote(node) + " must be a polynomial in one unknown");
    }
    List<Rational> coefficients = new ArrayList<>();
    new Expansion(page, List.copyOf(names), 3)
        .of(node)
        .forEach(
            (exponents, value) -> {
              while (coefficients.size() <= exponents.get(0)) {
                coefficients.add(Rational.ZERO);
              }
              coefficients.set(exponents.get(0), value);
            });
    return coefficients;
  }

  private static Text parse(String name, String text, boolean relations, Consumer<String> notes) {
    Page page = new Page(new Source(name, text, notes, false), true);
    if (text.length() > MOST_CHARACTERS) {
      throw page.limit(0, "the number of characters", MOST_CHARACTERS);
    }
    return parse(page, relations);
  }

  private static Text parse(Page page, boolean relations) {
    Usage usage = new Usage();
    Lexer tokens = new Lexer(page, usage);
    ExpressionParser parser = new ExpressionParser(page, tokens, usage, new Doubts(page, usage));
    List<Node> nodes = new ArrayList<>();
    do {
      Node node = parser.sum(Spacing.FREE);
      if (relations && !tokens.peek().isRelation()) {
        throw tokens.unexpected(">=, <= or ==");
      }
      nodes.add(relations ? parser.chain(node, Spacing.FREE) : node);
    } while (relations
        && (tokens.accept(",")
            || tokens.accept(";")
            || tokens.accept("&&")
            || tokens.acceptWord("and")));
    if (tokens.peek().kind() != Kind.END) {
      throw tokens.unexpected("an operator");
    }
    if (relations) {
      for (int i = 1; i < nodes.size(); i++) {
        Doubts.refuseBox(page, (Node.Chain) nodes.get(i - 1), (Node.Chain) nodes.get(i));
      }
    }
    return new Text(page, usage, nodes);
  }

  /** Beside x or y, the name xy is almost surely their product. */
  private static void refuseSlip(String name, int at, Text text, Set<String> names) {
    Optional<List<String>> factors = Words.factors(name, names::contains);
    boolean lettersOnly =
        name.matches("[a-z]{2}")
            && !Spellings.isGreek(name)
            && (names.contains(name.substring(1)) || names.contains(name.substring(0, 1)));
    if (factors.isPresent()
        || (lettersOnly
            && at > 0
            && Character.isDigit(text.page().source().text().charAt(at - 1)))) {
      String product =
          String.join("*", factors.orElse(List.of(name.substring(0, 1), name.substring(1))));
      throw text.page()
          .error(
              at,
              Source.quote(name)
                  + " would be one variable; write "
                  + product
                  + " for a product, or choose another name");
    }
    if (name.matches("pi|Pi|\u03c0|E|I|e|i|eps")) {
      text.page().note(at, name + " is read as a variable, not as a constant");
    }
  }

  private static void addConditions(
      Page page, Expansion expansion, Node.Chain chain, List<Condition> conditions) {
    for (int i = 0; i < chain.signs().size(); i++) {
      String sign = chain.signs().get(i);
      if (!sign.matches("[<>=]?=|>>|<<")) {
        throw page.error(
            chain, "the strict relation " + sign + " is not supported here; write >= or <=");
      }
      Node larger = chain.sides().get(sign.contains("<") ? i + 1 : i);
      Node smaller = chain.sides().get(sign.contains("<") ? i : i + 1);
      Node gap =
          new Node.Sum(
              List.of(larger, new Node.Negation(smaller, smaller.from(), smaller.to())),
              chain.from(),
              chain.to());
      conditions.add(new Condition(expansion.of(gap), sign.startsWith("=")));
    }
  }
}
