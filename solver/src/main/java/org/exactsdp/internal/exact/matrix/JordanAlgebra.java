package org.exactsdp.internal.exact.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Hashes;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.run.TriangleIndex;

/**
 * The symmetric matrices that are constant on d classes of entries, if they hold I and their
 * squares. Write Ba for the 0-1 matrix of a class.
 *
 * <p>A member X is semidefinite exactly if the d by d matrix T(X) of the trace(Ba X Bb) is. For
 * T(X) is the form S → trace(S X S), and X's spectral projectors, as polynomials in X, are such S.
 */
public final class JordanAlgebra {
  private final int size;
  private final int[] classes;
  private final int[] representatives;

  /** The class of every entry, row by row. */
  private final int[] square;

  /** The entries of each class, in both triangles. */
  private final long[] weights;

  /** Takes the class of each entry of the lower triangle, numbered from 0. */
  public JordanAlgebra(int size, int[] classes) {
    this.size = size;
    this.classes = classes;
    representatives = Colours.representatives(classes);
    square = new int[size * size];
    weights = new long[representatives.length];
    for (int k = 0; k < square.length; k++) {
      square[k] = classes[SymmetricMatrix.index(k / size, k % size)];
      weights[square[k]]++;
    }
  }

  /** Returns an algebra of at most this dimension that is proved to hold the matrix. */
  static Optional<JordanAlgebra> containing(Matrix matrix, int mostDimension, Run run) {
    int size = matrix.rows();
    Map<Scalar, Integer> values = new HashMap<>();
    int[] given = new int[SymmetricMatrix.index(size, 0)];
    for (int i = 0, k = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        given[k++] =
            2 * values.computeIfAbsent(matrix.get(i, j), unseen -> values.size())
                + (i == j ? 1 : 0);
      }
      if (values.size() > mostDimension) {
        return Optional.empty();
      }
    }
    long[] colours = Arrays.stream(given).mapToLong(Hashes::mix).toArray();
    for (int before = 0; before <= mostDimension; ) {
      run.checkAlive();
      int[] classes = Colours.classes(colours);
      if (Colours.count(classes) == before) {
        JordanAlgebra algebra = new JordanAlgebra(size, classes);
        boolean holdsMatrix =
            IntStream.range(0, given.length)
                .allMatch(k -> given[k] == given[algebra.representatives[classes[k]]]);
        return holdsMatrix && algebra.holdsSquares(run) ? Optional.of(algebra) : Optional.empty();
      }
      before = Colours.count(classes);
      if (before <= mostDimension) {
        Colours.refineBySquare(colours, 0, size, run);
      }
    }
    return Optional.empty();
  }

  /** Counts, for an entry (i, j), the k for which (i, k) and (j, k) have each pair of classes. */
  private Map<Integer, Integer> paths(int entry) {
    Map<Integer, Integer> counts = new TreeMap<>();
    int i = TriangleIndex.row(entry) * size;
    int j = TriangleIndex.column(entry) * size;
    for (int k = 0; k < size; k++) {
      counts.merge(SymmetricMatrix.index(square[i + k], square[j + k]), 1, Integer::sum);
    }
    return counts;
  }

  /** Tells whether every entry has the {@link #paths} of its class's representative. */
  private boolean holdsSquares(Run run) {
    int d = representatives.length;
    int[][] pairs = new int[d][];
    int[][] counts = new int[d][];
    for (int c = 0; c < d; c++) {
      Map<Integer, Integer> paths = paths(representatives[c]);
      pairs[c] = paths.keySet().stream().mapToInt(pair -> pair).toArray();
      counts[c] = paths.values().stream().mapToInt(count -> count).toArray();
    }
    int[] pairOf = new int[d * d];
    Arrays.setAll(pairOf, k -> SymmetricMatrix.index(k / d, k % d));
    return !run.parallel(size, i -> rowHasPaths(i, pairOf, pairs, counts)).contains(false);
  }

  private boolean rowHasPaths(int i, int[] pairOf, int[][] pairs, int[][] counts) {
    int[] seen = new int[SymmetricMatrix.index(pairs.length, 0)];
    int[] offsets = new int[size];
    Arrays.setAll(offsets, k -> square[i * size + k] * pairs.length);
    for (int j = 0; j <= i; j++) {
      for (int k = 0; k < size; k++) {
        seen[pairOf[offsets[k] + square[j * size + k]]]++;
      }
      // Both lists of counts add up to the size, so no other pair is left over.
      int c = square[i * size + j];
      for (int p = 0; p < pairs[c].length; p++) {
        if (seen[pairs[c][p]] != counts[c][p]) {
          return false;
        }
        seen[pairs[c][p]] = 0;
      }
    }
    return true;
  }

  /** Returns the lower triangle of 2 T(X), as functions of X's values on the classes. */
  public List<SparseVector> traceForm() {
    List<SparseVector.Sum> form =
        Stream.generate(SparseVector.Sum::new)
            .limit(SymmetricMatrix.index(representatives.length, 0))
            .toList();
    for (int c = 0; c < representatives.length; c++) {
      for (Map.Entry<Integer, Integer> path : paths(representatives[c]).entrySet()) {
        int pair = path.getKey();
        long orders = TriangleIndex.row(pair) == TriangleIndex.column(pair) ? 2 : 1;
        form.get(pair).add(c + 1, Scalar.of(orders * path.getValue() * weights[c]));
      }
    }
    return form.stream().map(SparseVector.Sum::build).toList();
  }

  /** Returns 2 T(X) for a member. */
  Matrix traceForm(Matrix member) {
    List<Scalar> values =
        Arrays.stream(representatives)
            .mapToObj(k -> member.get(TriangleIndex.row(k), TriangleIndex.column(k)))
            .toList();
    List<SparseVector> form = traceForm();
    return Matrix.symmetric(
        values.size(), (a, b) -> form.get(SymmetricMatrix.index(a, b)).along(values));
  }

  /**
   * Returns the rank of a semidefinite X. The kernel of T(X) is the members with X S = 0, and the
   * one nearest to I is the projector on X's kernel.
   */
  int rank(Matrix traceForm, Run run) {
    Matrix kernel = traceForm.kernel(run);
    int d = weights.length;
    Matrix metric = Matrix.symmetric(d, (a, b) -> Scalar.of(a == b ? weights[a] : 0));
    Scalar[] traces = new Scalar[d];
    Arrays.fill(traces, Scalar.ZERO);
    for (int i = 0; i < size; i++) {
      int c = classes[SymmetricMatrix.index(i, i)];
      traces[c] = Scalar.of(weights[c]);
    }
    Matrix right = kernel.transpose().times(Matrix.of(d, 1, (a, column) -> traces[a]));
    Matrix gram = metric.congruent(kernel);
    List<SparseVector> equations = new ArrayList<>();
    for (SparseVector row : gram.sparseRows()) {
      equations.add(row.moved(a -> a + 1).plus(right.get(equations.size(), 0).negate()));
    }
    List<Scalar> nearest =
        LinearSystem.prepare(gram.rows(), equations, run)
            .solution(free -> Scalar.ZERO)
            .orElseThrow();
    Scalar nullity = SparseVector.of(right.entries()).moved(a -> a + 1).along(nearest);
    return size - nullity.rational().numerator().intValueExact();
  }
}
