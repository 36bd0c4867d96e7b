package org.exactsdp.internal.explanation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.exactsdp.Constraint;
import org.exactsdp.Duals;
import org.exactsdp.Program;
import org.exactsdp.StatedConstraint;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SecondOrderCone;
import org.exactsdp.internal.exact.program.SparseProgram;

/** Gives each stated constraint its part of a dual solution, in its own shape. */
public final class StatedMultipliers {
  private final Program program;
  private final DualSolution dual;

  /** For each of the program's constraints, the numerators of its multiplier. */
  private final List<Matrix> numerators = new ArrayList<>();

  private StatedMultipliers(Program program, DualSolution dual) {
    this.program = program;
    this.dual = dual;
    Iterator<Scalar> y = dual.y().iterator();
    List<Matrix> z = dual.program().sdp().multiplier(dual.z());
    List<Block> blocks = dual.program().sdp().blocks();
    List<Block> shortened = SparseProgram.forMultipliersOf(program, 0).sdp().blocks();
    int cone = 0;
    for (Constraint constraint : program.constraints()) {
      if (constraint.kind() == Constraint.Kind.EQUALITY) {
        Scalar factor = y.next();
        numerators.add(Matrix.of(1, 1, (i, j) -> factor));
      } else {
        boolean arrow = shortened.get(cone) instanceof SecondOrderCone;
        numerators.add(arrow ? inShortForm(blocks.get(cone), z.get(cone)) : z.get(cone));
        cone++;
      }
    }
  }

  public static List<Duals.Multiplier> of(Statements statements, DualSolution dual) {
    StatedMultipliers all = new StatedMultipliers(statements.program(), dual);
    return statements.constraints().stream()
        .map(
            stated ->
                stated.entries().equals(List.of(List.of()))
                    ? all.whole(stated)
                    : all.entrywise(stated))
        .toList();
  }

  /** Returns (s, w, t) for an arrow [[a, v], [v, b D]], where t = &lt;D, W&gt;. */
  private static Matrix inShortForm(Block arrow, Matrix z) {
    if (z.columns() == 1) {
      return z;
    }
    SparseVector b = arrow.get(1, 1);
    Scalar t =
        IntStream.range(1, z.rows())
            .mapToObj(
                i ->
                    b.isZero()
                        ? z.get(i, i)
                        : z.get(i, i).multiply(arrow.get(i, i).value(0)).divide(b.value(0)))
            .reduce(Scalar.ZERO, Scalar::add);
    return Matrix.of(z.rows() + 1, 1, (i, j) -> i < z.rows() ? z.get(i, 0) : t);
  }

  /**
   * The real form's multiplier [[P, Qᵀ], [Q, R]] is that of a Hermitian matrix, P + R + i(Q - Qᵀ).
   */
  private Duals.Multiplier whole(StatedConstraint stated) {
    Matrix z = numerators.get(stated.first());
    if (!program.constraints().get(stated.first()).hermitian()) {
      return new Duals.Multiplier(stated, z.rows(), z.columns(), dual.over(z.entries()));
    }
    int n = z.rows() / 2;
    List<Scalar> parts =
        new ArrayList<>(Matrix.of(n, n, (i, j) -> z.get(i, j).add(z.get(n + i, n + j))).entries());
    parts.addAll(Matrix.of(n, n, (i, j) -> z.get(n + i, j).subtract(z.get(n + j, i))).entries());
    return new Duals.Multiplier(stated, n, n, dual.over(parts));
  }

  /**
   * Entries that are one function share its multiplier evenly, which keeps a symmetry of theirs.
   */
  private Duals.Multiplier entrywise(StatedConstraint stated) {
    int size = stated.rows() * stated.columns();
    boolean complex =
        stated.entries().stream().flatMap(List::stream).anyMatch(StatedConstraint.Entry::imaginary);
    List<Scalar> parts =
        new ArrayList<>(Collections.nCopies(complex ? 2 * size : size, Scalar.ZERO));
    int next = stated.first();
    for (List<StatedConstraint.Entry> alike : stated.entries()) {
      Scalar factor = numerators.get(next++).get(0, 0);
      for (StatedConstraint.Entry entry : alike) {
        int place =
            (entry.imaginary() ? size : 0) + entry.row() * stated.columns() + entry.column();
        parts.set(place, factor.divide(Scalar.of(entry.negated() ? -alike.size() : alike.size())));
      }
    }
    return new Duals.Multiplier(stated, stated.rows(), stated.columns(), dual.over(parts));
  }
}
