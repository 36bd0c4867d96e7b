package org.exactsdp.internal.decision.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.Colours;
import org.exactsdp.internal.exact.matrix.JordanAlgebra;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.program.SecondOrderCone;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.program.StatedProgram;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.run.Hashes;
import org.exactsdp.internal.run.Run;

/**
 * A program with one variable, equation and block for each class of a {@link StablePartition}. A
 * block whose entries have fewer classes than it has rows gives way to the trace form of their
 * {@link JordanAlgebra}.
 */
public final class SymmetryReduction {
  /** A program with fewer entries is solved at once as it stands. */
  private static final int LEAST_ENTRIES = 500;

  private final StatedProgram given;
  private final StablePartition partition;

  /** The blocks that are kept, with a variable for each class of entries. */
  private final SparseSdp byClasses;

  private final Program reduced;

  private SymmetryReduction(StatedProgram given, StablePartition partition) {
    this.given = given;
    this.partition = partition;
    SparseSdp sdp = given.sparse().sdp();
    byClasses = byClasses(sdp, partition);
    int n = Colours.count(partition.variables());
    AffineMap shared =
        new AffineMap(
            n,
            Arrays.stream(partition.variables()).mapToObj(c -> SparseVector.unit(c + 1)).toList());
    List<SparseVector> entries = sdp.entries();
    AffineMap values =
        new AffineMap(
            n,
            Arrays.stream(Colours.representatives(partition.entries()))
                .mapToObj(k -> shared.pull(entries.get(k)))
                .toList());
    List<Constraint> constraints = new ArrayList<>();
    Set<Integer> strict = new HashSet<>(given.sparse().strict());
    for (Block block : byClasses.blocks()) {
      boolean definite = strict.contains(partition.blocks()[constraints.size()]);
      constraints.add(
          Programs.constraint(Constraint.Kind.MATRIX, block.map(values::pull), n, definite, false));
    }
    for (SparseVector equation : partition.equations()) {
      constraints.add(
          Programs.constraint(
              Constraint.Kind.EQUALITY, Block.scalar(shared.pull(equation)), n, false, false));
    }
    reduced =
        Programs.program(
            IntStream.rangeClosed(1, n).mapToObj(i -> "x" + i).toList(),
            given.source().sense(),
            shared.pull(sdp.objective()).scale(given.sign()),
            constraints,
            sdp.field());
  }

  /** Returns the reduction, if there is one that at least halves the cost of a step of the path. */
  public static Optional<SymmetryReduction> of(StatedProgram given, Run run) {
    SparseSdp sdp = given.sparse().sdp();
    if (sdp.entryCount() < LEAST_ENTRIES
        || sdp.blocks().stream().anyMatch(SecondOrderCone.class::isInstance)) {
      return Optional.empty();
    }
    return run.stage(
        "symmetry",
        () ->
            StablePartition.of(given.sparse(), run)
                .map(partition -> new SymmetryReduction(given, partition))
                .filter(found -> 2 * stepCost(found.reduced) < stepCost(given.source())));
  }

  /**
   * Counts the products of the Schur matrix, on the side with fewer variables, and of the blocks.
   */
  private static double stepCost(Program program) {
    double free = program.variables().size();
    double entries = 0;
    double cubes = 0;
    for (Constraint constraint : program.constraints()) {
      double rows = constraint.pencil().size();
      if (constraint.kind() == Constraint.Kind.EQUALITY) {
        free--;
      } else {
        entries += rows * (rows + 1) / 2;
        cubes += rows * rows * rows;
      }
    }
    double n = Math.max(0, free > entries ? free : Math.min(free, entries - free));
    return n * n * n / 6 + 20 * cubes;
  }

  private static SparseSdp byClasses(SparseSdp sdp, StablePartition partition) {
    int[] firsts = new int[sdp.blocks().size() + 1];
    for (int b = 0; b < sdp.blocks().size(); b++) {
      firsts[b + 1] = firsts[b] + sdp.blocks().get(b).entries().size();
    }
    List<Block> blocks = new ArrayList<>();
    for (int b : partition.blocks()) {
      int size = sdp.blocks().get(b).size();
      int[] classes = Arrays.copyOfRange(partition.entries(), firsts[b], firsts[b + 1]);
      int[] own = Colours.classes(Arrays.stream(classes).mapToLong(Hashes::mix).toArray());
      int[] representatives = Colours.representatives(own);
      List<SparseVector> entries =
          representatives.length < size
              ? new JordanAlgebra(size, own)
                  .traceForm().stream()
                      .map(form -> form.moved(c -> classes[representatives[c - 1]] + 1))
                      .toList()
              : Arrays.stream(classes).mapToObj(c -> SparseVector.unit(c + 1)).toList();
      blocks.addAll(Block.split(new int[] {Math.min(size, representatives.length)}, entries));
    }
    return new SparseSdp(
        sdp.field(), Colours.count(partition.entries()), SparseVector.ZERO, blocks);
  }

  public Program reduced() {
    return reduced;
  }

  /** Says what was reduced. */
  public String description() {
    return String.format(
        Locale.ROOT,
        "symmetry (%d variables to %d, %d rows to %d)",
        given.source().variables().size(),
        reduced.variables().size(),
        Arrays.stream(given.sparse().sdp().blockSizes()).sum(),
        Arrays.stream(byClasses.blockSizes()).sum());
  }

  /** Returns a point or a direction of the reduced program as one of the given program. */
  public AlgebraicPoint point(AlgebraicPoint own) {
    return repeated(own, partition.variables());
  }

  /** Returns the multiplier that is constant on the classes, and pairs as the reduced one does. */
  public AlgebraicPoint multiplier(AlgebraicPoint own) {
    long[] weights = new long[byClasses.variableCount()];
    int k = 0;
    for (Block block : given.sparse().sdp().blocks()) {
      for (int i = 0; i < block.size(); i++) {
        for (int j = 0; j <= i; j++) {
          weights[partition.entries()[k++]] += i == j ? 1 : 2;
        }
      }
    }
    List<SparseVector> pairings = byClasses.pairings();
    List<SparseVector> values =
        IntStream.range(0, weights.length)
            .mapToObj(c -> pairings.get(c + 1).scale(Scalar.of(weights[c]).inverse()))
            .toList();
    return repeated(Reals.map(own, values), partition.entries());
  }

  /** The denominator is divided out, as the check that never divides is for small matrices only. */
  private static AlgebraicPoint repeated(AlgebraicPoint values, int[] classes) {
    AlgebraicPoint divided =
        values.q0().size() > 1 ? Fields.point(Fields.coordinates(values)) : values;
    return new AlgebraicPoint(
        divided.q(),
        divided.q0(),
        Arrays.stream(classes).mapToObj(divided.coordinates()::get).toList(),
        divided.interval());
  }
}
