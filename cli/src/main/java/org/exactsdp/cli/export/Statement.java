package org.exactsdp.cli.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;

/**
 * What program.json asks, as formulas.
 *
 * @param variables the user's names
 * @param field the generator of irrational data
 * @param goal what is asked about f
 * @param f the objective, or the polynomial
 * @param conditions the constraints, in order
 */
record Statement(
    List<String> variables,
    Optional<AlgebraicNumber> field,
    Goal goal,
    Formula f,
    List<Condition> conditions) {
  enum Goal {
    MINIMIZE,
    MAXIMIZE,
    SQUARES,
    NONNEGATIVE,
    POSITIVE
  }

  enum Sign {
    NONNEGATIVE,
    POSITIVE,
    ZERO
  }

  /** A symmetric matrix with a sign. The entries that are not 0 are under their triangle places. */
  record Condition(int size, Sign sign, Map<Integer, Formula> entries) {
    static Condition scalar(Sign sign, Formula g) {
      return new Condition(1, sign, Map.of(0, g));
    }

    Formula entry(int row, int column) {
      return entries.getOrDefault(SymmetricMatrix.index(row, column), Formula.ZERO);
    }

    /** Returns how many entries and terms it takes to write the matrix out. */
    long length() {
      return (long) size * size + entries.values().stream().mapToLong(e -> e.terms().size()).sum();
    }
  }

  static Statement of(Tree data) {
    List<String> variables = data.get("variables").list(Tree::text);
    Optional<AlgebraicNumber> field = data.find("field").map(Tree::root);
    if (data.has("polynomial")) {
      Goal goal =
          data.find("claim")
              .map(claim -> claim.text().equals(">") ? Goal.POSITIVE : Goal.NONNEGATIVE)
              .orElse(Goal.SQUARES);
      List<Condition> on =
          data.get("on").list(c -> Condition.scalar(sign(c.text("relation")), polynomial(c)));
      return new Statement(variables, field, goal, polynomial(data), on);
    }
    return new Statement(
        variables,
        field,
        data.text("sense").equals("minimize") ? Goal.MINIMIZE : Goal.MAXIMIZE,
        Formula.sum(data.items("objective").stream().map(term -> affine(term.items()))),
        data.get("constraints").list(Statement::condition));
  }

  boolean isProgram() {
    return goal == Goal.MINIMIZE || goal == Goal.MAXIMIZE;
  }

  /** Returns the conditions for which a multiplier has a block. */
  List<Condition> cones() {
    return conditions.stream().filter(condition -> condition.sign() != Sign.ZERO).toList();
  }

  long length() {
    return f.terms().size() + conditions.stream().mapToLong(Condition::length).sum();
  }

  Stream<Formula> formulas() {
    return Stream.concat(
        Stream.of(f), conditions.stream().flatMap(c -> c.entries().values().stream()));
  }

  private static Sign sign(String relation) {
    return switch (relation) {
      case ">=" -> Sign.NONNEGATIVE;
      case ">" -> Sign.POSITIVE;
      default -> Sign.ZERO;
    };
  }

  private static Condition condition(Tree constraint) {
    Map<Integer, List<Formula>> terms = new HashMap<>();
    for (Tree entry : constraint.items("entries")) {
      List<Tree> parts = entry.items();
      int place = SymmetricMatrix.index(parts.get(1).small(), parts.get(2).small());
      terms.computeIfAbsent(place, absent -> new ArrayList<>()).add(affine(parts));
    }
    Map<Integer, Formula> entries = new TreeMap<>();
    terms.forEach((place, parts) -> entries.put(place, Formula.sum(parts.stream())));
    Sign inequality = constraint.has("strict") ? Sign.POSITIVE : Sign.NONNEGATIVE;
    return new Condition(
        constraint.get("size").small(),
        constraint.text("kind").equals("equality") ? Sign.ZERO : inequality,
        entries);
  }

  /** Reads a term that starts with the index of its variable, and ends with its coefficient. */
  private static Formula affine(List<Tree> term) {
    int k = term.get(0).small();
    Formula coefficient = number(term.get(term.size() - 1));
    return k == 0 ? coefficient : coefficient.times(Formula.power(k - 1, 1));
  }

  private static Formula polynomial(Tree holder) {
    List<Formula> terms = new ArrayList<>();
    for (Tree term : holder.items("polynomial")) {
      List<Integer> exponents = term.items().get(0).list(Tree::small);
      Formula product = number(term.items().get(1));
      for (int i = 0; i < exponents.size(); i++) {
        product = product.times(Formula.power(i, exponents.get(i)));
      }
      terms.add(product);
    }
    return Formula.sum(terms.stream());
  }

  private static Formula number(Tree number) {
    List<Rational> coefficients =
        number.node() instanceof List<?> ? number.list(Tree::rational) : List.of(number.rational());
    return Formula.inGenerator(coefficients);
  }
}
