package org.exactsdp.internal.zerodim;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.exactsdp.internal.modular.Kernels;
import org.exactsdp.internal.modular.PackedMatrix;
import org.exactsdp.internal.modular.Polynomials;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;

/**
 * From a Gröbner basis to a parametrization. For a random functional f on the quotient, the values
 * f(t^k g0) give q by Berlekamp-Massey, and f(t^k u g0) gives the numerator of each unknown u.
 * Multiplication by t only shifts most standard monomials, so just the others cost arithmetic.
 *
 * <p>A Krylov vector holds f(t^k m) for the standard monomials m, then for the rewritten ones, then
 * for a few random elements. Their sequences shorten the search for q when its degree is known.
 */
final class SparseFglm {
  private static final int RANDOM_ELEMENTS = 4;

  private final int variables;
  private final Reduction normalForms;
  private final int[] standardOfColumn;
  private final int[] timesT;
  private final int[] unknowns;
  private final double[] functional;
  private final double[] randomElements;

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
    double[] numbers =
        random
            .ints((1L + RANDOM_ELEMENTS) * standard.size(), -(1 << 21), 1 << 21)
            .asDoubleStream()
            .toArray();
    functional = Arrays.copyOf(numbers, standard.size());
    randomElements = Arrays.copyOfRange(numbers, standard.size(), numbers.length);
  }

  int dimension() {
    return timesT.length;
  }

  Reduction normalForms() {
    return normalForms;
  }

  /**
   * If the points are known to be simple, it throws {@link UnluckyException} where they are not.
   */
  Parametrization parametrize(
      PrimeField field, Workspace workspace, boolean withGenerators, boolean simple) {
    int dimension = dimension();
    int terms = simple ? dimension + dimension / RANDOM_ELEMENTS + 2 : 2 * dimension;
    int count = withGenerators ? unknowns.length : variables + 1;
    int[] places =
        IntStream.range(0, count + RANDOM_ELEMENTS)
            .map(i -> i < count ? unknowns[i] : dimension + normalForms.rows().length + i - count)
            .toArray();
    List<double[]> sequences = List.of(sequences(field, workspace, places, terms));
    // The other generators may live at points where g0 is 0, so then q must annihilate everything.
    double[] minimal =
        BerlekampMassey.minimalPolynomial(
            field,
            simple || count > variables + 1
                ? sequences.subList(count, places.length)
                : sequences.subList(0, 1),
            terms);
    double[] q = Polynomials.squarefreePart(field, minimal);
    if (simple && q.length != dimension + 1) {
      throw new UnluckyException("simple points met");
    }
    double[][] numerators = new double[count][];
    for (int i = 0; i < count; i++) {
      // At a repeated root, the quotient of two numerators compares the poles of highest order.
      numerators[i] =
          Polynomials.remainder(
              field, Parametrization.numerator(field, minimal, sequences.get(i)), q);
    }
    Parametrization points =
        new Parametrization(field, q, numerators[0], Arrays.copyOfRange(numerators, 1, count));
    return simple ? points : points.whereNotZero(numerators[0]);
  }

  private double[][] sequences(PrimeField field, Workspace workspace, int[] places, int terms) {
    PackedMatrix matrix = matrix(workspace);
    double[][] sequences = new double[places.length][terms];
    double[] vector = Arrays.copyOf(functional, dimension() + matrix.paddedColumns());
    double[] next = new double[vector.length];
    Kernels kernels = Kernels.forWork((long) terms * dimension() * matrix.paddedColumns());
    for (int k = 0; k < terms; k++) {
      matrix.multiply(field, kernels, vector, dimension());
      for (int i = 0; i < places.length; i++) {
        sequences[i][k] = vector[places[i]];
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

  /**
   * Returns the map from a Krylov vector's values at the standard monomials to its other values.
   */
  private PackedMatrix matrix(Workspace workspace) {
    int rewritten = normalForms.rows().length;
    PackedMatrix matrix = workspace.emptyMatrix(dimension(), rewritten + RANDOM_ELEMENTS);
    for (int column = 0; column < rewritten; column++) {
      matrix.setColumn(
          column, standardOfColumn, -1, workspace.result, column * standardOfColumn.length);
    }
    int[] everyRow = IntStream.range(0, dimension()).toArray();
    for (int i = 0; i < RANDOM_ELEMENTS; i++) {
      matrix.setColumn(rewritten + i, everyRow, 1, randomElements, i * dimension());
    }
    return matrix;
  }
}
