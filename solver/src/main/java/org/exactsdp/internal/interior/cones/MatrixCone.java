package org.exactsdp.internal.interior.cones;

import java.util.Arrays;
import java.util.Optional;
import org.exactsdp.internal.floating.Accumulator;
import org.exactsdp.internal.floating.Cholesky;
import org.exactsdp.internal.floating.Dense;
import org.exactsdp.internal.floating.Precision;
import org.jspecify.annotations.Nullable;

/** A block of two rows or more. */
final class MatrixCone extends Cone {
  MatrixCone(Scaling scaling, int c, Precision precision) {
    super(scaling, c, precision);
  }

  private final class Triangular implements Factor {
    private final Cholesky cholesky;
    private @Nullable Dense inverseFactor;

    Triangular(Cholesky cholesky) {
      this.cholesky = cholesky;
    }

    private Dense inverseFactor() {
      if (inverseFactor == null) {
        inverseFactor = cholesky.inverseFactor();
      }
      return inverseFactor;
    }

    @Override
    public Dense inverse() {
      Dense inverse = zero();
      inverse.view().addLowerProduct(inverseFactor().view(), inverseFactor().view().transposed());
      inverse.mirror();
      return inverse;
    }

    @Override
    public Dense weigh(Dense z) {
      return congruent(z, cholesky.factor());
    }

    @Override
    public double least(Dense step) {
      return Lanczos.leastEigenvalue(congruent(step, inverseFactor()));
    }
  }

  private Dense congruent(Dense matrix, Dense by) {
    Dense result = zero();
    result.view().addLowerProduct(by.view().transposed(), matrix.times(by).view());
    result.mirror();
    return result;
  }

  @Override
  public Optional<Factor> factor(Dense element) {
    Optional<Cholesky> cholesky = Cholesky.of(element);
    return cholesky.isEmpty() ? Optional.empty() : Optional.of(new Triangular(cholesky.get()));
  }

  /** Only the rows that Av uses take part, so a sparse matrix costs little. */
  @Override
  Dense image(int v, Dense inverse, Dense z) {
    int[] support = pattern.support(v);
    int count = support.length;
    int[] numbers = new int[pattern.size];
    for (int k = 0; k < count; k++) {
      numbers[support[k]] = k;
    }
    int[] all = new int[pattern.size];
    Arrays.setAll(all, i -> i);
    Dense own = precision.zero(count, count);
    for (int term = pattern.starts[v]; term < pattern.starts[v + 1]; term++) {
      int row = numbers[pattern.rows[pattern.positions[term]]];
      int column = numbers[pattern.columns[pattern.positions[term]]];
      own.set(own.place(row, column), terms, term, 0);
      own.set(own.place(column, row), terms, term, 0);
    }
    boolean whole = count == pattern.size;
    Dense right = own.times(whole ? z : z.select(support, all));
    return foldProduct(whole ? inverse : inverse.select(all, support), right, pattern.used[v]);
  }

  @Override
  public Dense product(Dense a, Dense b) {
    return a.times(b);
  }

  @Override
  public Dense subtractProduct(Dense target, Dense a, Dense b) {
    target.view().subtractProduct(a.view(), b.view());
    return target;
  }

  @Override
  Dense foldProduct(Dense a, Dense b, int count) {
    int inner = a.columns();
    int size = pattern.size;
    if (2.0 * count * inner > (double) size * size * (2 + inner / (double) TILED_GAIN)) {
      return fold(a.times(b), count);
    }
    Dense folded = precision.zero(count, 1);
    Accumulator sum = precision.accumulator();
    for (int position = 0; position < count; position++) {
      int row = pattern.rows[position];
      int column = pattern.columns[position];
      sum.addDot(a, a.place(row, 0), 1, b, column, size, inner);
      if (row != column) {
        sum.addDot(a, a.place(column, 0), 1, b, row, size, inner);
      }
      sum.moveTo(folded, position);
    }
    return folded;
  }

  @Override
  public Dense symmetricProduct(Dense a, Dense b, Dense factor, Dense c) {
    Dense product = a.times(b);
    Accumulator sum = precision.accumulator();
    for (int i = 0; i < pattern.size; i++) {
      for (int j = 0; j <= i; j++) {
        int place = product.place(i, j);
        sum.add(product, place);
        sum.add(product, product.place(j, i));
        sum.shift(-1);
        sum.addProduct(factor, 0, c, place);
        sum.moveTo(product, place);
      }
    }
    product.mirror();
    return product;
  }
}
