package org.exactsdp.internal.explanation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.exactsdp.StatedConstraint;
import org.exactsdp.VariableGroup;

/**
 * A program with its constraints as they were stated.
 *
 * @param program what is solved
 * @param constraints in the order of their stating
 */
public record Statements(Program program, List<StatedConstraint> constraints) {
  public Statements {
    constraints = List.copyOf(constraints);
    for (StatedConstraint stated : constraints) {
      if (stated.first() + stated.entries().size() > program.constraints().size()) {
        throw new IllegalArgumentException("the stated constraints are not this program's");
      }
    }
  }

  /** A program that no model built has none stated and no auxiliary variables: it states itself. */
  public static Statements of(Program program, List<StatedConstraint> constraints) {
    return constraints.isEmpty() && auxiliaryVariables(program).isEmpty()
        ? own(program)
        : new Statements(program, constraints);
  }

  public static Statements own(Program program) {
    List<StatedConstraint> all = new ArrayList<>();
    for (Constraint constraint : program.constraints()) {
      int size = constraint.pencil().size() / (constraint.hermitian() ? 2 : 1);
      all.add(
          new StatedConstraint(Optional.empty(), 0, size, size, all.size(), List.of(List.of())));
    }
    return new Statements(program, all);
  }

  /** Returns the places of the program's constraints that stand for a stated one. */
  IntStream rowsOf(int stated) {
    int first = constraints.get(stated).first();
    return IntStream.range(first, first + constraints.get(stated).entries().size());
  }

  /** Returns the variables that model convex functions, counted from 1. */
  static BitSet auxiliaryVariables(Program program) {
    BitSet auxiliary = new BitSet();
    for (VariableGroup group : program.groups()) {
      if (group.shape() == VariableGroup.Shape.AUXILIARY) {
        auxiliary.set(group.first() + 1, group.first() + 1 + group.count());
      }
    }
    return auxiliary;
  }
}
