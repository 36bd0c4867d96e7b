package org.exactsdp.internal.homotopy.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.exactsdp.Constraint;
import org.exactsdp.CurveRequest;
import org.exactsdp.Program;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.matrix.Definiteness;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.systems.Perturbation;
import org.exactsdp.internal.run.Run;

/**
 * A program and a request, checked against each other. An equality is a block of rank 0 that B does
 * not move.
 *
 * @param sdp one block for each constraint, and the objective as the user wrote it
 * @param ranks one for each block
 * @param fixed B alone
 * @param moving B and a drift of the objective
 * @param perturbed the blocks that are no equalities
 */
@SuppressWarnings("ArrayRecordComponent")
record CurveProblem(
    SparseSdp sdp, int[] ranks, Perturbation fixed, Perturbation moving, List<Integer> perturbed) {
  /** A bound on drawn entries: low, since the curve's coefficients grow with them. */
  static final int SMALL = 100;

  /** The pencils alone would describe another program than the user's. */
  static void requirePlainPencils(Program program) {
    require(
        program.constraints().stream().noneMatch(Constraint::hermitian),
        "a curve takes real symmetric matrices, and this program has a Hermitian one");
    require(
        program.isRational(),
        "a curve needs rational data, and this program has irrational numbers; replace them by fractions");
    require(
        program.constraints().stream().noneMatch(Constraint::strict),
        "a curve lies on the boundary, which a strict inequality leaves out; write >= or <= instead");
  }

  static CurveProblem of(Program program, CurveRequest request, Run run) {
    Random random = run.random();
    SparseSdp sdp = Programs.asWritten(program);
    List<Integer> perturbed = blocks(program, kind -> kind != Constraint.Kind.EQUALITY);
    requireIndependentVariables(sdp, run);
    int[] sizes = sdp.blockSizes();
    int[] ranks = sizes.clone();
    List<Matrix> b = new ArrayList<>(Perturbation.positiveDefinite(sdp, SMALL, random));
    for (int block : blocks(program, kind -> kind == Constraint.Kind.EQUALITY)) {
      ranks[block] = 0;
      b.set(block, Matrix.zero(1, 1));
    }
    List<Integer> ranked = addressed(program, perturbed, request.ranks().size(), "rank");
    for (int i = 0; i < ranked.size(); i++) {
      int block = ranked.get(i);
      ranks[block] = request.ranks().get(i);
      require(
          ranks[block] >= 0 && ranks[block] <= sizes[block],
          "the rank of constraint %d must be 0 to %d, not %d",
          block + 1,
          sizes[block],
          ranks[block]);
    }
    List<SymmetricMatrix> given = request.perturbation();
    for (int i = 0; i < given.size(); i++) {
      int block = addressed(program, perturbed, given.size(), "perturbation").get(i);
      require(
          given.get(i).size() == sizes[block],
          "the perturbation of constraint %d must have %d rows, not %d",
          block + 1,
          sizes[block],
          given.get(i).size());
      require(
          Definiteness.isDefinite(Matrix.of(given.get(i)), run),
          "the perturbation of constraint %d is not positive definite; the identity matrix is",
          block + 1);
      b.set(block, Matrix.of(given.get(i)));
    }
    SparseVector drift =
        Perturbation.coerciveCosts(sdp, SMALL, random).scale(SparseProgram.sign(program));
    Perturbation fixed = Perturbation.of(b);
    return new CurveProblem(sdp, ranks, fixed, fixed.withDrift(drift), perturbed);
  }

  private static List<Integer> blocks(Program program, Predicate<Constraint.Kind> wanted) {
    return IntStream.range(0, program.constraints().size())
        .filter(block -> wanted.test(program.constraints().get(block).kind()))
        .boxed()
        .toList();
  }

  /** Returns the blocks that a list of this length speaks of. */
  private static List<Integer> addressed(
      Program program, List<Integer> perturbed, int length, String what) {
    List<Integer> matrices = blocks(program, kind -> kind == Constraint.Kind.MATRIX);
    require(
        length == perturbed.size() || length == matrices.size(),
        "give one %s for each matrix constraint (%d)%s, not %d",
        what,
        matrices.size(),
        matrices.equals(perturbed)
            ? ""
            : " or for each constraint but the equalities (" + perturbed.size() + ")",
        length);
    return length == perturbed.size() ? perturbed : matrices;
  }

  private static void requireIndependentVariables(SparseSdp sdp, Run run) {
    require(sdp.variableCount() > 0, "a program without variables has no curve");
    require(
        LinearSystem.independentColumns(sdp.variableCount(), sdp.entries(), run).length
            == sdp.variableCount(),
        "the variables can move without changing any constraint, so the critical points are no"
            + " curve; remove the variables that the others make redundant");
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void require(boolean condition, String format, Object... arguments) {
    if (!condition) {
      throw new IllegalArgumentException(String.format(Locale.ROOT, format, arguments));
    }
  }
}
