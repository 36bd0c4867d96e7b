package org.exactsdp.internal.zerodim;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.exactsdp.internal.modular.Kernels;
import org.exactsdp.internal.modular.Polynomials;
import org.exactsdp.internal.modular.PrimeField;

/**
 * From a Gröbner basis to a parametrization. For a random functional f on the quotient, the values
 * f(t^k g0) give q by Berlekamp-Massey, and f(t^k u g0) gives the numerator of each unknown u.
 * Multiplication by t only shifts most standard monomials, so just the others cost arithmetic.
 *
 * <p>A Krylov vector holds f(t^k m) for the standard monomials m and then for the rewritten ones.
 */
final class SparseFglm {
  private final int variables;
  private final Reduction normalForms;
  private final int[] standardOfColumn;
  private final int[] timesT;
  private final int[] unknowns;
  private final double[] functional;

  SparseFglm(
      PolynomialSystem system,
      Monomials monomials,
      Basis basis,
      List<Integer> standard,
      Random random) {
    variables = system.variables();
    Map<Integer, Integer> places = new LinkedHashMap<>();
    standard.forEach(monomial -> places.put(monomial, places.size()));
    IntUnaryOperator place = monomial -> places.computeIfAbsent(monomial, m -> places.size());
    int t = monomials.of(Monomials.NO_GENERATOR, variables - 1);
    timesT =
        standard.stream().mapToInt(monomial -> monomials.product(t, monomial)).map(place).toArray();
    unknowns =
        IntStream.range(0, variables + system.generators())
            .map(
                i ->
                    i == 0
                        ? monomials.of(0)
                        : i <= variables ? monomials.of(0, i - 1) : monomials.of(i - variables))
            .map(place)
            .toArray();
    ReductionPlanner planner = new ReductionPlanner(monomials, basis);
    normalForms =
        planner.plan(
            places.keySet().stream()
                .skip(standard.size())
                .map(ReductionPlanner.Single::new)
                .toList());
    standardOfColumn =
        planner.irreducible().stream().mapToInt(Integer::intValue).map(place).toArray();
    // Small enough to be a residue modulo every prime.
    functional = random.ints(standard.size(), -(1 << 21), 1 << 21).asDoubleStream().toArray();
  }

  int dimension() {
    return timesT.length;
  }

  Reduction normalForms() {
    return normalForms;
  }

  Parametrization parametrize(PrimeField field, Workspace workspace, boolean withGenerators) {
    double[][] sequences =
        sequences(field, workspace, withGenerators ? unknowns.length : variables + 1);
    double[] minimal = BerlekampMassey.minimalPolynomial(field, sequences[0]);
    double[] q = Polynomials.squarefreePart(field, minimal);
    double[][] numerators = new double[sequences.length][];
    for (int i = 0; i < sequences.length; i++) {
      // At a repeated root, the quotient of two numerators compares the poles of highest order.
      numerators[i] =
          Polynomials.remainder(field, Parametrization.numerator(field, minimal, sequences[i]), q);
    }
    return new Parametrization(
        field, q, numerators[0], Arrays.copyOfRange(numerators, 1, numerators.length));
  }

  private double[][] sequences(PrimeField field, Workspace workspace, int count) {
    int dimension = dimension();
    int rewritten = normalForms.rows().length;
    double[] matrix = transposedNormalForms(workspace);
    double[][] sequences = new double[count][];
    Arrays.setAll(sequences, i -> new double[i == 0 ? 2 * dimension : dimension]);
    double[] vector = Arrays.copyOf(functional, dimension + rewritten);
    double[] next = new double[vector.length];
    Kernels kernels = Kernels.forWork(2L * dimension * dimension * rewritten);
    for (int k = 0; k < 2 * dimension; k++) {
      Arrays.fill(vector, dimension, vector.length, 0);
      kernels.addCombination(
          field, vector, dimension, rewritten, vector, 0, dimension, matrix, 0, rewritten);
      for (int i = 0; i < (k < dimension ? count : 1); i++) {
        sequences[i][k] = vector[unknowns[i]];
      }
      shift(vector, next);
      double[] spare = vector;
      vector = next;
      next = spare;
    }
    return sequences;
  }

  private void shift(double[] vector, double[] next) {
    for (int i = 0; i < timesT.length; i++) {
      next[i] = vector[timesT[i]];
    }
  }

  private double[] transposedNormalForms(Workspace workspace) {
    int rewritten = normalForms.rows().length;
    int width = normalForms.width();
    double[] matrix = workspace.zeroedMatrix(dimension() * rewritten);
    for (int row = 0; row < rewritten; row++) {
      for (int column = 0; column < width; column++) {
        matrix[standardOfColumn[column] * rewritten + row] =
            -workspace.result[row * width + column];
      }
    }
    return matrix;
  }
}
