package org.exactsdp.internal.homotopy.systems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoubleFunction;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.modular.polynomials.QuotientRing;
import org.exactsdp.internal.modular.residues.Residues;
import org.exactsdp.internal.zerodim.Parametrization;
import org.exactsdp.internal.zerodim.PolynomialSystem;
import org.exactsdp.internal.zerodim.PolynomialSystem.Term;

/**
 * A system over Q(α) as one over Q, whose solutions are those of all its conjugates. Each generator
 * g becomes g, α g, α² g, ..., and each equation is taken times each power of α. So α is one more
 * unknown that adds no variable, and every prime will do.
 *
 * <p>The coefficients are polynomials in α. They come from their values at 0, 1, 2, ..., so
 * whatever computes them needs only the arithmetic of a prime field.
 */
final class Conjugates {
  private final PrimeField field;
  private final PolynomialSystem system;
  private final int degree;

  /** For each node, its Lagrange polynomial times each power of α, modulo α's polynomial. */
  private final double[][][] weights;

  /**
   * Takes the system over the field, and the degree of its coefficients in the field's elements.
   */
  Conjugates(PrimeField field, NumberField numbers, PolynomialSystem system, int order) {
    this.field = field;
    this.system = system;
    this.degree = numbers.degree();
    double[] minpoly = Residues.of(field, numbers.root().minpoly());
    QuotientRing ring =
        new QuotientRing(field, Polynomials.scale(field, minpoly, field.inverse(minpoly[degree])));
    weights = new double[order * (degree - 1) + 1][degree][];
    for (int node = 0; node < weights.length; node++) {
      double[] lagrange = {1};
      for (int other = 0; other < weights.length; other++) {
        if (other != node) {
          double slope = field.inverse(node - other);
          lagrange = ring.multiply(lagrange, new double[] {field.multiply(-other, slope), slope});
        }
      }
      for (int power = 0; power < degree; power++) {
        weights[node][power] = Arrays.copyOf(lagrange, degree);
        lagrange = ring.multiply(lagrange, new double[] {0, 1});
      }
    }
  }

  /** Returns the terms over Q. Generator g times α^k has the number g degree + k. */
  static PolynomialSystem terms(PolynomialSystem system, int degree) {
    IdentityHashMap<List<Term>, List<Term>> known = new IdentityHashMap<>();
    List<List<Term>> equations = new ArrayList<>();
    for (List<Term> equation : system.equations()) {
      equations.addAll(
          Collections.nCopies(degree, known.computeIfAbsent(equation, e -> terms(e, degree))));
    }
    return new PolynomialSystem(system.variables(), system.generators() * degree, equations);
  }

  private static List<Term> terms(List<Term> equation, int degree) {
    List<Term> terms = new ArrayList<>();
    for (int power = 0; power < degree; power++) {
      for (Term term : equation) {
        terms.add(new Term(term.exponents(), term.generator() * degree + power));
      }
    }
    return terms;
  }

  /** Returns the coefficients of the {@link #terms}, from those with a number in place of α. */
  double[] coefficients(DoubleFunction<double[]> withAlpha) {
    double[] first = withAlpha.apply(0);
    double[] all = new double[Math.multiplyExact(first.length, degree * degree)];
    Kernels kernels = Kernels.forWork(all.length);
    for (int node = 0; node < weights.length; node++) {
      double[] values = node == 0 ? first : withAlpha.apply(node);
      int from = 0;
      int to = 0;
      for (List<Term> equation : system.equations()) {
        for (double[] shifted : weights[node]) {
          for (double weight : shifted) {
            kernels.addMultiple(field, all, to, equation.size(), weight, values, from);
            to += equation.size();
          }
        }
        from += equation.size();
      }
    }
    return all;
  }

  /** Returns vectors with a number in place of α, given their parts by its power. */
  static double[][] evaluate(PrimeField field, double[][][] parts, double alpha) {
    double[][] values = parts[parts.length - 1];
    for (int power = parts.length - 2; power >= 0; power--) {
      double[][] next = new double[values.length][values[0].length];
      for (int j = 0; j < next.length; j++) {
        for (int i = 0; i < next[j].length; i++) {
          next[j][i] = field.reduce(values[j][i] * alpha + parts[power][j][i]);
        }
      }
      values = next;
    }
    return values;
  }

  /**
   * Returns the numerators of the coordinates of an {@link ExpandedSdp}.
   *
   * @param solutions in the variables and then the generators, the first of which is α
   * @param x for each power of α, the origin and the direction of each variable
   */
  static List<double[]> expandedPoint(Parametrization solutions, double[][][] x) {
    int n = x[0][0].length;
    if (solutions.degree() == 0) {
      return Collections.nCopies((n + 1) * x.length - 1, new double[0]);
    }
    PrimeField field = solutions.field();
    QuotientRing ring = new QuotientRing(field, solutions.q());
    double[] alpha =
        ring.multiply(solutions.numerators()[x[0].length - 1], ring.inverse(solutions.q0()));
    List<double[]> numerators = new ArrayList<>(List.of(solutions.q0()));
    for (int i = 0; i < n; i++) {
      double[] sum = {};
      for (int power = x.length - 1; power >= 0; power--) {
        double[] affine = new double[x[power].length];
        for (int j = 0; j < affine.length; j++) {
          affine[j] = x[power][j][i];
        }
        sum = Polynomials.add(field, ring.multiply(sum, alpha), solutions.numeratorOf(affine));
      }
      numerators.add(sum);
    }
    while (numerators.size() < (n + 1) * x.length) {
      numerators.add(ring.multiply(numerators.get(numerators.size() - n - 1), alpha));
    }
    return numerators.subList(1, numerators.size());
  }
}
