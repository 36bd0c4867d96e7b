package org.exactsdp.format.internal.cbf;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.exactsdp.Constraint;
import org.exactsdp.Rational;
import org.exactsdp.format.internal.text.InputLimits;
import org.exactsdp.format.internal.text.Line;
import org.exactsdp.format.internal.text.PendingProgram;
import org.exactsdp.format.internal.text.Source;
import org.exactsdp.format.internal.text.SparseRow;

/**
 * A run of scalar variables or rows that lies in one cone.
 *
 * @param name F, L+, L-, L=, Q or QR
 * @param size how many scalars
 * @param line where it is declared
 */
record CbfCone(String name, int size, int line) {
  private static final Set<String> SUPPORTED = Set.of("F", "L+", "L-", "L=", "Q", "QR");

  static CbfCone read(Line line) {
    String name = line.name().toUpperCase(Locale.ROOT);
    if (!SUPPORTED.contains(name)) {
      throw line.error(
          describe(name)
              + " "
              + Source.quote(name)
              + " is not supported; the cones are F, L+, L-, L=, Q, QR and semidefinite matrices");
    }
    int size = line.count("the size of the cone", InputLimits.COUNT);
    line.finish("the size of the cone");
    if (size < (name.equals("QR") ? 2 : name.equals("Q") ? 1 : 0)) {
      throw line.error("a cone " + name + " cannot have size " + size);
    }
    return new CbfCone(name, size, line.number());
  }

  private static String describe(String name) {
    if (name.startsWith("EXP")) {
      return "the exponential cone";
    }
    if (name.contains("POW")) {
      return "the power cone";
    }
    return name.startsWith("SVEC") ? "the irrationally scaled cone" : "the cone";
  }

  /** Adds the constraints that put these scalars in the cone. */
  void constrain(List<SparseRow> scalars, PendingProgram draft) {
    switch (name) {
      case "L+" -> linear(Constraint.Kind.INEQUALITY, scalars, 1, draft);
      case "L-" -> linear(Constraint.Kind.INEQUALITY, scalars, -1, draft);
      case "L=" -> linear(Constraint.Kind.EQUALITY, scalars, 1, draft);
      case "Q" -> arrow(scalars.get(0), scalars.get(0), scalars.subList(1, size), draft);
      case "QR" -> {
        if (size == 2) {
          linear(Constraint.Kind.INEQUALITY, scalars, 1, draft);
        } else {
          SparseRow doubled = scalars.get(0).times(Rational.of(2));
          arrow(doubled, scalars.get(1), scalars.subList(2, size), draft);
        }
      }
      default -> {}
    }
  }

  private void linear(
      Constraint.Kind kind, List<SparseRow> scalars, int sign, PendingProgram draft) {
    for (SparseRow scalar : scalars) {
      draft.add(kind, 1, line).set(0, 0, scalar.times(Rational.of(sign)));
    }
  }

  /** The arrow is semidefinite iff corner and diagonal are, with a product at least |edge|^2. */
  private void arrow(
      SparseRow corner, SparseRow diagonal, List<SparseRow> edge, PendingProgram draft) {
    PendingProgram.Block block =
        draft.add(Constraint.Kind.SECOND_ORDER_CONE, edge.size() + 1, line);
    block.set(0, 0, corner);
    for (int i = 1; i <= edge.size(); i++) {
      block.set(i, 0, edge.get(i - 1));
      block.set(i, i, diagonal);
    }
  }
}
