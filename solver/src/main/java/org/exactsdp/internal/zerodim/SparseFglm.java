package org.exactsdp.internal.zerodim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.ReductionPlanner.Single;
import org.exactsdp.internal.zerodim.sequences.BerlekampMassey;
import org.exactsdp.internal.zerodim.sequences.Chains;
import org.exactsdp.internal.zerodim.sequences.Chains.Chain;
import org.exactsdp.internal.zerodim.sequences.Krylov;

/**
 * From a Gröbner basis to a parametrization. For a random functional f on the quotient, the values
 * f(t^k g0) give q by Berlekamp-Massey, and f(t^k u g0) gives the numerator of each unknown u.
 * Multiplication by t only shifts most standard monomials, so just the tops of their {@link Chains}
 * cost arithmetic. The sequences of a few random elements shorten the search for q when its degree
 * is known.
 */
final class SparseFglm {
  private static final int RANDOM_ELEMENTS = 4;

  private final int variables;
  private final Reduction normalForms;
  private final int dimension;
  private final Chains chains;

  /** For each unknown its place among the standard monomials, or the dimension plus its row. */
  private final int[] unknowns;

  private final int chainCount;
  private final double[] functional;
  private final double[] randomElements;

  SparseFglm(
      PolynomialSystem system, Monomials monomials, Basis basis, List<Integer> standard, Run run) {
    variables = system.variables();
    dimension = standard.size();
    Map<Integer, Integer> places = new HashMap<>();
    standard.forEach(monomial -> places.put(monomial, places.size()));
    List<Integer> wanted =
        IntStream.range(0, variables + system.generators())
            .mapToObj(
                i ->
                    i == 0
                        ? monomials.of(0)
                        : i <= variables ? monomials.of(0, i - 1) : monomials.of(i - variables))
            .toList();
    int t = monomials.of(Monomials.NO_GENERATOR, variables - 1);
    List<Single> rewritten = new ArrayList<>();
    List<Chain> staying = new ArrayList<>();
    List<Chain> free = new ArrayList<>();
    for (int bottom : standard) {
      if (monomials.exponent(bottom, variables - 1) == 0) {
        List<Integer> members =
            Stream.iterate(bottom, places::containsKey, m -> monomials.product(t, m)).toList();
        Chain chain = new Chain(rewritten.size(), members.stream().mapToInt(places::get).toArray());
        (wanted.contains(bottom) ? staying : free).add(chain);
        rewritten.add(new Single(monomials.product(t, members.get(members.size() - 1))));
      }
    }
    chainCount = rewritten.size();
    unknowns = new int[wanted.size()];
    for (int i = 0; i < unknowns.length; i++) {
      unknowns[i] = places.getOrDefault(wanted.get(i), dimension + rewritten.size());
      if (unknowns[i] >= dimension) {
        rewritten.add(new Single(wanted.get(i)));
      }
    }
    chains = new Chains(staying, free, rewritten.size());
    ReductionPlanner planner = new ReductionPlanner(monomials, basis, run);
    planner.include(standard);
    Reduction planned = planner.plan(rewritten);
    normalForms = planned.ordered(planner.placesOf(standard.stream().mapToInt(m -> m)));
    // Small enough to be a residue modulo every prime.
    double[] numbers =
        run.random()
            .ints((1L + RANDOM_ELEMENTS) * standard.size(), -(1 << 21), 1 << 21)
            .asDoubleStream()
            .toArray();
    functional = Arrays.copyOf(numbers, standard.size());
    randomElements = Arrays.copyOfRange(numbers, standard.size(), numbers.length);
  }

  int dimension() {
    return dimension;
  }

  Reduction normalForms() {
    return normalForms;
  }

  /**
   * If the points are known to be simple, it throws {@link UnluckyException} where they are not.
   */
  Parametrization parametrize(
      PrimeField field, Workspace workspace, boolean withGenerators, boolean simple) {
    int terms = simple ? dimension + dimension / RANDOM_ELEMENTS + 2 : 2 * dimension;
    int count = withGenerators ? unknowns.length : variables + 1;
    List<double[]> sequences = List.of(sequences(field, workspace, count, terms));
    // The other generators may live at points where g0 is 0, so then q must annihilate everything.
    double[] minimal =
        BerlekampMassey.minimalPolynomial(
            field,
            simple || count > variables + 1
                ? sequences.subList(count, sequences.size())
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

  /** Returns the sequences of some unknowns and then of the random elements. */
  private double[][] sequences(PrimeField field, Workspace workspace, int count, int terms) {
    List<Chain> basis = workspace.changeOf(chains).apply(field, workspace.result);
    int[] slots = basis.stream().map(Chain::slots).flatMapToInt(Arrays::stream).toArray();
    int[] rows =
        IntStream.concat(
                basis.stream().mapToInt(Chain::row),
                IntStream.range(chainCount, normalForms.rows()))
            .toArray();
    int[] lengths = basis.stream().mapToInt(chain -> chain.slots().length).toArray();
    Krylov krylov = new Krylov(lengths, rows.length + RANDOM_ELEMENTS, terms);
    int width = krylov.width();
    double[] matrix = workspace.krylov(krylov.room());
    int[] positions = new int[dimension + normalForms.rows()];
    for (int i = 0; i < dimension; i++) {
      positions[slots[i]] = i;
      transpose(workspace.result, rows, slots[i], matrix, i * width);
      System.arraycopy(
          randomElements, i * RANDOM_ELEMENTS, matrix, i * width + rows.length, RANDOM_ELEMENTS);
    }
    for (int j = 0; j < rows.length; j++) {
      positions[dimension + rows[j]] = dimension + j;
    }
    krylov.run(field, matrix, functional);
    double[][] sequences = new double[count + RANDOM_ELEMENTS][];
    for (int i = 0; i < sequences.length; i++) {
      int at = i < count ? positions[unknowns[i]] : dimension + rows.length + i - count;
      sequences[i] = at < dimension ? krylov.ofBasis(at) : krylov.ofElement(at - dimension);
    }
    return sequences;
  }

  private void transpose(double[] result, int[] rows, int slot, double[] matrix, int start) {
    int stride = normalForms.stride();
    for (int j = 0; j < rows.length; j++) {
      matrix[start + j] = result[rows[j] * stride + slot];
    }
  }
}
