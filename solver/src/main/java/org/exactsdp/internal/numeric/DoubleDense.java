package org.exactsdp.internal.numeric;

import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;

/** A matrix of doubles, on EJML. */
final class DoubleDense implements Dense {
  private final DMatrixRMaj matrix;

  DoubleDense(int rows, int columns, double[] entries) {
    this(DMatrixRMaj.wrap(rows, columns, entries));
  }

  private DoubleDense(DMatrixRMaj matrix) {
    this.matrix = matrix;
  }

  private static DMatrixRMaj of(Dense other) {
    return ((DoubleDense) other).matrix;
  }

  /** Returns the least eigenvalue of a symmetric matrix of any precision, or NaN. */
  static double leastEigenvalue(Dense symmetric) {
    int size = symmetric.rows();
    if (size == 1) {
      return symmetric.get(0, 0);
    }
    DMatrixRMaj rounded = new DMatrixRMaj(size, size);
    for (int i = 0; i < size * size; i++) {
      rounded.data[i] = symmetric.get(i / size, i % size);
    }
    var decomposition = new SymmetricQRAlgorithmDecomposition_DDRM(false);
    if (MatrixFeatures_DDRM.hasUncountable(rounded) || !decomposition.decompose(rounded)) {
      return Double.NaN;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      least = Math.min(least, decomposition.getEigenvalue(i).real);
    }
    return least;
  }

  @Override
  public int rows() {
    return matrix.numRows;
  }

  @Override
  public int columns() {
    return matrix.numCols;
  }

  @Override
  public double get(int row, int column) {
    return matrix.get(row, column);
  }

  @Override
  public BigFloat full(int row, int column) {
    return BigFloat.of(get(row, column));
  }

  @Override
  public Dense scale(double factor) {
    DMatrixRMaj scaled = matrix.copy();
    CommonOps_DDRM.scale(factor, scaled);
    return new DoubleDense(scaled);
  }

  @Override
  public Dense plus(double factor, Dense other) {
    DMatrixRMaj sum = matrix.copy();
    CommonOps_DDRM.addEquals(sum, factor, of(other));
    return new DoubleDense(sum);
  }

  @Override
  public Dense times(Dense other) {
    return new DoubleDense(CommonOps_DDRM.mult(matrix, of(other), null));
  }

  @Override
  public Dense transpose() {
    return new DoubleDense(CommonOps_DDRM.transpose(matrix, null));
  }

  @Override
  public Dense reshape(int rows, int columns) {
    return new DoubleDense(rows, columns, matrix.data);
  }

  @Override
  public Dense select(int[] rows, int[] columns) {
    return new DoubleDense(
        CommonOps_DDRM.extract(matrix, rows, rows.length, columns, columns.length, null));
  }

  @Override
  public Dense above(List<Dense> others) {
    DMatrixRMaj[] parts = new DMatrixRMaj[others.size() + 1];
    parts[0] = matrix;
    for (int i = 0; i < others.size(); i++) {
      parts[i + 1] = of(others.get(i));
    }
    return new DoubleDense(CommonOps_DDRM.concatRowsMulti(parts));
  }

  @Override
  public Optional<Dense> solve(Dense right) {
    DMatrixRMaj solution = new DMatrixRMaj(columns(), right.columns());
    return CommonOps_DDRM.solve(matrix, of(right), solution) ? finite(solution) : Optional.empty();
  }

  @Override
  public Optional<Dense> inverseFactor() {
    DMatrixRMaj factor = matrix.copy();
    // The decomposition works in place and clears the upper triangle.
    if (!new CholeskyDecompositionInner_DDRM(true).decompose(factor)) {
      return Optional.empty();
    }
    TriangularSolver_DDRM.invertLower(factor.data, rows());
    return finite(factor);
  }

  private static Optional<Dense> finite(DMatrixRMaj result) {
    return MatrixFeatures_DDRM.hasUncountable(result)
        ? Optional.empty()
        : Optional.of(new DoubleDense(result));
  }
}
