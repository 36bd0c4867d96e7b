package org.exactsdp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A semidefinite program over Q, or over a real number field.
 *
 * @param variables the names of x1, ..., xn
 * @param sense whether to minimise or maximise
 * @param objective n + 1 coefficients, the constant first; all 0 for a feasibility question
 * @param constraints each with a pencil in all n variables
 * @param field present if some data are irrational
 * @param groups the variables that form matrices, and the auxiliary ones, in order
 */
public record Program(
    List<String> variables,
    Sense sense,
    List<Rational> objective,
    List<Constraint> constraints,
    Optional<Field> field,
    List<VariableGroup> groups) {
  /**
   * The field Q(α) of a program's data.
   *
   * @param generator α, which is irrational
   * @param objective the coefficients that are added to the program's after multiplying by α, α²
   *     and so on
   */
  public record Field(AlgebraicNumber generator, List<List<Rational>> objective) {
    /** Copies the coefficients. */
    public Field {
      objective = objective.stream().<List<Rational>>map(List::copyOf).toList();
      if (objective.size() >= generator.degree() || generator.degree() < 2) {
        throw new IllegalArgumentException(
            "the generator must be irrational, and its powers must stay below its degree");
      }
    }
  }

  /** The direction of the objective. */
  public enum Sense {
    MINIMIZE,
    MAXIMIZE
  }

  /** Checks that every part has the same variables. */
  public Program {
    variables = List.copyOf(variables);
    objective = List.copyOf(objective);
    constraints = List.copyOf(constraints);
    if (objective.size() != variables.size() + 1) {
      throw new IllegalArgumentException(
          "the objective needs a constant and one coefficient for each variable");
    }
    for (Constraint constraint : constraints) {
      if (constraint.pencil().variableCount() != variables.size()) {
        throw new IllegalArgumentException("a pencil needs A0 and one matrix for each variable");
      }
      if (constraint.irrational().size() >= field.map(f -> f.generator().degree()).orElse(1)) {
        throw new IllegalArgumentException("a constraint has more irrational parts than its field");
      }
    }
    for (List<Rational> part : field.map(Field::objective).orElse(List.of())) {
      if (part.size() != objective.size()) {
        throw new IllegalArgumentException("the parts of the objective must have one length");
      }
    }
    groups = List.copyOf(groups);
    int end = 0;
    for (VariableGroup group : groups) {
      if (group.first() < end || group.first() + group.count() > variables.size()) {
        throw new IllegalArgumentException("groups must follow each other within the variables");
      }
      end = group.first() + group.count();
    }
  }

  /** Makes a program whose variables are all scalars. */
  public Program(
      List<String> variables,
      Sense sense,
      List<Rational> objective,
      List<Constraint> constraints,
      Optional<Field> field) {
    this(variables, sense, objective, constraints, field, List.of());
  }

  /** Returns the same program with these groups of variables. */
  public Program withGroups(List<VariableGroup> groups) {
    return new Program(variables, sense, objective, constraints, field, groups);
  }

  /** Makes a program over Q. */
  public Program(
      List<String> variables, Sense sense, List<Rational> objective, List<Constraint> constraints) {
    this(variables, sense, objective, constraints, Optional.empty());
  }

  /**
   * Returns the program that minimises costs times x, in x1, ..., xn, where the pencil is positive
   * semidefinite.
   */
  public static Program minimize(Pencil pencil, long... costs) {
    List<String> names = new ArrayList<>();
    List<Rational> objective = new ArrayList<>(List.of(Rational.ZERO));
    for (long cost : costs) {
      names.add("x" + objective.size());
      objective.add(Rational.of(cost));
    }
    return new Program(names, Sense.MINIMIZE, objective, List.of(Constraint.semidefinite(pencil)));
  }

  /** Tells whether all data are rational, so that the objective and each pencil say everything. */
  public boolean isRational() {
    return field.stream()
            .flatMap(over -> over.objective().stream())
            .flatMap(List::stream)
            .allMatch(Rational::isZero)
        && constraints.stream()
            .flatMap(constraint -> constraint.irrational().stream())
            .allMatch(part -> part.nonZeros().isEmpty());
  }
}
