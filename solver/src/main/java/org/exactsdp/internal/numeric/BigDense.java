package org.exactsdp.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A matrix of long floating-point numbers, for the programs that doubles cannot resolve. */
final class BigDense implements Dense {
  private final int rows;
  private final int columns;
  private final BigFloat[] entries;
  private final int bits;

  BigDense(int rows, int columns, BigFloat[] entries, int bits) {
    this.rows = rows;
    this.columns = columns;
    this.entries = entries;
    this.bits = bits;
  }

  private static BigFloat[] of(Dense other) {
    return ((BigDense) other).entries;
  }

  private static BigFloat[] zeros(int count) {
    BigFloat[] zeros = new BigFloat[count];
    Arrays.fill(zeros, BigFloat.ZERO);
    return zeros;
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public double get(int row, int column) {
    return entries[row * columns + column].doubleValue();
  }

  @Override
  public BigFloat full(int row, int column) {
    return entries[row * columns + column];
  }

  @Override
  public Dense scale(double factor) {
    return new BigDense(rows, columns, zeros(entries.length), bits).plus(factor, this);
  }

  @Override
  public Dense plus(double factor, Dense other) {
    BigFloat[] sum = entries.clone();
    addMultiple(sum, BigFloat.of(factor), of(other));
    return new BigDense(rows, columns, sum, bits);
  }

  @Override
  public Dense times(Dense other) {
    int width = other.columns();
    BigFloat[] right = of(other);
    BigFloat[] product = new BigFloat[rows * width];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < width; j++) {
        BigFloat sum = BigFloat.ZERO;
        for (int k = 0; k < columns; k++) {
          sum = sum.plusProduct(entries[i * columns + k], right[k * width + j]);
        }
        product[i * width + j] = sum.cut(bits);
      }
    }
    return new BigDense(rows, width, product, bits);
  }

  @Override
  public Dense transpose() {
    BigFloat[] transposed = new BigFloat[entries.length];
    for (int i = 0; i < entries.length; i++) {
      transposed[(i % columns) * rows + i / columns] = entries[i];
    }
    return new BigDense(columns, rows, transposed, bits);
  }

  @Override
  public Dense reshape(int newRows, int newColumns) {
    return new BigDense(newRows, newColumns, entries, bits);
  }

  @Override
  public Dense select(int[] chosenRows, int[] chosenColumns) {
    BigFloat[] chosen = new BigFloat[chosenRows.length * chosenColumns.length];
    int next = 0;
    for (int row : chosenRows) {
      for (int column : chosenColumns) {
        chosen[next++] = entries[row * columns + column];
      }
    }
    return new BigDense(chosenRows.length, chosenColumns.length, chosen, bits);
  }

  @Override
  public Dense above(List<Dense> others) {
    List<BigFloat> all = new ArrayList<>(Arrays.asList(entries));
    int height = rows;
    for (Dense other : others) {
      Collections.addAll(all, of(other));
      height += other.rows();
    }
    return new BigDense(height, columns, all.toArray(new BigFloat[0]), bits);
  }

  @Override
  public Optional<Dense> solve(Dense right) {
    int width = right.columns();
    BigFloat[][] work = augmented(of(right), width);
    for (int k = 0; k < rows; k++) {
      for (int i = k + 1; i < rows; i++) {
        if (work[i][k].magnitude() > work[k][k].magnitude()) {
          Collections.swap(Arrays.asList(work), i, k);
        }
      }
      if (work[k][k].isZero()) {
        return Optional.empty();
      }
      for (int i = k + 1; i < rows; i++) {
        eliminate(work[i], work[k], k);
      }
    }
    for (int k = rows - 1; k >= 0; k--) {
      for (int i = 0; i < k; i++) {
        eliminate(work[i], work[k], k);
      }
      scaleRow(work[k], BigFloat.ONE.divide(work[k][k], bits));
    }
    return Optional.of(rightPart(work, width));
  }

  @Override
  public Optional<Dense> inverseFactor() {
    BigFloat[] identity = zeros(rows * rows);
    for (int i = 0; i < rows; i++) {
      identity[i * rows + i] = BigFloat.ONE;
    }
    BigFloat[][] work = augmented(identity, rows);
    for (int k = 0; k < rows; k++) {
      if (work[k][k].mantissa().signum() <= 0) {
        return Optional.empty();
      }
      for (int i = k + 1; i < rows; i++) {
        eliminate(work[i], work[k], k);
      }
      scaleRow(work[k], work[k][k].inverseRoot(bits));
    }
    return Optional.of(rightPart(work, rows));
  }

  private BigFloat[][] augmented(BigFloat[] right, int width) {
    BigFloat[][] work = new BigFloat[rows][columns + width];
    for (int i = 0; i < rows; i++) {
      System.arraycopy(entries, i * columns, work[i], 0, columns);
      System.arraycopy(right, i * width, work[i], columns, width);
    }
    return work;
  }

  private Dense rightPart(BigFloat[][] work, int width) {
    BigFloat[] part = new BigFloat[rows * width];
    for (int i = 0; i < rows; i++) {
      System.arraycopy(work[i], columns, part, i * width, width);
    }
    return new BigDense(rows, width, part, bits);
  }

  private void eliminate(BigFloat[] target, BigFloat[] source, int pivot) {
    addMultiple(target, target[pivot].divide(source[pivot], bits).negate(), source);
    target[pivot] = BigFloat.ZERO;
  }

  private void addMultiple(BigFloat[] target, BigFloat factor, BigFloat[] source) {
    for (int i = 0; i < target.length; i++) {
      target[i] = target[i].plusProduct(factor, source[i]).cut(bits);
    }
  }

  private void scaleRow(BigFloat[] row, BigFloat factor) {
    for (int i = 0; i < row.length; i++) {
      row[i] = BigFloat.ZERO.plusProduct(factor, row[i]).cut(bits);
    }
  }
}
