package org.exactsdp.internal.homotopy.systems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.matrix.Minors;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.zerodim.PolynomialSystem.Term;

/** The minors of one order of a symmetric linear matrix, as dense polynomials. */
public final class PencilMinors {
  private static final double MOST_COEFFICIENTS = 20_000;

  private final int variables;
  private final int size;
  private final int order;
  private final int count;
  private final List<Term> monomials = new ArrayList<>();

  /** For a monomial below the top degree, its place times 1 and times each variable. */
  private final List<int[]> multiples = new ArrayList<>();

  public PencilMinors(int size, int order, int variables) {
    this.variables = variables;
    this.size = size;
    this.order = order;
    count =
        SymmetricMatrix.index(
            (int)
                IntStream.range(0, 1 << size).filter(set -> Integer.bitCount(set) == order).count(),
            0);
    Map<Term, Integer> places = new HashMap<>();
    monomials.add(Term.of(variables, 0));
    for (int degree = 0; degree < order; degree++) {
      for (int end = monomials.size(); multiples.size() < end; ) {
        int[] products = new int[variables + 1];
        products[0] = multiples.size();
        for (int variable = 0; variable < variables; variable++) {
          products[variable + 1] =
              places.computeIfAbsent(
                  monomials.get(products[0]).times(variable),
                  term -> {
                    monomials.add(term);
                    return monomials.size() - 1;
                  });
        }
        multiples.add(products);
      }
    }
  }

  public static boolean areFew(int size, int order, int variables) {
    double subsets = 1;
    double terms = 1;
    for (int i = 1; i <= order; i++) {
      subsets *= (size - order + i) / (double) i;
      terms *= (variables + i) / (double) i;
    }
    return size <= 10 && subsets * subsets / 2 * terms <= MOST_COEFFICIENTS;
  }

  int count() {
    return count;
  }

  public List<Term> terms(int generator) {
    return monomials.stream().map(term -> new Term(term.exponents(), generator)).toList();
  }

  /** Takes the constant matrix and one for each variable, as lower triangles from the offset. */
  public double[] coefficients(PrimeField field, double[][] matrices, int offset) {
    double[] all = new double[count() * monomials.size()];
    Minors<double[]> minors =
        new Minors<>(
            () -> new double[0],
            new double[] {1},
            (sum, sign, row, column, smaller) -> {
              double[] longer =
                  Arrays.copyOf(sum, multiples.get(smaller.length - 1)[variables] + 1);
              for (int i = 0; i <= variables; i++) {
                addProduct(
                    longer,
                    sign * matrices[i][offset + SymmetricMatrix.index(row, column)],
                    i,
                    smaller);
              }
              return longer;
            },
            // A monomial has at most ten factors, so it got at most 10 * 11 terms.
            sum -> {
              Arrays.setAll(sum, place -> field.reduce(sum[place]));
              return sum;
            });
    int next = 0;
    for (double[] minor : minors.symmetric(size, order)) {
      System.arraycopy(minor, 0, all, next, monomials.size());
      next += monomials.size();
    }
    return all;
  }

  private void addProduct(double[] sum, double coefficient, int factor, double[] polynomial) {
    for (int place = 0; place < polynomial.length; place++) {
      sum[multiples.get(place)[factor]] += coefficient * polynomial[place];
    }
  }
}
