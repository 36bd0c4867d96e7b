package org.exactsdp.bench.degrees.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.run.Run;

/**
 * A branch of the paper's Lagrange curve, as power series in τ = ε - 1. Its first point is drawn at
 * random, with x = 0, and B and the objective are those that make it critical.
 *
 * <p>With X = A(x) + εB and k = m - r, the kernel Y is m×k with the identity in its first k rows,
 * and the multipliers z have that shape and are lower triangular there. The equations are X Y = 0
 * where z has an entry, X z = 0 where Y has an unknown, and &lt;Ai, Y z<sup>T</sup>&gt; = ℓi.
 */
final class Branch {
  /** Products of known terms are made for this many new terms at once. */
  private static final int STRIDE = 64;

  @SuppressWarnings("ArrayRecordComponent")
  private record Product(double[] left, double[] right) {}

  private final PrimeField field;
  private final int terms;
  private final int size;
  private final int corank;

  /** The entries of A1, ..., An and then B. */
  private final double[][][] slopes;

  private final double[][] x;
  private final double[][][] matrix;
  private final double[][][] kernel;
  private final double[][][] multipliers;
  private final List<double[]> unknowns = new ArrayList<>();

  /** The entries of X Y and X z that must be 0, then all those of Y z<sup>T</sup>. */
  private final List<List<Product>> sums = new ArrayList<>();

  /** Throws {@link UnluckyException} unless the planted point is a simple one. */
  Branch(SparseSdp sdp, int rank, SeriesRing ring, Run run) {
    field = ring.field();
    terms = ring.terms();
    Block pencil = sdp.blocks().get(0);
    size = pencil.size();
    corank = size - rank;
    x = new double[sdp.variableCount()][terms];
    slopes = new double[x.length + 1][size][size];
    matrix = new double[size][size][];
    kernel = new double[size][corank][terms];
    multipliers = new double[size][corank][terms];
    unknowns.addAll(List.of(x));
    plant(pencil, run.random());
    listSums();
    expand(run);
  }

  /** Returns the series of τ and x. */
  List<double[]> primal() {
    return Stream.concat(Stream.of(new double[] {0, 1}), Arrays.stream(x)).toList();
  }

  /** Returns the series of the unknown entries of Y and z. */
  List<double[]> dual() {
    return unknowns.subList(x.length, unknowns.size());
  }

  private void plant(Block pencil, Random random) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = new double[terms];
        matrix[j][i] = matrix[i][j];
        matrix[i][j][0] = j < corank ? 0 : field.randomUnit(random);
      }
      for (int j = 0; j < corank && j <= i; j++) {
        if (i < corank) {
          kernel[i][j][0] = i == j ? 1 : 0;
          multipliers[i][j][0] = field.randomUnit(random);
        } else {
          kernel[i][j][0] = field.randomUnit(random);
          unknowns.add(kernel[i][j]);
        }
        unknowns.add(multipliers[i][j]);
      }
    }
    // From the last row up, X Y = 0 gives the first k columns of X. And z is Y times its triangle.
    for (int i = size - 1; i >= 0; i--) {
      for (int j = 0; j < corank; j++) {
        matrix[i][j][0] = -firstTerms(matrix[i], kernel, j, corank);
        multipliers[i][j][0] = firstTerms(kernel[i], multipliers, j, 0);
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        for (int v = 0; v < x.length; v++) {
          slopes[v][i][j] = pencil.get(i, j).get(v + 1).modulo(field);
        }
        slopes[x.length][i][j] =
            field.subtract(matrix[i][j][0], pencil.get(i, j).get(0).modulo(field));
      }
    }
  }

  /** Returns the constant term of a row times a column, from one place on. */
  private double firstTerms(double[][] row, double[][][] columns, int column, int from) {
    return field.reduce(
        IntStream.range(from, row.length)
            .mapToDouble(l -> row[l][0] * columns[l][column][0])
            .reduce(0, Double::sum));
  }

  private void listSums() {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < corank && j <= i; j++) {
        for (double[][][] factor :
            i < corank ? List.<double[][][]>of(kernel) : List.of(kernel, multipliers)) {
          sums.add(products(matrix[i], column(factor, j)));
        }
      }
    }
    for (int entry = 0; entry < size * size; entry++) {
      sums.add(products(multipliers[entry / size], kernel[entry % size]));
    }
  }

  private static double[][] column(double[][][] rows, int j) {
    return Arrays.stream(rows).map(row -> row[j]).toArray(double[][]::new);
  }

  private static List<Product> products(double[][] left, double[][] right) {
    return IntStream.range(0, left.length).mapToObj(l -> new Product(left[l], right[l])).toList();
  }

  /** Each new term solves a linear system, whose matrix is the Jacobian at the first point. */
  private void expand(Run run) {
    double[][] jacobian = jacobian();
    Pivots pivots = Pivots.of(field, jacobian);
    if (pivots.rank() < jacobian.length) {
      throw new UnluckyException("the planted point is not simple");
    }
    double[][] step = pivots.combinations();
    double[] none = new double[unknowns.size()];
    for (int start = 1; start < terms; start += STRIDE) {
      run.checkAlive();
      double[][] known = productsOfKnownTerms(start);
      for (int term = start; term < Math.min(terms, start + STRIDE); term++) {
        set(term, none);
        double[] errors = errors(known[term - start], start, term);
        double[] values = new double[none.length];
        Arrays.setAll(values, i -> Kernels.scalar().dot(field, step[i], 0, errors, 0, none.length));
        set(term, values);
      }
    }
  }

  /** Returns, for each of the next terms, each sum over the terms before {@code start}. */
  private double[][] productsOfKnownTerms(int start) {
    double[][] known = new double[STRIDE][sums.size()];
    for (int s = 0; s < sums.size(); s++) {
      for (Product product : sums.get(s)) {
        double[] right = Polynomials.trim(Arrays.copyOf(product.right, start));
        double[] left = Arrays.copyOf(product.left, start);
        double[] next = Polynomials.multiplyRange(field, right, left, start, start + STRIDE);
        for (int i = 0; i < STRIDE; i++) {
          known[i][s] = field.add(known[i][s], next[i]);
        }
      }
    }
    return known;
  }

  private void set(int term, double[] values) {
    for (int i = 0; i < values.length; i++) {
      unknowns.get(i)[term] = values[i];
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double entry = term == 1 ? slopes[x.length][i][j] : 0;
        for (int v = 0; v < x.length; v++) {
          entry = field.reduce(entry + slopes[v][i][j] * values[v]);
        }
        matrix[i][j][term] = entry;
      }
    }
  }

  /** Returns one term of each equation, given what the terms before {@code start} contribute. */
  private double[] errors(double[] known, int start, int term) {
    double[] totals = known.clone();
    for (int s = 0; s < totals.length; s++) {
      for (Product product : sums.get(s)) {
        totals[s] = field.add(totals[s], termOfNew(product.left, product.right, start, term));
      }
    }
    int vanishing = totals.length - size * size;
    double[] errors = Arrays.copyOf(totals, unknowns.size());
    for (int v = 0; v < x.length; v++) {
      double pairing = 0;
      for (int i = 0; i < size; i++) {
        pairing += Kernels.scalar().dot(field, slopes[v][i], 0, totals, vanishing + i * size, size);
      }
      errors[vanishing + v] = field.reduce(pairing);
    }
    return errors;
  }

  /** Sums left[i] right[term - i] over the pairs in which a factor is at or past the start. */
  private double termOfNew(double[] left, double[] right, int start, int term) {
    double newLeft = 0;
    double newRight = 0;
    for (int i = start; i <= term; i++) {
      newLeft += left[i] * right[term - i];
      newRight += term - i < start ? right[i] * left[term - i] : 0;
    }
    return field.reduce(field.reduce(newLeft) + newRight);
  }

  private double[][] jacobian() {
    int count = unknowns.size();
    double[] zeros = new double[sums.size()];
    set(1, new double[count]);
    double[] base = errors(zeros, 1, 1);
    double[][] jacobian = new double[count][count];
    for (int j = 0; j < count; j++) {
      double[] unit = new double[count];
      unit[j] = 1;
      set(1, unit);
      double[] moved = errors(zeros, 1, 1);
      for (int i = 0; i < count; i++) {
        jacobian[i][j] = field.subtract(moved[i], base[i]);
      }
    }
    return jacobian;
  }
}
