package org.exactsdp.internal.interior.cones;

import java.util.Optional;
import org.exactsdp.internal.floating.Accumulator;
import org.exactsdp.internal.floating.Dense;
import org.exactsdp.internal.floating.Precision;
import org.jspecify.annotations.Nullable;

/**
 * The scaled data of one {@link SparsityPattern} in one precision, and the algebra of its matrices.
 * To fold a matrix G is to list G[p,q] + G[q,p], or G[p,p], by position: all that &lt;Ai, G&gt;
 * needs.
 */
public abstract sealed class Cone permits MatrixCone, Orthant {
  /** How many entries of a tiled product cost as much as one accumulated product. */
  static final int TILED_GAIN = 24;

  /** How many accumulated products cost as much as rounding and storing one sum. */
  static final int STORE_COST = 3;

  private static final int MOST_DENSE_TERMS = 1 << 24;

  /** A positive definite element, as L L^T. */
  public interface Factor {
    Dense inverse();

    /** Returns L^T z L. */
    Dense weigh(Dense z);

    /** Returns the least eigenvalue of L^-1 step L^-T, roughly. */
    double least(Dense step);
  }

  final SparsityPattern pattern;
  final Precision precision;
  public final Dense constant;
  public final Dense terms;

  /** Roughly, in accumulated products. */
  final double schurCost;

  /** The terms by variable and position, if most are not 0. */
  private final @Nullable Dense table;

  private final Optional<RankTwoSums> spokes;

  Cone(Scaling scaling, int c, Precision precision) {
    this.pattern = scaling.patterns.get(c);
    this.precision = precision;
    constant = zero();
    for (SparsityPattern.Entry entry : pattern.constants) {
      int exponent = scaling.entry(c, entry.row(), entry.column()) + scaling.variables[0];
      int place = constant.place(entry.row(), entry.column());
      ScaledProgram.set(constant, place, entry.function().value(0), exponent);
    }
    mirror(constant);
    terms = precision.zero(pattern.coefficients.length, 1);
    for (int term = 0; term < terms.rows(); term++) {
      int position = pattern.positions[term];
      int exponent =
          scaling.entry(c, pattern.rows[position], pattern.columns[position])
              + scaling.variables[pattern.owners[term] + 1];
      ScaledProgram.set(terms, term, pattern.coefficients[term], exponent);
    }
    double[] savings = pattern.diagonal ? new double[0] : savingsBySpokes();
    spokes = RankTwoSums.of(this, savings);
    table = spokes.isPresent() ? null : tabulate();
    schurCost =
        savings.length == 0 ? 0 : savings[savings.length - 1] / (spokes.isPresent() ? 2 : 1);
  }

  /** Returns the cost of a tiled product, in accumulated products. */
  static double productCost(int rows, int columns, int inner) {
    return (double) rows * columns * (STORE_COST + inner / (double) TILED_GAIN);
  }

  /** Returns what it saves to leave the variables up to each one to spokes, and to use no table. */
  private double[] savingsBySpokes() {
    int count = pattern.variables.length;
    double pairings = 0;
    for (int v = 0; v < count; v++) {
      pairings += pattern.starts[v + 1];
    }
    double saved = Math.min(0, productCost(count, count, pattern.rows.length) / 2 - pairings);
    double[] savings = new double[count];
    for (int v = 0; v < count; v++) {
      int support = pattern.support(v).length;
      double byDots = pattern.used[v] * 2.0 * support;
      saved += productCost(support, pattern.size, support);
      saved += Math.min(byDots, productCost(pattern.size, pattern.size, support));
      saved += pattern.used[v] * STORE_COST + pattern.starts[v + 1];
      savings[v] = saved;
    }
    return savings;
  }

  private @Nullable Dense tabulate() {
    int count = pattern.variables.length;
    double cells = (double) count * pattern.rows.length;
    if (cells > MOST_DENSE_TERMS
        || cells * (count / (double) TILED_GAIN + 4) > terms.rows() * (double) count) {
      return null;
    }
    Dense dense = precision.zero(count, pattern.rows.length);
    for (int v = 0; v < count; v++) {
      for (int term = pattern.starts[v]; term < pattern.starts[v + 1]; term++) {
        dense.set(dense.place(v, pattern.positions[term]), terms, term, 0);
      }
    }
    return dense;
  }

  public final Dense zero() {
    return precision.zero(pattern.size, pattern.diagonal ? 1 : pattern.size);
  }

  final int diagonalPlace(int row) {
    return pattern.diagonal ? row : row * (pattern.size + 1);
  }

  private void mirror(Dense matrix) {
    if (!pattern.diagonal) {
      matrix.mirror();
    }
  }

  /** Adds a number to the diagonal, in place. */
  public final Dense shifted(Dense matrix, Dense number) {
    Accumulator sum = precision.accumulator();
    for (int i = 0; i < pattern.size; i++) {
      sum.add(matrix, diagonalPlace(i));
      sum.add(number, 0);
      sum.moveTo(matrix, diagonalPlace(i));
    }
    return matrix;
  }

  /** Returns {@code base} + A°(x), for a symmetric base. */
  public final Dense apply(Dense base, Dense x) {
    Dense matrix = base.at(precision);
    Accumulator sum = precision.accumulator();
    for (int position = 0; position < pattern.rows.length; position++) {
      int place = matrix.place(pattern.rows[position], pattern.columns[position]);
      sum.add(matrix, place);
      for (int k = pattern.positionStarts[position];
          k < pattern.positionStarts[position + 1];
          k++) {
        int term = pattern.termsByPosition[k];
        sum.addProduct(terms, term, x, pattern.owners[term]);
      }
      sum.moveTo(matrix, place);
      if (!pattern.diagonal) {
        matrix.set(
            matrix.place(pattern.columns[position], pattern.rows[position]), matrix, place, 0);
      }
    }
    return matrix;
  }

  /** Returns the folded matrix, at the first positions. */
  final Dense fold(Dense matrix, int count) {
    Dense folded = precision.zero(count, 1);
    Accumulator sum = precision.accumulator();
    for (int position = 0; position < count; position++) {
      int row = pattern.rows[position];
      int column = pattern.columns[position];
      sum.add(matrix, matrix.place(row, column));
      if (row != pattern.partner(row, column)) {
        sum.add(matrix, matrix.place(column, row));
      }
      sum.moveTo(folded, position);
    }
    return folded;
  }

  /** Adds &lt;Ai, G&gt; to entry i of the target, for a folded G. */
  final void addPairing(Dense folded, Dense target) {
    Accumulator sum = precision.accumulator();
    for (int v = 0; v < pattern.variables.length; v++) {
      addPairing(v, folded, sum, target, pattern.variables[v]);
    }
  }

  private void addPairing(int v, Dense folded, Accumulator sum, Dense target, int place) {
    for (int term = pattern.starts[v]; term < pattern.starts[v + 1]; term++) {
      sum.addProduct(terms, term, folded, pattern.positions[term]);
    }
    sum.add(target, place);
    sum.moveTo(target, place);
  }

  /** Adds &lt;Aj, X^-1 Ai Z&gt; to the lower triangle of the Schur matrix. */
  public final void addSchur(Dense inverse, Dense z, Dense schur) {
    int done = spokes.isPresent() ? spokes.get().addSchur(inverse, z, schur) : 0;
    int count = pattern.variables.length;
    double work = (double) terms.rows() * (count + (pattern.diagonal ? 0 : 4 * pattern.size));
    if (table == null) {
      precision.spread(count - done, work, k -> addSchurRow(count - 1 - k, inverse, z, schur));
      return;
    }
    Dense images = precision.zero(count, pattern.rows.length);
    precision.spread(
        count,
        work,
        v -> {
          Dense image = image(v, inverse, z);
          for (int position = 0; position < image.rows(); position++) {
            images.set(images.place(v, position), image, position, 0);
          }
        });
    Dense own = precision.zero(count, count);
    own.view().addLowerProduct(images.view(), table.view().transposed());
    Accumulator sum = precision.accumulator();
    for (int v = 0; v < count; v++) {
      for (int w = 0; w <= v; w++) {
        sum.add(own, own.place(v, w));
        sum.add(schur, schurPlace(schur, v, w));
        sum.moveTo(schur, schurPlace(schur, v, w));
      }
    }
  }

  /** Adds the entries that a variable has with itself and with those before it. */
  void addSchurRow(int v, Dense inverse, Dense z, Dense schur) {
    Dense image = image(v, inverse, z);
    Accumulator sum = precision.accumulator();
    for (int w = 0; w <= v; w++) {
      addPairing(w, image, sum, schur, schurPlace(schur, v, w));
    }
  }

  final int schurPlace(Dense schur, int v, int w) {
    int i = pattern.variables[v];
    int j = pattern.variables[w];
    return schur.place(Math.max(i, j), Math.min(i, j));
  }

  /**
   * Returns the exponent of the largest entry of a symmetric matrix, measured against an element
   * whose inverse is given.
   */
  public final int relativeExponent(Dense matrix, Dense inverse) {
    int greatest = Integer.MIN_VALUE / 4;
    for (int i = 0; i < pattern.size; i++) {
      for (int j = 0; j <= (pattern.diagonal ? 0 : i); j++) {
        int place = matrix.place(i, j);
        if (matrix.signum(place) != 0) {
          greatest = Math.max(greatest, matrix.exponent(place) + weight(inverse, i, j));
        }
      }
    }
    return greatest;
  }

  /** Returns the same for the largest single term of A°(x), whose rounding A(x) inherits. */
  public final int relativeTermExponent(Dense x, Dense inverse) {
    int greatest = Integer.MIN_VALUE / 4;
    for (int term = 0; term < terms.rows(); term++) {
      int position = pattern.positions[term];
      if (x.signum(pattern.owners[term]) != 0) {
        int size = terms.exponent(term) + x.exponent(pattern.owners[term]);
        greatest =
            Math.max(
                greatest,
                size + weight(inverse, pattern.rows[position], pattern.columns[position]));
      }
    }
    return greatest;
  }

  /** Returns the exponent of the largest entry of X^-1/2 G X^1/2, if X were its diagonal. */
  public final int skewExponent(Dense matrix, Dense inverse, Dense element) {
    int greatest = Integer.MIN_VALUE / 4;
    for (int i = 0; i < pattern.size; i++) {
      for (int j = 0; j < matrix.columns(); j++) {
        if (matrix.signum(matrix.place(i, j)) != 0) {
          int weight =
              inverse.exponent(diagonalPlace(i))
                  + element.exponent(diagonalPlace(pattern.partner(i, j)));
          greatest = Math.max(greatest, matrix.exponent(matrix.place(i, j)) + weight / 2);
        }
      }
    }
    return greatest;
  }

  private int weight(Dense inverse, int row, int column) {
    int other = diagonalPlace(pattern.partner(row, column));
    return (inverse.exponent(diagonalPlace(row)) + inverse.exponent(other)) / 2;
  }

  /** Returns X^-1 Av Z, folded at the positions of the variables up to v. */
  abstract Dense image(int v, Dense inverse, Dense z);

  /** Returns the factor; empty unless the element is positive definite. */
  public abstract Optional<Factor> factor(Dense element);

  public abstract Dense product(Dense a, Dense b);

  /** Returns the target less a product, and may overwrite the target. */
  public abstract Dense subtractProduct(Dense target, Dense a, Dense b);

  /** Returns a product, folded at the first positions. */
  abstract Dense foldProduct(Dense a, Dense b, int count);

  /** Returns the symmetric part of a b, plus a multiple of a symmetric c. */
  public abstract Dense symmetricProduct(Dense a, Dense b, Dense factor, Dense c);
}
