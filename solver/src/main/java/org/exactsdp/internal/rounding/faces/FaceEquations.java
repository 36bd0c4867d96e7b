package org.exactsdp.internal.rounding.faces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.lifting.Elimination;
import org.exactsdp.internal.exact.matrix.Definiteness;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.interior.ApproximateSolution;
import org.exactsdp.internal.run.Run;

/**
 * One side of a program on known faces: linear equations, and the blocks that remain on the pivots.
 * The estimate is well inside, so rounding the free unknowns and solving for the rest stays inside.
 */
public final class FaceEquations {
  private static final Scalar TWO = Scalar.of(2);

  /** Where an attempt is cheap, the first one rounds to integers. */
  private static final int FEW_UNKNOWNS = 40;

  private FaceEquations() {}

  /**
   * Returns a short point near an approximate one, with A(x) in the faces and the value if given.
   */
  public static Optional<List<Scalar>> point(
      SparseSdp sdp, List<Face> faces, ApproximateSolution near, Optional<Scalar> value, Run run) {
    List<SparseVector> equations = new ArrayList<>();
    List<Block> blocks = new ArrayList<>();
    for (int b = 0; b < faces.size(); b++) {
      run.checkAlive();
      equations.addAll(faces.get(b).equations(sdp.blocks().get(b)));
      blocks.add(sdp.blocks().get(b).principal(faces.get(b).pivots()));
    }
    value.ifPresent(v -> equations.add(sdp.objective().plus(v.negate())));
    return inside(sdp.variableCount(), equations, blocks, near::x, near.precision(), run);
  }

  /** Returns a short multiplier in the faces, near an approximate one, with the bound if given. */
  public static Optional<List<Matrix>> multiplier(
      SparseSdp sdp, List<Face> faces, ApproximateSolution near, Optional<Scalar> value, Run run) {
    // Equation i says that the slack has no variable i, and equation 0 that it is the value.
    SparseVector.Sum[] slack = new SparseVector.Sum[sdp.variableCount() + 1];
    Arrays.setAll(slack, i -> new SparseVector.Sum());
    spread(sdp.objective(), 0, slack);
    List<IntFunction<Rational>> guesses = new ArrayList<>();
    List<Block> blocks = new ArrayList<>();
    for (int b = 0; b < faces.size(); b++) {
      run.checkAlive();
      int block = b;
      int[] pivots = faces.get(b).pivots();
      Block onFace = sdp.blocks().get(b).congruent(faces.get(b).range());
      blocks.add(
          Block.of(
              pivots.length,
              (i, j) -> {
                guesses.add(bits -> near.dual(block, pivots[i], pivots[j], bits));
                spread(
                    onFace.get(i, j).scale((i == j ? Scalar.ONE : TWO).negate()),
                    guesses.size(),
                    slack);
                return SparseVector.of(guesses.size(), Scalar.ONE);
              }));
    }
    value.ifPresent(v -> slack[0].add(0, v.negate()));
    List<SparseVector> equations =
        Arrays.stream(slack).skip(value.isPresent() ? 0 : 1).map(SparseVector.Sum::build).toList();
    IntFunction<List<Rational>> guess = bits -> guesses.stream().map(g -> g.apply(bits)).toList();
    return inside(guesses.size(), equations, blocks, guess, near.precision(), run)
        .map(
            w ->
                IntStream.range(0, faces.size())
                    .mapToObj(b -> blocks.get(b).at(w).congruent(faces.get(b).range().transpose()))
                    .toList());
  }

  private static void spread(SparseVector column, int unknown, SparseVector.Sum[] rows) {
    for (int k = 0; k < column.count(); k++) {
      rows[column.place(k)].add(unknown, column.value(k));
    }
  }

  /** Returns the shortest solution with definite blocks, or else one with semidefinite blocks. */
  private static Optional<List<Scalar>> inside(
      int n,
      List<SparseVector> equations,
      List<Block> blocks,
      IntFunction<List<Rational>> guess,
      int mostBits,
      Run run) {
    Elimination system = LinearSystem.prepare(n, equations, run);
    List<List<Scalar>> tried = new ArrayList<>();
    for (int bits = n <= FEW_UNKNOWNS ? 0 : 10; ; bits = Math.min(mostBits, 2 * bits + 2)) {
      List<Rational> rounded = guess.apply(bits);
      BitSet free = new BitSet();
      Optional<List<Scalar>> solution =
          system.solution(
              i -> {
                free.set(i);
                return Scalar.of(rounded.get(i - 1));
              });
      if (solution.isEmpty()
          || blocks.stream().allMatch(b -> Definiteness.isDefinite(b.at(solution.get()), run))) {
        return solution;
      }
      tried.add(solution.get());
      if (free.isEmpty() || bits >= mostBits) {
        return tried.stream().filter(x -> isFeasible(blocks, x, run)).findFirst();
      }
    }
  }

  private static boolean isFeasible(List<Block> blocks, List<Scalar> x, Run run) {
    return blocks.stream().allMatch(b -> Definiteness.semidefiniteRank(b.at(x), run).isPresent());
  }
}
