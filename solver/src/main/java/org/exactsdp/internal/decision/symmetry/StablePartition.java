package org.exactsdp.internal.decision.symmetry;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.matrix.Colours;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.run.Run;

/**
 * Classes of variables, equations and entries that the data do not tell apart. Members of a class
 * have the same coefficients towards every other class, and the matrices that are constant on the
 * entries' classes hold their squares. So averaging over the classes keeps a point feasible, and a
 * multiplier valid, at the same value.
 *
 * @param variables the class of each
 * @param equations one of each class
 * @param entries the class of each entry, over all the blocks
 * @param blocks one of each class, by its place
 */
@SuppressWarnings("ArrayRecordComponent")
record StablePartition(int[] variables, List<SparseVector> equations, int[] entries, int[] blocks) {
  /** A reduction that leaves more than this share of the entries seldom pays. */
  private static final int LEAST_SHRINKING = 3;

  /** Only long chains of inequalities take more rounds, and those have little symmetry. */
  private static final int MOST_ROUNDS = 40;

  static Optional<StablePartition> of(SparseProgram program, Run run) {
    SparseSdp sdp = program.sdp();
    List<SparseVector> entries = sdp.entries();
    long[] ofEntries = firstColours(program, run.options().seed());

    List<SparseVector> equations = distinct(program.equalities());
    long[] ofEquations = equations.stream().mapToLong(e -> Colours.of(e.get(0))).toArray();
    long[] ofVariables = new long[sdp.variableCount()];
    Arrays.setAll(ofVariables, i -> Colours.of(sdp.objective().get(i + 1)));
    Incidence inEntries = new Incidence(entries);
    Incidence inEquations = new Incidence(equations);
    for (int round = 0, before = 0; round < MOST_ROUNDS; round++) {
      run.checkAlive();
      inEquations.refine(ofEquations, ofVariables);
      inEntries.refine(ofEntries, ofVariables);
      long[] ofBlocks = refineWithinBlocks(sdp, ofEntries, run);
      int[] entryClasses = Colours.classes(ofEntries);
      if (isTooFine(entryClasses)) {
        break;
      }
      int[] variables = Colours.classes(ofVariables);
      int[] equationClasses = Colours.classes(ofEquations);
      int count =
          Colours.count(variables) + Colours.count(equationClasses) + Colours.count(entryClasses);
      if (count == before) {
        return Optional.of(
            new StablePartition(
                variables,
                Arrays.stream(Colours.representatives(equationClasses))
                    .mapToObj(equations::get)
                    .toList(),
                entryClasses,
                Colours.representatives(Colours.classes(ofBlocks))));
      }
      before = count;
    }
    return Optional.empty();
  }

  private static boolean isTooFine(int[] classes) {
    return LEAST_SHRINKING * Colours.count(classes) > classes.length;
  }

  private static long[] firstColours(SparseProgram program, long seed) {
    Set<Integer> strict = new HashSet<>(program.strict());
    long[] colours = new long[program.sdp().entryCount()];
    for (int b = 0, k = 0; b < program.sdp().blocks().size(); b++) {
      Block block = program.sdp().blocks().get(b);
      long kind = Colours.of(seed, strict.contains(b) ? -block.size() : block.size());
      for (int i = 0; i < block.size(); i++) {
        for (int j = 0; j <= i; j++) {
          colours[k++] = Colours.of(i == j ? kind : ~kind, Colours.of(block.get(i, j).get(0)));
        }
      }
    }
    return colours;
  }

  /** How often an equation is written says nothing, and nor does the factor of a lone variable. */
  private static List<SparseVector> distinct(List<SparseVector> equations) {
    Map<SparseVector, SparseVector> byMonic = new LinkedHashMap<>();
    for (SparseVector equation : equations) {
      if (!equation.isZero()) {
        SparseVector monic = equation.scale(equation.value(equation.count() - 1).inverse());
        byMonic.putIfAbsent(monic, equation.linear().count() == 1 ? monic : equation);
      }
    }
    return List.copyOf(byMonic.values());
  }

  /** Returns the blocks' colours. Blocks of different colours then share no class of entries. */
  private static long[] refineWithinBlocks(SparseSdp sdp, long[] entries, Run run) {
    long[] blocks = new long[sdp.blocks().size()];
    for (int b = 0, first = 0; b < blocks.length; b++) {
      int size = sdp.blocks().get(b).size();
      int end = first + SymmetricMatrix.index(size, 0);
      if (size > 1) {
        Colours.refineBySquare(entries, first, size, run);
      }
      for (int k = first; k < end; k++) {
        blocks[b] += entries[k];
      }
      for (; first < end; first++) {
        entries[first] = Colours.of(entries[first], blocks[b]);
      }
    }
    return blocks;
  }

  /** The graph between some affine functions and their variables, with coloured edges. */
  private static final class Incidence {
    private final int[] functions;
    private final int[] variables;
    private final long[] coefficients;

    Incidence(List<SparseVector> affines) {
      int count = affines.stream().mapToInt(f -> f.count() - (f.get(0).isZero() ? 0 : 1)).sum();
      functions = new int[count];
      variables = new int[count];
      coefficients = new long[count];
      for (int f = 0, edge = 0; f < affines.size(); f++) {
        SparseVector affine = affines.get(f);
        for (int k = 0; k < affine.count(); k++) {
          if (affine.place(k) > 0) {
            functions[edge] = f;
            variables[edge] = affine.place(k) - 1;
            coefficients[edge++] = Colours.of(affine.value(k));
          }
        }
      }
    }

    void refine(long[] ofFunctions, long[] ofVariables) {
      addNeighbours(ofFunctions, functions, ofVariables, variables);
      addNeighbours(ofVariables, variables, ofFunctions, functions);
    }

    private void addNeighbours(long[] colours, int[] ends, long[] others, int[] otherEnds) {
      long[] sums = new long[colours.length];
      for (int edge = 0; edge < ends.length; edge++) {
        sums[ends[edge]] += Colours.of(coefficients[edge], others[otherEnds[edge]]);
      }
      Arrays.setAll(colours, k -> Colours.of(colours[k], sums[k]));
    }
  }
}
