package org.exactsdp.internal.zerodim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.modular.polynomials.QuotientRing;

/**
 * The terms of a system of equations, without their coefficients. The unknowns are variables u1,
 * ..., un and generators g0 = 1, g1, ...; every term has exactly one generator. With one generator
 * this is an ordinary polynomial system. With more, the solver works in a module over the variables
 * alone, which is far smaller than the ring of all the unknowns.
 *
 * <p>Coefficients come as one flat array, equation after equation, in the order of the terms.
 *
 * @param variables at least one; the last is the parameter t of the solutions
 * @param generators at least one
 * @param equations the terms of each, all different
 */
public record PolynomialSystem(int variables, int generators, List<List<Term>> equations) {
  /**
   * A monomial times a generator.
   *
   * @param exponents one for each variable
   * @param generator counted from 0
   */
  public record Term(List<Integer> exponents, int generator) {
    /** Returns the product of the listed variables, counted from 0, and a generator. */
    public static Term of(int variables, int generator, int... factors) {
      Term term = new Term(Collections.nCopies(variables, 0), generator);
      for (int factor : factors) {
        term = term.times(factor);
      }
      return term;
    }

    /** Returns this term times a variable. */
    public Term times(int variable) {
      List<Integer> raised = new ArrayList<>(exponents);
      raised.set(variable, raised.get(variable) + 1);
      return new Term(raised, generator);
    }
  }

  /**
   * Returns those of the points, in (u1, ..., un, g1, ...), that satisfy a random combination of
   * the equations, and so all of them but for a coincidence.
   */
  public Parametrization solutionsAmong(Parametrization points, double[] coefficients) {
    if (points.degree() == 0) {
      return points;
    }
    PrimeField field = points.field();
    QuotientRing ring = new QuotientRing(field, points.q());
    double[][] values = points.coordinates();
    Map<List<Integer>, double[]> monomials = new HashMap<>();
    double[][] byGenerator = new double[generators][0];
    combination(field, coefficients)
        .forEach(
            (term, coefficient) ->
                byGenerator[term.generator()] =
                    Polynomials.addMultiple(
                        field,
                        byGenerator[term.generator()],
                        coefficient,
                        monomial(ring, values, term.exponents(), monomials)));
    double[] residual = byGenerator[0];
    for (int generator = 1; generator < generators; generator++) {
      residual =
          Polynomials.add(
              field,
              residual,
              ring.multiply(byGenerator[generator], values[variables + generator - 1]));
    }
    return points.whereZero(residual);
  }

  private Map<Term, Double> combination(PrimeField field, double[] coefficients) {
    Random random = new Random(field.prime());
    // Most equations share their list of terms, so their coefficients add up in one array.
    IdentityHashMap<List<Term>, double[]> sums = new IdentityHashMap<>();
    int next = 0;
    for (List<Term> equation : equations) {
      double[] sum = sums.computeIfAbsent(equation, terms -> new double[terms.size()]);
      Kernels.forWork(sum.length)
          .addMultiple(field, sum, 0, sum.length, field.randomUnit(random), coefficients, next);
      next += sum.length;
    }
    Map<Term, Double> combination = new HashMap<>();
    sums.forEach(
        (terms, sum) ->
            IntStream.range(0, sum.length)
                .forEach(i -> combination.merge(terms.get(i), sum[i], field::add)));
    return combination;
  }

  private static double[] monomial(
      QuotientRing ring,
      double[][] values,
      List<Integer> exponents,
      Map<List<Integer>, double[]> known) {
    double[] value = known.get(exponents);
    if (value == null) {
      int variable =
          IntStream.range(0, exponents.size())
              .filter(i -> exponents.get(i) > 0)
              .findFirst()
              .orElse(-1);
      if (variable < 0) {
        return new double[] {1};
      }
      List<Integer> lower = new ArrayList<>(exponents);
      lower.set(variable, lower.get(variable) - 1);
      value = ring.multiply(monomial(ring, values, lower, known), values[variable]);
      known.put(exponents, value);
    }
    return value;
  }
}
