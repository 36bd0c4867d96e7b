package org.exactsdp.internal.decision.presolve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.exact.lattice.Lattice;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.modular.polynomials.Factoring;
import org.exactsdp.internal.run.Run;

/**
 * Splits a block that a rational congruence makes block diagonal. Take two random members P and Q
 * of the pencil: each hidden block is then an invariant subspace of P^-1 Q, and the factors of
 * det(t P - Q) tell them apart.
 */
final class HiddenBlocks {
  /** A smaller block is solved sooner than its determinant is factored. */
  private static final int LEAST_ROWS = 4;

  private static final int MOST_ROWS = 16;
  private static final int WEIGHT_RANGE = 64;

  private HiddenBlocks() {}

  /** Returns a basis of each block, as columns; none if no split was found. */
  static List<Matrix> of(Block block, int n, Run run) {
    int m = block.size();
    if (m < LEAST_ROWS || m > MOST_ROWS) {
      return List.of();
    }
    List<SparseVector> entries = block.entries();
    // A congruence fills a pencil in, so a sparse one is taken to be as its author wrote it.
    if (2L * entries.stream().mapToLong(SparseVector::count).sum() < entries.size() * (n + 1L)
        || !entries.stream().allMatch(entry -> Fields.fieldOf(entry.values()).isRationals())) {
      return List.of();
    }
    Matrix p = randomMember(block, n, run);
    Matrix q = randomMember(block, n, run);
    List<BigInteger> characteristic = characteristic(p, q, run);
    if (characteristic.size() <= m) {
      return List.of();
    }
    List<List<BigInteger>> factors = Factoring.irreducibleFactors(characteristic, run);
    if (factors.size() < 2) {
      return List.of();
    }
    Matrix basis = invariantBasis(p, q, factors, run);
    return basis.columns() == m && basis.kernel(run).columns() == 0
        ? split(block, basis, run)
        : List.of();
  }

  /** Groups the columns of a basis by the entries that connect them. */
  private static List<Matrix> split(Block block, Matrix basis, Run run) {
    int[] all = IntStream.range(0, block.size()).toArray();
    Collection<List<Integer>> groups = Presolve.connected(block.congruent(basis), all);
    return groups.size() == 1
        ? List.of()
        : groups.stream()
            .map(
                group ->
                    shortBasis(basis.select(all, group.stream().mapToInt(k -> k).toArray()), run))
            .toList();
  }

  /** Returns a random combination of A0, ..., An, scaled to integers. */
  private static Matrix randomMember(Block block, int n, Run run) {
    List<Scalar> weights =
        Stream.generate(() -> Scalar.of(run.random().nextInt(2 * WEIGHT_RANGE) - WEIGHT_RANGE))
            .limit(n + 1L)
            .toList();
    Matrix sum = block.along(weights.subList(1, n + 1)).plus(weights.get(0), block.coefficient(0));
    return sum.scale(Scalar.content(sum.entries()).inverse());
  }

  /** Returns a multiple of det(Q - t P), by interpolation. */
  private static List<BigInteger> characteristic(Matrix p, Matrix q, Run run) {
    int m = p.rows();
    BigInteger[] differences = new BigInteger[m + 1];
    for (int t = 0; t <= m; t++) {
      run.checkAlive();
      differences[t] = determinant(q.plus(Scalar.of(-t), p));
    }
    for (int order = 1; order <= m; order++) {
      for (int t = m; t >= order; t--) {
        differences[t] =
            differences[t].subtract(differences[t - 1]).divide(BigInteger.valueOf(order));
      }
    }
    List<BigInteger> polynomial = List.of();
    for (int t = m; t >= 0; t--) {
      polynomial =
          IntegerPolynomials.add(
              IntegerPolynomials.multiply(
                  polynomial, List.of(BigInteger.valueOf(-t), BigInteger.ONE)),
              List.of(differences[t]));
    }
    return IntegerPolynomials.trim(polynomial);
  }

  /** Bareiss elimination of a matrix of integers. */
  private static BigInteger determinant(Matrix matrix) {
    List<BigInteger[]> rows = new ArrayList<>();
    for (int i = 0; i < matrix.rows(); i++) {
      rows.add(
          matrix.row(i).stream().map(e -> e.rational().numerator()).toArray(BigInteger[]::new));
    }
    BigInteger previous = BigInteger.ONE;
    boolean flipped = false;
    for (int k = 0; k < rows.size() && previous.signum() != 0; k++) {
      for (int i = k + 1; i < rows.size() && rows.get(k)[k].signum() == 0; i++) {
        Collections.swap(rows, k, i);
        flipped = !flipped;
      }
      BigInteger[] pivot = rows.get(k);
      for (BigInteger[] row : rows.subList(k + 1, rows.size())) {
        for (int j = k + 1; j < row.length; j++) {
          row[j] = row[j].multiply(pivot[k]).subtract(row[k].multiply(pivot[j])).divide(previous);
        }
      }
      previous = pivot[k];
    }
    return flipped ? previous.negate() : previous;
  }

  /**
   * Returns the kernels of the factors at P^-1 Q; the last and dearest is the others' complement.
   */
  private static Matrix invariantBasis(
      Matrix p, Matrix q, List<List<BigInteger>> factors, Run run) {
    int m = p.rows();
    Matrix map = p.inverse().times(q);
    List<List<Scalar>> basis = new ArrayList<>();
    for (List<BigInteger> factor : factors.subList(0, factors.size() - 1)) {
      Matrix value = Matrix.zero(m, m);
      for (int k = factor.size() - 1; k >= 0; k--) {
        run.checkAlive();
        value = value.times(map).plus(Scalar.of(factor.get(k)), Matrix.identity(m));
      }
      addColumns(value.kernel(run), basis);
    }
    addColumns(Matrix.ofColumns(m, basis).transpose().times(p).kernel(run), basis);
    return Matrix.ofColumns(m, basis);
  }

  /** Adds them scaled to coprime integers. */
  private static void addColumns(Matrix matrix, List<List<Scalar>> columns) {
    for (int j = 0; j < matrix.columns(); j++) {
      columns.add(Scalar.primitive(matrix.column(j)));
    }
  }

  private static Matrix shortBasis(Matrix vectors, Run run) {
    List<List<Scalar>> integers = new ArrayList<>();
    addColumns(vectors.range(run), integers);
    Matrix rows = Matrix.ofColumns(vectors.rows(), integers).transpose();
    return Lattice.shortSpan(rows, run).times(rows).transpose();
  }
}
