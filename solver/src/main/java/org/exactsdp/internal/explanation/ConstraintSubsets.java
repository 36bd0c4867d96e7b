package org.exactsdp.internal.explanation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.run.ConnectedComponents;

/**
 * The questions whether some of the stated constraints can hold together. The cones that model a
 * function also bound its domain, so they go when the last constraint that uses it goes.
 */
final class ConstraintSubsets {
  private final Statements statements;
  private final Program program;

  /** For each stated constraint, the functions that it uses. */
  private final List<int[]> uses = new ArrayList<>();

  /** For each function, the places of its cones among the program's constraints. */
  private final List<int[]> functions = new ArrayList<>();

  /** The constraints that every question has. */
  private final BitSet always = new BitSet();

  ConstraintSubsets(Statements statements) {
    this.statements = statements;
    this.program = statements.program();
    always.set(0, program.constraints().size());
    IntStream.range(0, statements.constraints().size())
        .flatMap(statements::rowsOf)
        .forEach(always::clear);
    BitSet auxiliary = Statements.auxiliaryVariables(program);
    int[] functionOf = groupCones(auxiliary);
    BitSet optional = new BitSet();
    for (int stated = 0; stated < statements.constraints().size(); stated++) {
      uses.add(
          statements
              .rowsOf(stated)
              .flatMap(this::variables)
              .filter(auxiliary::get)
              .map(i -> functionOf[i])
              .distinct()
              .toArray());
      IntStream.of(uses.get(stated)).forEach(optional::set);
    }
    SparseVector objective = Programs.objective(program, Programs.field(program));
    auxiliary.stream()
        .filter(i -> !objective.get(i).isZero())
        .forEach(i -> optional.clear(functionOf[i]));
    optional.stream().flatMap(this::cones).forEach(always::clear);
  }

  /**
   * Gathers the unstated cones that share auxiliary variables, and returns each variable's group.
   */
  private int[] groupCones(BitSet auxiliary) {
    int n = program.variables().size() + 1;
    ConnectedComponents links = new ConnectedComponents(n + program.constraints().size());
    always.stream()
        .forEach(
            cone -> variables(cone).filter(auxiliary::get).forEach(i -> links.add(i, n + cone)));
    int[] functionOf = new int[n];
    for (List<Integer> group :
        links.groups(
            IntStream.concat(auxiliary.stream(), always.stream().map(cone -> n + cone))
                .toArray())) {
      group.stream().filter(member -> member < n).forEach(i -> functionOf[i] = functions.size());
      functions.add(
          group.stream().filter(member -> member >= n).mapToInt(member -> member - n).toArray());
    }
    return functionOf;
  }

  private IntStream cones(int function) {
    return IntStream.of(functions.get(function));
  }

  private IntStream variables(int place) {
    Constraint constraint = program.constraints().get(place);
    return Stream.concat(Stream.of(constraint.pencil()), constraint.irrational().stream())
        .flatMap(part -> part.nonZeros().keySet().stream())
        .mapToInt(Integer::intValue);
  }

  /** Returns the places of the program's constraints that these stated ones need. */
  BitSet rows(BitSet stated) {
    BitSet rows = (BitSet) always.clone();
    stated.stream().flatMap(statements::rowsOf).forEach(rows::set);
    stated.stream()
        .flatMap(k -> IntStream.of(uses.get(k)))
        .distinct()
        .flatMap(this::cones)
        .forEach(rows::set);
    return rows;
  }

  /** Returns the program that has these of its constraints, and no objective. */
  Program question(BitSet rows) {
    return new Program(
        program.variables(),
        Program.Sense.MINIMIZE,
        Collections.nCopies(program.objective().size(), Rational.ZERO),
        rows.stream().mapToObj(program.constraints()::get).toList(),
        program.field().map(field -> new Program.Field(field.generator(), List.of())));
  }
}
