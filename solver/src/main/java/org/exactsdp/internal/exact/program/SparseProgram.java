package org.exactsdp.internal.exact.program;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.run.Run;

/**
 * A user's program as a minimisation over a field. Its cones are the constraints that are not
 * equalities.
 *
 * @param sdp the objective, negated for a maximum, and the cones
 * @param equalities affine functions that must be 0
 * @param strict the places of the cones that must be definite
 */
public record SparseProgram(SparseSdp sdp, List<SparseVector> equalities, List<Integer> strict) {
  public SparseProgram {
    equalities = List.copyOf(equalities);
    strict = List.copyOf(strict);
  }

  /** Converts a program. If it has a long second-order cone, all such cones take the short form. */
  public static SparseProgram of(Program program) {
    return of(program, program.constraints().stream().anyMatch(Programs::isLongCone));
  }

  /** Converts a program to the form in which its multipliers have this length, if either has. */
  public static SparseProgram forMultipliersOf(Program program, int length) {
    return of(program, Programs.isShortForm(program, length));
  }

  private static SparseProgram of(Program program, boolean shortForm) {
    NumberField field = Programs.field(program);
    List<Block> cones = new ArrayList<>();
    List<SparseVector> equalities = new ArrayList<>();
    List<Integer> strict = new ArrayList<>();
    for (Constraint constraint : program.constraints()) {
      Block block = Programs.block(constraint, field, shortForm);
      if (constraint.strict()) {
        strict.add(cones.size());
      }
      if (constraint.kind() == Constraint.Kind.EQUALITY) {
        equalities.add(block.get(0, 0));
      } else {
        cones.add(block);
      }
    }
    SparseVector objective = Programs.objective(program, field).scale(sign(program));
    return new SparseProgram(
        new SparseSdp(field, program.variables().size(), objective, cones), equalities, strict);
  }

  /** Returns the factor between the program's objective and the one that is minimised. */
  public static Scalar sign(Program program) {
    return Scalar.of(program.sense() == Program.Sense.MINIMIZE ? 1 : -1);
  }

  public NumberField field() {
    return sdp.field();
  }

  public SparseProgram over(Extension extension) {
    return new SparseProgram(
        sdp.over(extension),
        equalities.stream().map(equality -> equality.map(extension::map)).toList(),
        strict);
  }

  /** Returns the question whether a feasible point has this objective. */
  public SparseProgram atLevel(Scalar value) {
    List<SparseVector> more = new ArrayList<>(equalities);
    more.add(sdp.objective().plus(value.negate()));
    return new SparseProgram(sdp.withObjective(SparseVector.ZERO), more, strict);
  }

  /** Returns the question whether a direction keeps every constraint and has the slope -1. */
  public SparseProgram descents() {
    List<SparseVector> linear =
        new ArrayList<>(equalities.stream().map(SparseVector::linear).toList());
    linear.add(sdp.objective().linear().plus(Scalar.ONE));
    List<Block> cones =
        sdp.blocks().stream().map(block -> block.map(SparseVector::linear)).toList();
    return new SparseProgram(
        sdp.withObjective(SparseVector.ZERO).withBlocks(cones), linear, List.of());
  }

  /** Returns the equations A(x) Z = 0. */
  public List<SparseVector> complementarity(List<Matrix> z, Run run) {
    List<SparseVector> equations = new ArrayList<>();
    for (int b = 0; b < z.size(); b++) {
      equations.addAll(sdp.blocks().get(b).complementarity(z.get(b), run));
    }
    return equations;
  }

  /** Returns the entries of a multiplier's blocks, one after another. */
  public static List<Scalar> flatten(List<Matrix> z) {
    List<Scalar> entries = new ArrayList<>();
    z.forEach(block -> entries.addAll(Block.listed(block)));
    return entries;
  }
}
