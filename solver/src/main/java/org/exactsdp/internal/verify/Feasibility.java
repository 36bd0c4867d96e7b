package org.exactsdp.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.run.Run;

/** Shows that a point satisfies the constraints, and names the first that it breaks. */
final class Feasibility {
  private final List<Constraint> constraints;
  private final Run run;

  Feasibility(Program program, Run run) {
    this(program.constraints(), run);
  }

  private Feasibility(List<Constraint> constraints, Run run) {
    this.constraints = constraints;
    this.run = run;
  }

  /** Returns the check that takes no constraint to be strict. */
  Feasibility ofClosure() {
    return new Feasibility(
        constraints.stream()
            .map(c -> new Constraint(c.kind(), c.pencil(), c.irrational(), false, c.hermitian()))
            .toList(),
        run);
  }

  /** Returns the ranks that a solution reports. */
  List<Integer> ranks(SparseProgram program, List<Scalar> x, String name) {
    return ranks(
        equality -> program.equalities().get(equality).at(x).isZero(),
        cone -> rank(program, cone, block -> block.at(x)),
        name);
  }

  private OptionalInt rank(SparseProgram program, int cone, Function<Block, Matrix> value) {
    Block block = program.sdp().blocks().get(cone);
    return block.semidefiniteRank(value.apply(block), run);
  }

  /** Shows that feasible points stay so along a direction. */
  void ray(SparseProgram program, List<Scalar> d) {
    int equalities = 0;
    for (int i = 0; i < constraints.size(); i++) {
      boolean kept =
          constraints.get(i).kind() == Constraint.Kind.EQUALITY
              ? program.equalities().get(equalities++).along(d).isZero()
              : rank(program, i - equalities, block -> block.along(d)).isPresent();
      Rejection.unless(kept, "the ray breaks constraint " + (i + 1));
    }
  }

  /** Returns the ranks, by tests of each equality and each cone. */
  List<Integer> ranks(IntPredicate holds, IntFunction<OptionalInt> semidefiniteRank, String name) {
    List<Integer> ranks = new ArrayList<>();
    int cones = 0;
    for (int i = 0; i < constraints.size(); i++) {
      Constraint constraint = constraints.get(i);
      String broken = name + " breaks constraint " + (i + 1);
      if (constraint.kind() == Constraint.Kind.EQUALITY) {
        Rejection.unless(holds.test(i - cones), broken);
        continue;
      }
      int rank = semidefiniteRank.apply(cones++).orElseThrow(() -> new Rejection(broken));
      Rejection.unless(!constraint.strict() || rank == constraint.pencil().size(), broken);
      if (constraint.kind() == Constraint.Kind.MATRIX) {
        ranks.add(constraint.hermitian() ? rank / 2 : rank);
      }
    }
    return ranks;
  }
}
