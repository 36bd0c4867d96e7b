package org.exactsdp.internal.zerodim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.exactsdp.internal.modular.Polynomials;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.QuotientRing;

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

  /** Returns those of the points, in (u1, ..., un, g1, ...), that satisfy every equation. */
  public Parametrization solutionsAmong(Parametrization points, double[] coefficients) {
    if (points.degree() == 0) {
      return points;
    }
    PrimeField field = points.field();
    QuotientRing ring = new QuotientRing(field, points.q());
    double[][] values = points.coordinates();
    Map<Term, double[]> known = new HashMap<>();
    double[] kept = points.q();
    int next = 0;
    for (List<Term> equation : equations) {
      double[] residual = {};
      for (Term term : equation) {
        double coefficient = coefficients[next++];
        if (coefficient != 0) {
          residual =
              Polynomials.addMultiple(
                  field,
                  residual,
                  coefficient,
                  known.computeIfAbsent(term, t -> evaluate(ring, values, t)));
        }
      }
      kept = Polynomials.gcd(field, kept, residual);
    }
    return points.restrictTo(kept);
  }

  private double[] evaluate(QuotientRing ring, double[][] values, Term term) {
    double[] product =
        term.generator() == 0 ? new double[] {1} : values[variables + term.generator() - 1];
    for (int variable = 0; variable < variables; variable++) {
      for (int power = 0; power < term.exponents().get(variable); power++) {
        product = ring.multiply(product, values[variable]);
      }
    }
    return product;
  }
}
