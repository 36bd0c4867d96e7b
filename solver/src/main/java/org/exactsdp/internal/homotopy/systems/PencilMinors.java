package org.exactsdp.internal.homotopy.systems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.zerodim.PolynomialSystem.Term;

/** The minors of one order of a symmetric linear matrix, as dense polynomials. */
public final class PencilMinors {
  private static final double MOST_COEFFICIENTS = 20_000;

  private final int variables;
  private final List<Integer> subsets;
  private final List<Term> monomials = new ArrayList<>();

  /** For a monomial below the top degree, its place times 1 and times each variable. */
  private final List<int[]> multiples = new ArrayList<>();

  public PencilMinors(int size, int order, int variables) {
    this.variables = variables;
    this.subsets =
        IntStream.range(0, 1 << size)
            .filter(set -> Integer.bitCount(set) == order)
            .boxed()
            .toList();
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
    return subsets.size() * (subsets.size() + 1) / 2;
  }

  public List<Term> terms(int generator) {
    return monomials.stream().map(term -> new Term(term.exponents(), generator)).toList();
  }

  /** Takes the constant matrix and one for each variable, as lower triangles from the offset. */
  public double[] coefficients(PrimeField field, double[][] matrices, int offset) {
    double[] all = new double[count() * monomials.size()];
    Map<Integer, double[]> known = new HashMap<>(Map.of(0, new double[] {1}));
    int next = 0;
    for (int i = 0; i < subsets.size(); i++) {
      for (int j = 0; j <= i; j++, next += monomials.size()) {
        System.arraycopy(
            minor(field, matrices, offset, subsets.get(i), subsets.get(j), known),
            0,
            all,
            next,
            monomials.size());
      }
    }
    return all;
  }

  private double[] minor(
      PrimeField field,
      double[][] matrices,
      int offset,
      int rows,
      int columns,
      Map<Integer, double[]> known) {
    double[] minor = known.get(rows << 16 | columns);
    if (minor != null) {
      return minor;
    }
    minor = new double[0];
    int row = Integer.numberOfTrailingZeros(rows);
    double sign = 1;
    for (int rest = columns; rest != 0; rest &= rest - 1, sign = -sign) {
      int column = Integer.numberOfTrailingZeros(rest);
      double[] smaller =
          minor(field, matrices, offset, rows ^ (1 << row), columns ^ (1 << column), known);
      minor = Arrays.copyOf(minor, multiples.get(smaller.length - 1)[variables] + 1);
      for (int i = 0; i <= variables; i++) {
        double coefficient = sign * matrices[i][offset + SymmetricMatrix.index(row, column)];
        addProduct(minor, coefficient, i, smaller);
      }
    }
    // A monomial has at most ten factors, so it got at most 10 * 11 terms.
    for (int place = 0; place < minor.length; place++) {
      minor[place] = field.reduce(minor[place]);
    }
    known.put(rows << 16 | columns, minor);
    return minor;
  }

  private void addProduct(double[] sum, double coefficient, int factor, double[] polynomial) {
    for (int place = 0; place < polynomial.length; place++) {
      sum[multiples.get(place)[factor]] += coefficient * polynomial[place];
    }
  }
}
