package org.exactsdp.internal.decision.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.exactsdp.internal.decision.presolve.Presolved.Origin;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.Definiteness;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.run.ConnectedComponents;
import org.exactsdp.internal.run.Run;

/**
 * Brings a program on an affine space to a form with no equalities, no common kernel, no constant
 * or repeated block, and independent Ai. In a small one, blocks and variables lose their factors.
 */
public final class Presolve {
  /** The dense steps take programs with at most so many coefficients, zeros included. */
  private static final long SMALL = 50_000;

  private final SparseSdp source;
  private final Run run;
  private final boolean small;
  private final List<Origin> origins = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final List<Matrix> kernels = new ArrayList<>();
  private Optional<List<Matrix>> refutation = Optional.empty();

  private Presolve(SparseSdp source, Run run) {
    this.source = source;
    this.run = run;
    small = (source.variableCount() + 1L) * source.entryCount() <= SMALL;
  }

  public static Presolved of(SparseSdp sdp, AffineMap space, Run run) {
    return run.stage(
        "presolve",
        () -> {
          List<ConeSplitting.Origin> cones = new ArrayList<>();
          SparseSdp matrices = ConeSplitting.of(sdp.on(space), cones, run);
          return new Presolve(matrices, run)
              .reduce(new AffineMap(matrices.variableCount(), space.coordinates()), cones);
        });
  }

  private Presolved reduce(AffineMap space, List<ConeSplitting.Origin> cones) {
    for (int cone = 0; cone < source.blocks().size(); cone++) {
      run.checkAlive();
      split(cone, source.blocks().get(cone));
    }
    int n = source.variableCount();
    SparseSdp sdp = source.withBlocks(blocks);
    AffineMap change = AffineMap.keeping(n, LinearSystem.independentColumns(n, sdp.entries(), run));
    Optional<List<Scalar>> freeRay =
        change.dimension() == n ? Optional.empty() : freeRay(sdp).map(space::along);
    sdp = sdp.on(change);
    if (small && refutation.isEmpty()) {
      AffineMap apart = VariableSeparation.of(sdp, run);
      sdp = primitive(sdp.on(apart));
      change = change.compose(apart);
      if (!Programs.isRational(sdp)) {
        AffineMap units = withoutFactors(sdp);
        sdp = primitive(sdp.on(units));
        change = change.compose(units);
      }
    }
    Map<Block, List<Origin>> distinct = new LinkedHashMap<>();
    for (int b = 0; b < origins.size(); b++) {
      distinct.computeIfAbsent(sdp.blocks().get(b), block -> new ArrayList<>()).add(origins.get(b));
    }
    return new Presolved(
        sdp.withBlocks(List.copyOf(distinct.keySet())),
        space.compose(change),
        List.copyOf(distinct.values()),
        kernels,
        cones,
        freeRay,
        refutation.map(z -> ConeSplitting.multiplier(cones, z)));
  }

  /** The other rows are constant combinations of the independent ones, which so decide the sign. */
  private void split(int cone, Block block) {
    int size = block.size();
    List<SparseVector> rows = coefficientRows(block);
    int[] independent =
        Arrays.stream(LinearSystem.independentColumns(size, rows, run))
            .map(row -> row - 1)
            .toArray();
    kernels.add(independent.length == size ? Matrix.zero(size, 0) : solutions(size, rows));
    for (List<Integer> group : connected(block, independent)) {
      Block visible =
          group.size() == size
              ? block
              : block.principal(group.stream().mapToInt(Integer::intValue).toArray());
      List<Matrix> bases =
          small ? HiddenBlocks.of(visible, source.variableCount(), run) : List.of();
      if (bases.isEmpty()) {
        add(new Origin(cone, group, Optional.empty(), Scalar.ONE), visible);
      }
      for (Matrix basis : bases) {
        add(new Origin(cone, group, Optional.of(basis), Scalar.ONE), visible.congruent(basis));
      }
    }
  }

  private void add(Origin origin, Block block) {
    if (!block.entries().stream().allMatch(SparseVector::isConstant)) {
      origins.add(origin);
      blocks.add(block);
    } else if (refutation.isEmpty()
        && Definiteness.semidefiniteRank(block.coefficient(0), run).isEmpty()) {
      Matrix v = negativeDirection(block.coefficient(0));
      List<Matrix> z = new ArrayList<>(source.zeroMultiplier());
      z.set(origin.cone(), origin.expand(v.times(v.transpose()), z.get(origin.cone()).rows()));
      refutation = Optional.of(z);
    }
  }

  /** Returns the rows of all the Ai, as linear forms. */
  private static List<SparseVector> coefficientRows(Block block) {
    List<SparseVector> rows = new ArrayList<>();
    for (int i = 0; i < block.size(); i++) {
      Map<Integer, Map<Integer, Scalar>> byVariable = new TreeMap<>();
      for (int j = 0; j < block.size(); j++) {
        SparseVector entry = block.get(i, j);
        for (int k = 0; k < entry.count(); k++) {
          byVariable
              .computeIfAbsent(entry.place(k), variable -> new HashMap<>())
              .put(j + 1, entry.value(k));
        }
      }
      byVariable.values().forEach(row -> rows.add(SparseVector.of(row)));
    }
    return rows;
  }

  /** Returns a basis of the common zeros of linear forms, as columns. */
  private Matrix solutions(int n, List<SparseVector> forms) {
    AffineMap zeros = LinearSystem.solve(n, forms, run).orElseThrow();
    return Matrix.of(n, zeros.dimension(), (i, j) -> zeros.coordinates().get(i).get(j + 1));
  }

  /** Groups the rows by the entries that connect them. */
  static Collection<List<Integer>> connected(Block block, int[] rows) {
    ConnectedComponents connections = new ConnectedComponents(block.size());
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < i; j++) {
        if (!block.get(rows[i], rows[j]).isZero()) {
          connections.add(rows[i], rows[j]);
        }
      }
    }
    return connections.groups(rows);
  }

  private Optional<List<Scalar>> freeRay(SparseSdp sdp) {
    List<SparseVector> equations =
        new ArrayList<>(sdp.entries().stream().map(SparseVector::linear).toList());
    equations.add(sdp.objective().linear().plus(Scalar.ONE));
    return LinearSystem.solve(sdp.variableCount(), equations, run)
        .map(rays -> rays.at(Collections.nCopies(rays.dimension(), Scalar.ZERO)));
  }

  /** Takes into each variable an irrational factor of all its coefficients. */
  private static AffineMap withoutFactors(SparseSdp sdp) {
    List<SparseVector> columns = sdp.pairings();
    List<SparseVector> units = new ArrayList<>();
    for (int i = 1; i <= sdp.variableCount(); i++) {
      List<Scalar> coefficients = columns.get(i).plus(sdp.objective().get(i)).values();
      units.add(
          SparseVector.of(i, CommonFactor.irrational(coefficients).orElse(Scalar.ONE).inverse()));
    }
    return new AffineMap(sdp.variableCount(), units);
  }

  /** Scales each block to coprime integers. */
  private SparseSdp primitive(SparseSdp sdp) {
    List<Block> scaled = new ArrayList<>();
    for (Block block : sdp.blocks()) {
      Scalar factor =
          CommonFactor.of(
                  block.entries().stream().flatMap(entry -> entry.values().stream()).toList())
              .inverse();
      origins.set(scaled.size(), origins.get(scaled.size()).times(factor));
      scaled.add(block.map(entry -> entry.scale(factor)));
    }
    return sdp.withBlocks(scaled);
  }

  /** Returns a column v with v^T M v negative, for a matrix that is not semidefinite. */
  private static Matrix negativeDirection(Matrix matrix) {
    int size = matrix.rows();
    List<Matrix> basis = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      int unit = k;
      basis.add(Matrix.of(size, 1, (i, j) -> i == unit ? Scalar.ONE : Scalar.ZERO));
    }
    for (int k = 0; ; k++) {
      Matrix v = basis.get(k);
      Matrix image = matrix.times(v).transpose();
      Scalar square = image.times(v).get(0, 0);
      if (square.signum() < 0) {
        return v;
      }
      for (int j = k + 1; j < size; j++) {
        Matrix w = basis.get(j);
        Scalar cross = image.times(w).get(0, 0);
        if (!square.isZero()) {
          basis.set(j, w.plus(cross.divide(square).negate(), v));
        } else if (!cross.isZero()) {
          // The form is linear and not constant on the line w + t v: go to where it is -1.
          Scalar excess = matrix.congruent(w).get(0, 0).add(Scalar.ONE);
          return w.plus(excess.divide(cross.add(cross)).negate(), v);
        }
      }
    }
  }
}
