package org.exactsdp.generators.applied;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.generators.Instance;

/** Collects constraints, and numbers the variables as they first occur. */
final class ProgramBuilder {
  private record PendingConstraint(
      Constraint.Kind kind, int size, Map<Integer, SymmetricMatrix> matrices) {}

  private final Map<String, Integer> numbers = new LinkedHashMap<>(Map.of("", 0));
  private final List<PendingConstraint> parts = new ArrayList<>();

  /** The entries are asked for with row at least column. */
  ProgramBuilder semidefinite(int size, BiFunction<Integer, Integer, AffineForm> entry) {
    return add(Constraint.Kind.MATRIX, size, entry);
  }

  void nonNegative(AffineForm form) {
    add(Constraint.Kind.INEQUALITY, 1, (i, j) -> form);
  }

  void zero(AffineForm form) {
    add(Constraint.Kind.EQUALITY, 1, (i, j) -> form);
  }

  Instance optimal(Program.Sense sense, AffineForm objective, Optional<AlgebraicNumber> value) {
    List<String> names = new ArrayList<>(numbers.keySet());
    List<Rational> costs =
        names.stream().map(name -> objective.terms().getOrDefault(name, Rational.ZERO)).toList();
    int n = names.size() - 1;
    List<Constraint> constraints =
        parts.stream()
            .map(part -> new Constraint(part.kind, Pencil.sparse(part.size, n, part.matrices)))
            .toList();
    Program program = new Program(names.subList(1, n + 1), sense, costs, constraints);
    return new Instance(program, Instance.Verdict.OPTIMAL, value, Optional.empty());
  }

  private ProgramBuilder add(
      Constraint.Kind kind, int size, BiFunction<Integer, Integer, AffineForm> entry) {
    Map<Integer, Map<Integer, Rational>> entries = new HashMap<>();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        for (Map.Entry<String, Rational> term : entry.apply(i, j).terms().entrySet()) {
          if (!term.getValue().isZero()) {
            int next = numbers.size();
            entries
                .computeIfAbsent(
                    numbers.computeIfAbsent(term.getKey(), name -> next), k -> new HashMap<>())
                .put(SymmetricMatrix.index(i, j), term.getValue());
          }
        }
      }
    }
    Map<Integer, SymmetricMatrix> matrices = new HashMap<>();
    entries.forEach((k, values) -> matrices.put(k, SymmetricMatrix.sparse(size, values)));
    parts.add(new PendingConstraint(kind, size, matrices));
    return this;
  }
}
