package org.exactsdp.internal.homotopy.lifting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.exactsdp.internal.homotopy.sampling.Interpolation;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.modular.polynomials.QuotientRing;
import org.jspecify.annotations.Nullable;

/**
 * Polynomials modulo q, of degree d, held as their values at 2d nodes. A product is then a product
 * of values, and a whole sum of products needs one reduction, which is two matrix products.
 */
final class NodeRing {
  private final PrimeField field;
  private final int degree;
  private final int size;
  private final double[] nodes;
  private final Kernels kernels;

  /** Row k holds t^k at the nodes. */
  private final double[] evaluation;

  /** Row i holds, modulo q, the polynomial that is 1 at node i and 0 at the others. */
  private final double[] interpolation;

  private final double[] inverseOfQ;
  private final QuotientRing quotient;

  /** Throws {@link UnluckyException} if a node is a root of q. */
  NodeRing(PrimeField field, double[] q, double firstNode, Kernels kernels) {
    this.field = field;
    this.kernels = kernels;
    degree = q.length - 1;
    size = 2 * degree;
    quotient = new QuotientRing(field, q);
    nodes = IntStream.range(0, size).mapToDouble(i -> field.add(firstNode, i)).toArray();
    evaluation = new double[(degree + 1) * size];
    for (int i = 0; i < evaluation.length; i++) {
      evaluation[i] = i < size ? 1 : field.multiply(evaluation[i - size], nodes[i % size]);
    }
    inverseOfQ = Arrays.stream(values(q)).map(field::inverse).toArray();
    double[] vanishing = Interpolation.vanishingAt(field, nodes);
    double[] slope = Polynomials.derivative(field, vanishing);
    double[] reduced = quotient.reduce(vanishing);
    double[] atNodes = values(reduced);
    interpolation = new double[size * degree];
    for (int i = 0; i < size; i++) {
      // A multiple of q gives the reduced product its root at the node back.
      double[] withRoot =
          Polynomials.addMultiple(field, reduced, field.multiply(-atNodes[i], inverseOfQ[i]), q);
      double[] row = Interpolation.withoutRoot(field, withRoot, nodes[i]);
      double weight = field.inverse(Polynomials.evaluate(field, slope, nodes[i]));
      kernels.addMultiple(field, interpolation, i * degree, row.length, weight, row, 0);
    }
  }

  static double[] powers(PrimeField field, double base, int count) {
    double[] powers = new double[count];
    Arrays.setAll(powers, k -> k == 0 ? 1 : field.multiply(powers[k - 1], base));
    return powers;
  }

  /** Evaluates a polynomial of degree at most d. */
  double[] values(double[] polynomial) {
    double[] values = new double[size];
    kernels.addCombination(
        field, values, 0, size, polynomial, 0, polynomial.length, evaluation, 0, size);
    return values;
  }

  /** Returns the d coefficients of the remainder by q of a polynomial of degree below 2d. */
  double[] coefficients(double[] values) {
    double[] remainder = new double[degree];
    kernels.addCombination(field, remainder, 0, degree, values, 0, size, interpolation, 0, degree);
    return remainder;
  }

  double[] reduce(double[] values) {
    return values(coefficients(values));
  }

  double[] multiply(double[] left, double[] right) {
    return reduce(sum().addProduct(left, right).total());
  }

  /** Throws {@link UnluckyException} for a zero divisor. */
  double[] inverse(double[] values) {
    return values(quotient.inverse(coefficients(values)));
  }

  /** Returns the exact quotient of a multiple of q. */
  double[] dividedByQ(double[] values) {
    return sum().addProduct(values, inverseOfQ).total();
  }

  double[] negated(double[] values) {
    return sum().addMultiple(-1, values).total();
  }

  Sum sum() {
    return new Sum();
  }

  /** A sum of products of values, reduced modulo the prime as seldom as it can be. */
  final class Sum {
    private static final int BATCH = 4;

    private final double[] total = new double[size];
    private final double[][] waiting = new double[2 * BATCH][];
    private int waitingCount;
    private int terms;

    /** A null factor stands for 0. */
    Sum addProduct(double @Nullable [] left, double @Nullable [] right) {
      if (left != null && right != null) {
        waiting[waitingCount++] = left;
        waiting[waitingCount++] = right;
        if (waitingCount == waiting.length) {
          makeRoom(BATCH);
          addBatch(total, waiting);
          waitingCount = 0;
        }
      }
      return this;
    }

    Sum addMultiple(double factor, double[] values) {
      makeRoom(1);
      double[] sum = total;
      for (int i = 0; i < sum.length; i++) {
        sum[i] += factor * values[i];
      }
      return this;
    }

    private void makeRoom(int more) {
      if (terms + more > PrimeField.MAX_TERMS) {
        reduceTotal();
      }
      terms += more;
    }

    private void reduceTotal() {
      kernels.addMultiple(field, total, 0, size, 0, nodes, 0);
      terms = 0;
    }

    /** Returns the sum so far, in an array that later additions change. */
    double[] total() {
      for (; waitingCount > 0; waitingCount -= 2) {
        makeRoom(1);
        addOne(total, waiting[waitingCount - 2], waiting[waitingCount - 1]);
      }
      reduceTotal();
      return total;
    }
  }

  // One index into whole arrays is the shape of loop that the compiler puts in lanes by itself.
  private static void addBatch(double[] sum, double[][] factors) {
    double[] a = factors[0];
    double[] b = factors[1];
    double[] c = factors[2];
    double[] d = factors[3];
    double[] e = factors[4];
    double[] f = factors[5];
    double[] g = factors[6];
    double[] h = factors[7];
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a[i] * b[i] + c[i] * d[i] + e[i] * f[i] + g[i] * h[i];
    }
  }

  private static void addOne(double[] sum, double[] a, double[] b) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a[i] * b[i];
    }
  }
}
