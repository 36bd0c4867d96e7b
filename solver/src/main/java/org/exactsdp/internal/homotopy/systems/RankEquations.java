package org.exactsdp.internal.homotopy.systems;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.zerodim.PolynomialSystem.Term;

/** Equations in x that bound the rank of one block. They are left out where they would be many. */
interface RankEquations {
  List<List<Term>> terms(int generator);

  /** Returns the degree of the coefficients in the entries. */
  int order();

  /** Takes the constant matrix and one for each variable, each as all blocks' lower triangles. */
  double[] coefficients(PrimeField field, double[][] matrices);

  /** Returns the equations that all minors of the next order are 0. */
  static Optional<RankEquations> atMost(int size, int rank, int offset, int variables) {
    if (!PencilMinors.areFew(size, rank + 1, variables)) {
      return Optional.empty();
    }
    PencilMinors minors = new PencilMinors(size, rank + 1, variables);
    return Optional.of(
        new RankEquations() {
          @Override
          public List<List<Term>> terms(int generator) {
            return Collections.nCopies(minors.count(), minors.terms(generator));
          }

          @Override
          public int order() {
            return rank + 1;
          }

          @Override
          public double[] coefficients(PrimeField field, double[][] matrices) {
            return minors.coefficients(field, matrices, offset);
          }
        });
  }

  /** Returns the equation that a sum of products of entries is 0. */
  static RankEquations quadric(List<QuadraticTerm> sum, int variables) {
    return new RankEquations() {
      @Override
      public List<List<Term>> terms(int generator) {
        List<Term> terms = new ArrayList<>();
        for (int i = -1; i < variables; i++) {
          Term first = i < 0 ? Term.of(variables, generator) : Term.of(variables, generator, i);
          for (int j = -1; j <= i; j++) {
            terms.add(j < 0 ? first : first.times(j));
          }
        }
        return List.of(terms);
      }

      @Override
      public int order() {
        return 2;
      }

      @Override
      public double[] coefficients(PrimeField field, double[][] matrices) {
        int size = matrices.length;
        double[] square = new double[size * size];
        sum.forEach(product -> product.addTo(square, 0, field, matrices, matrices));
        double[] triangle = new double[SymmetricMatrix.index(size, 0)];
        for (int i = 0; i < square.length; i++) {
          int place = SymmetricMatrix.index(i / size, i % size);
          triangle[place] = field.add(triangle[place], square[i]);
        }
        return triangle;
      }
    };
  }

  /**
   * Returns the equation that an unused variable is the inverse of a random combination of minors.
   */
  static Optional<RankEquations> atLeast(
      int size, int rank, int offset, int variables, int inverse, Random random) {
    if (!PencilMinors.areFew(size, rank, variables)) {
      return Optional.empty();
    }
    PencilMinors minors = new PencilMinors(size, rank, variables);
    double[] weights = random.ints(minors.count(), 1, 1 << 21).asDoubleStream().toArray();
    return Optional.of(
        new RankEquations() {
          @Override
          public List<List<Term>> terms(int generator) {
            List<Term> terms = new ArrayList<>(List.of(Term.of(variables, generator)));
            minors.terms(generator).forEach(term -> terms.add(term.times(inverse)));
            return List.of(terms);
          }

          @Override
          public int order() {
            return rank;
          }

          @Override
          public double[] coefficients(PrimeField field, double[][] matrices) {
            double[] all = minors.coefficients(field, matrices, offset);
            int length = all.length / weights.length;
            double[] sum = new double[1 + length];
            sum[0] = -1;
            Kernels.forWork(all.length)
                .addCombination(field, sum, 1, length, weights, 0, weights.length, all, 0, length);
            return sum;
          }
        });
  }
}
