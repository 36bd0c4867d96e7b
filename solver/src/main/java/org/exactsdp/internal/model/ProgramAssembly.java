package org.exactsdp.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.program.SecondOrderCone;

/** Writes requirements as a real program, over the least field that holds their numbers. */
final class ProgramAssembly {
  private final Variables.Order order;
  private final Map<Scalar, Scalar> images;

  private ProgramAssembly(Variables.Order order, Map<Scalar, Scalar> images) {
    this.order = order;
    this.images = images;
  }

  static Program program(
      Program.Sense sense,
      Affine objective,
      List<Requirement> requirements,
      Variables.Order order,
      AlgebraicArithmetic numbers) {
    Set<Scalar> irrational = new LinkedHashSet<>();
    collect(objective, irrational);
    for (Requirement requirement : requirements) {
      requirement.functions().forEach(function -> collect(function, irrational));
    }
    Map<Scalar, Scalar> images = irrational.isEmpty() ? Map.of() : numbers.inLeastField(irrational);
    ProgramAssembly assembly = new ProgramAssembly(order, images);
    return Programs.program(
            order.names(),
            sense,
            assembly.vector(objective),
            requirements.stream().map(assembly::constraint).toList(),
            Fields.fieldOf(images.values()))
        .withGroups(order.groups());
  }

  private static void collect(Affine function, Set<Scalar> irrational) {
    for (int k = 0; k < function.count(); k++) {
      if (!function.value(k).isRational()) {
        irrational.add(function.value(k));
      }
    }
  }

  private Constraint constraint(Requirement requirement) {
    int n = order.names().size();
    if (requirement instanceof Requirement.Cone cone) {
      return Programs.constraint(Constraint.Kind.SECOND_ORDER_CONE, arrow(cone), n, false, false);
    }
    Requirement.OfMatrix dense = (Requirement.OfMatrix) requirement;
    AffineMatrix matrix = dense.matrix();
    boolean real = matrix.isReal();
    Block block =
        Block.of(
            matrix.rows() * (real ? 1 : 2),
            (row, column) -> vector(realEntry(matrix, row, column)));
    return Programs.constraint(dense.kind(), block, n, dense.strict(), !real);
  }

  private Block arrow(Requirement.Cone cone) {
    List<SparseVector> edges = new ArrayList<>();
    List<Scalar> diagonal = new ArrayList<>();
    for (Square square : cone.squares()) {
      edges.add(vector(square.base()));
      diagonal.add(image(square.weight()).inverse());
    }
    return SecondOrderCone.of(vector(cone.a()), edges, vector(cone.b()), diagonal);
  }

  /** Returns an entry of [[Re, -Im], [Im, Re]]. */
  private static Affine realEntry(AffineMatrix matrix, int row, int column) {
    int size = matrix.rows();
    Affine entry = matrix.get(row % size, column % size);
    if (row / size == column / size) {
      return entry.real();
    }
    return row > column ? entry.imaginary() : entry.imaginary().negate();
  }

  private SparseVector vector(Affine function) {
    if (function.isZero()) {
      return SparseVector.ZERO;
    }
    Map<Integer, Scalar> terms = new HashMap<>();
    for (int k = 0; k < function.count(); k++) {
      terms.put(order.places().applyAsInt(function.variable(k)), image(function.value(k)));
    }
    return SparseVector.of(terms);
  }

  private Scalar image(Scalar value) {
    return value.isRational() ? value : Objects.requireNonNull(images.get(value));
  }
}
