package org.exactsdp.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.real.RealPoint;
import org.exactsdp.internal.run.Run;

/** Shows that points satisfy the constraints, and that multipliers are semidefinite. */
final class Cones {
  private final Program program;
  private final Run run;

  /** The pencil of each constraint that is not an equality. */
  private final List<Pencil> blocks = new ArrayList<>();

  Cones(Program program, Run run) {
    this.program = program;
    this.run = run;
    for (Constraint constraint : program.constraints()) {
      if (constraint.kind() != Constraint.Kind.EQUALITY) {
        blocks.add(constraint.pencil());
      }
    }
  }

  List<Pencil> blocks() {
    return blocks;
  }

  /** Returns the number of coordinates of a multiplier. */
  int entryCount() {
    return new Sdp(blocks, program.objective()).entryCount();
  }

  /** Proves x feasible, and returns the ranks of the matrix constraints. */
  List<Integer> feasible(RealPoint x, String name) {
    return feasible(x, name, Map.of());
  }

  /** Does the same, given the ranks of some blocks that are known to be semidefinite. */
  private List<Integer> feasible(RealPoint x, String name, Map<Integer, Integer> known) {
    List<Integer> ranks = new ArrayList<>();
    int block = 0;
    for (int i = 0; i < program.constraints().size(); i++) {
      Constraint constraint = program.constraints().get(i);
      String broken = name + " breaks constraint " + (i + 1);
      if (constraint.kind() == Constraint.Kind.EQUALITY) {
        Rejection.unless(x.sign(constraint.pencil().entry(0, 0)) == 0, broken);
        continue;
      }
      Integer shown = known.get(block++);
      OptionalInt rank =
          shown != null ? OptionalInt.of(shown) : x.semidefiniteRank(constraint.pencil());
      Rejection.unless(rank.isPresent(), broken);
      if (constraint.kind() == Constraint.Kind.MATRIX) {
        ranks.add(rank.getAsInt());
      }
    }
    return ranks;
  }

  /** Proves every block of a multiplier semidefinite. */
  void semidefinite(RealPoint z) {
    for (Pencil block : multiplierBlocks()) {
      semidefinite(z, block);
    }
  }

  /**
   * For x and Z over one root, proves that A(x) Z = 0, x is feasible and Z is semidefinite, and
   * returns the ranks.
   */
  List<Integer> complementary(RealPoint x, RealPoint z) {
    List<Pencil> duals = multiplierBlocks();
    Map<Integer, Integer> known = Complementarity.prove(x, blocks, z, duals, run);
    for (int b = 0; b < blocks.size(); b++) {
      if (!known.containsKey(b)) {
        semidefinite(z, duals.get(b));
      }
    }
    return feasible(x, "the point", known);
  }

  private static void semidefinite(RealPoint z, Pencil block) {
    Rejection.unless(
        z.semidefiniteRank(block).isPresent(), "the multiplier is not positive semidefinite");
  }

  /** Returns each block of Z as a pencil in Z's coordinates. */
  private List<Pencil> multiplierBlocks() {
    return new Sdp(blocks, program.objective()).dualPencils(0);
  }
}
