package org.exactsdp.internal.homotopy.lifting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.internal.homotopy.lifting.LagrangeSystem.Product;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;
import org.jspecify.annotations.Nullable;

/**
 * Newton's iteration on power series in s = ε - ε̄, from the simple points of one fibre of a
 * Lagrange system F. As in the geometric resolution of Giusti, Lecerf and Salvy, q moves with the
 * points, so that t stays the linear form: the unknowns u, q and the cofactors G are polynomials in
 * t and series in s, with F(u) + q G = 0 and form(x) - t + q G = 0.
 *
 * <p>Each step doubles the precision: it evaluates the residual, and solves the linearised system
 * by forward substitution, which needs the Jacobian's factors at s = 0 alone. That is N times less
 * work than carrying its inverse along as a series.
 */
final class NewtonLifting {
  /** Coefficients of the powers of s, each as values at the nodes. Unknown or 0 ones are null. */
  private static final class Series {
    private final List<double @Nullable []> coefficients = new ArrayList<>();

    double @Nullable [] get(int order) {
      return order < coefficients.size() ? coefficients.get(order) : null;
    }

    double[] known(int order) {
      return Objects.requireNonNull(get(order));
    }

    void set(int order, double[] values) {
      while (coefficients.size() <= order) {
        coefficients.add(null);
      }
      coefficients.set(order, values);
    }
  }

  private final PrimeField field;
  private final Run run;
  private final int points;
  private final int variables;
  private final List<List<Product>> equations;
  private final double[][] affines;
  private final double[] form;
  private final NodeRing ring;
  private final double[] one;
  private final Series[] unknowns;
  private final Series[] factors;
  private final Series[] cofactors;
  private final Series q = new Series();
  private final Series derivative = new Series();

  /** The cofactors of q in xi q' - qi, which give the numerators in their form of least degree. */
  private final Series[] numeratorCofactors;

  private final RingSolver jacobian;
  private final List<double[]> flat = new ArrayList<>();

  /** Throws {@link UnluckyException} if ε̄ is special. */
  NewtonLifting(LagrangeFibres fibres, Parametrization fibre, double epsilon, double eta, Run run) {
    LagrangeSystem system = fibres.system();
    this.run = run;
    field = fibre.field();
    points = fibre.degree();
    variables = system.variables();
    equations = system.equations();
    affines = system.factorsAt(field, epsilon, eta);
    form = Arrays.copyOfRange(fibres.form().modulo(field), 1, variables + 1);
    int size = system.unknowns() + 1;
    Random random = new Random((long) epsilon);
    long work = (long) size * (size + points) * points * points * 8;
    ring = new NodeRing(field, fibre.q(), field.randomUnit(random), Kernels.forWork(work));
    one = ring.values(new double[] {1});
    unknowns = series(size - 1);
    factors = series(affines.length);
    cofactors = series(size);
    numeratorCofactors = series(variables);

    setUnknowns(0, Arrays.stream(fibre.coordinates()).map(ring::values).toArray(double[][]::new));
    setQ(0, fibre.q());
    NodeRing.Sum[] residual = sums();
    residual[size - 1].addMultiple(-1, ring.values(new double[] {0, 1}));
    finish(0, residual);
    jacobian =
        new RingSolver(
            field,
            ring,
            IntStream.rangeClosed(1, size).mapToObj(this::minusColumn).toArray(double[][][]::new),
            random,
            run);
  }

  private static Series[] series(int count) {
    return Stream.generate(Series::new).limit(count).toArray(Series[]::new);
  }

  /** Returns one sum for each equation, the linear form's last. */
  private NodeRing.Sum[] sums() {
    return Stream.generate(ring::sum).limit(cofactors.length).toArray(NodeRing.Sum[]::new);
  }

  private static double[][] totals(NodeRing.Sum[] sums) {
    return Arrays.stream(sums).map(NodeRing.Sum::total).toArray(double[][]::new);
  }

  /** Returns minus the derivatives at s = 0 in the unknown at this place; the last place is q's. */
  private double[][] minusColumn(int place) {
    NodeRing.Sum[] column = sums();
    if (place > unknowns.length) {
      for (int e = 0; e < column.length; e++) {
        column[e].addMultiple(-1, cofactors[e].known(0));
      }
    } else {
      addDerivatives(column, place, -1);
      column[equations.size()].addMultiple(place <= variables ? -form[place - 1] : 0, one);
    }
    return totals(column);
  }

  private void addDerivatives(NodeRing.Sum[] sums, int place, double sign) {
    for (int e = 0; e < equations.size(); e++) {
      for (Product product : equations.get(e)) {
        addScaled(sums[e], sign * affines[product.left()][place], factors[product.right()]);
        addScaled(sums[e], sign * affines[product.right()][place], factors[product.left()]);
      }
    }
  }

  private static void addScaled(NodeRing.Sum sum, double coefficient, Series factor) {
    double[] start = factor.get(0);
    if (coefficient != 0 && start != null) {
      sum.addMultiple(coefficient, start);
    }
  }

  /** Iterates until the series are known modulo s^precision. */
  void liftTo(int precision) {
    while (flat.size() < precision) {
      int known = flat.size();
      List<NodeRing.Sum[]> residuals = new ArrayList<>();
      for (int order = known; order < Math.min(2 * known, precision); order++) {
        NodeRing.Sum[] residual = sums();
        addProducts(residual, order, order - known + 1, known);
        residuals.add(residual);
      }
      residuals.forEach(residual -> correct(flat.size(), known, residual));
    }
  }

  /** One row of the forward substitution: the correction's coefficient of s^order. */
  private void correct(int order, int known, NodeRing.Sum[] residual) {
    // The Jacobian's higher coefficients times the correction's lower ones.
    addProducts(residual, order, 1, order - known + 1);
    addProducts(residual, order, known, order);
    NodeRing.Sum[] rightSide = residual;
    if (order == 1) {
      rightSide = sums();
      addDerivatives(rightSide, unknowns.length + 1, 1);
    }
    double[][] correction = jacobian.solve(totals(rightSide));
    setUnknowns(order, correction);
    setQ(order, ring.coefficients(correction[unknowns.length]));
    addProducts(residual, order, order, order + 1);
    finish(order, residual);
  }

  /** Adds to each equation the terms of this order whose left factor's order is in [from, to). */
  private void addProducts(NodeRing.Sum[] sums, int order, int from, int to) {
    run.checkAlive();
    for (int e = 0; e < sums.length; e++) {
      for (Product product : e < equations.size() ? equations.get(e) : List.<Product>of()) {
        convolve(sums[e], factors[product.left()], factors[product.right()], order, from, to);
      }
      convolve(sums[e], q, cofactors[e], order, from, to);
    }
  }

  private static void convolve(
      NodeRing.Sum sum, Series left, Series right, int order, int from, int to) {
    int first = Math.max(from, order - right.coefficients.size() + 1);
    for (int k = first; k < Math.min(to, left.coefficients.size()); k++) {
      sum.addProduct(left.get(k), right.get(order - k));
    }
  }

  private void setUnknowns(int order, double[][] values) {
    for (int i = 0; i < unknowns.length; i++) {
      unknowns[i].set(order, values[i]);
    }
    for (int f = 0; f < factors.length; f++) {
      double constant = order > 1 ? 0 : affines[f][order == 0 ? 0 : unknowns.length + 1];
      NodeRing.Sum sum = constant == 0 ? null : ring.sum().addMultiple(constant, one);
      for (int i = 0; i < unknowns.length; i++) {
        if (affines[f][i + 1] != 0) {
          sum = (sum == null ? ring.sum() : sum).addMultiple(affines[f][i + 1], values[i]);
        }
      }
      if (sum != null) {
        factors[f].set(order, sum.total());
      }
    }
  }

  private void setQ(int order, double[] coefficients) {
    q.set(order, ring.values(coefficients));
    derivative.set(order, ring.values(Polynomials.derivative(field, coefficients)));
    flat.add(
        Arrays.copyOf(Polynomials.reverse(coefficients, points + 1), 1 + points * (variables + 1)));
  }

  /** With the unknowns of this order in place, what is left of each equation is a multiple of q. */
  private void finish(int order, NodeRing.Sum[] residual) {
    addProducts(residual, order, 0, 1);
    for (int i = 0; i < variables; i++) {
      residual[equations.size()].addMultiple(form[i], unknowns[i].known(order));
      NodeRing.Sum sum = ring.sum();
      convolve(sum, unknowns[i], derivative, order, 0, order + 1);
      convolve(sum, q, numeratorCofactors[i], order, 1, order + 1);
      double[] numerator = ring.coefficients(sum.total());
      numeratorCofactors[i].set(order, cofactor(sum.addMultiple(-1, ring.values(numerator))));
      System.arraycopy(
          Polynomials.reverse(numerator, points), 0, flat.get(order), 1 + points * (i + 1), points);
    }
    for (int e = 0; e < residual.length; e++) {
      cofactors[e].set(order, cofactor(residual[e]));
    }
  }

  private double[] cofactor(NodeRing.Sum multipleOfQ) {
    return ring.negated(ring.dividedByQ(multipleOfQ.total()));
  }

  /**
   * Returns, for each power of s, q and the numerators of x as in {@link Parametrization#flatten}.
   */
  List<double[]> flat() {
    return flat;
  }

  /** Returns an unknown's coefficient of s^order as a polynomial in t. */
  double[] coefficient(int unknown, int order) {
    return ring.coefficients(unknowns[unknown].known(order));
  }
}
