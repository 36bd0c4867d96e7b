package org.exactsdp;

import java.util.ArrayList;
import java.util.List;

/**
 * A semidefinite program over Q.
 *
 * @param variables the names of x1, ..., xn
 * @param sense whether to minimise or maximise
 * @param objective n + 1 coefficients, the constant first; all 0 for a feasibility question
 * @param constraints each with a pencil in all n variables
 */
public record Program(
    List<String> variables, Sense sense, List<Rational> objective, List<Constraint> constraints) {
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
    }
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
}
