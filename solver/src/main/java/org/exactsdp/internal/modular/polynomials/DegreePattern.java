package org.exactsdp.internal.modular.polynomials;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.run.Run;

/** The degrees that a factor of a polynomial can have, judged by its factors modulo one prime. */
final class DegreePattern {
  /** How many powers of the Frobenius map share one gcd. */
  private static final int BLOCK = 12;

  private final PrimeField field;
  private final QuotientRing ring;
  private final int degree;

  /** Row i is t^(i p), so that a p-th power is a vector times this matrix. */
  private double[] frobenius = new double[0];

  private DegreePattern(PrimeField field, double[] monic) {
    this.field = field;
    ring = new QuotientRing(field, monic);
    degree = ring.degree();
  }

  /**
   * Returns the sums of the degrees of irreducible factors, right up to the limit. If the leading
   * coefficient vanishes or a factor is repeated the prime tells nothing, and all are returned.
   */
  static BitSet of(PrimeField field, double[] f, int limit, Run run) {
    BitSet sums = new BitSet();
    if (f[f.length - 1] == 0
        || Polynomials.gcd(field, f, Polynomials.derivative(field, f)).length > 1) {
      sums.set(0, limit + 1);
      return sums;
    }
    sums.set(0);
    for (int factor :
        new DegreePattern(field, Polynomials.monic(field, f)).factorDegrees(limit, run)) {
      for (int sum = sums.length() - 1; sum >= 0; sum = sums.previousSetBit(sum - 1)) {
        sums.set(sum + factor);
      }
    }
    return sums;
  }

  /** t^(p^d) - t is the product of the irreducible polynomials whose degree divides d. */
  private List<Integer> factorDegrees(int limit, Run run) {
    List<Integer> degrees = new ArrayList<>();
    double[] t = {0, 1};
    double[] rest = ring.modulus();
    double[] power = t;
    int d = 0;
    while (d < limit && 2 * (d + 1) < rest.length) {
      run.checkAlive();
      List<double[]> block = new ArrayList<>();
      double[] product = {1};
      while (block.size() < Math.min(BLOCK, limit - d)) {
        power = limit <= 4 ? raise(power) : applyFrobenius(power);
        block.add(Polynomials.subtract(field, power, t));
        product = ring.multiply(product, block.get(block.size() - 1));
      }
      double[] found = Polynomials.gcd(field, rest, product);
      rest = Polynomials.quotient(field, rest, found);
      for (double[] member : block) {
        d++;
        if (found.length > 1) {
          double[] equalDegree = Polynomials.gcd(field, found, member);
          degrees.addAll(Collections.nCopies((equalDegree.length - 1) / d, d));
          found = Polynomials.quotient(field, found, equalDegree);
        }
      }
    }
    // What is left is irreducible, or else has only factors beyond the limit.
    degrees.add(rest.length - 1);
    return degrees;
  }

  private double[] raise(double[] base) {
    double[] power = base;
    for (int bit = Integer.highestOneBit(field.prime()) / 2; bit > 0; bit /= 2) {
      power = ring.multiply(power, power);
      power = (field.prime() & bit) == 0 ? power : ring.multiply(power, base);
    }
    return power;
  }

  private double[] applyFrobenius(double[] a) {
    if (frobenius.length == 0) {
      frobenius = new double[degree * degree];
      double[] step = raise(new double[] {0, 1});
      double[] row = {1};
      for (int i = 0; i < degree; i++, row = ring.multiply(row, step)) {
        System.arraycopy(row, 0, frobenius, i * degree, row.length);
      }
    }
    double[] power = new double[degree];
    Kernels.forWork((long) degree * degree)
        .addCombination(field, power, 0, degree, a, 0, a.length, frobenius, 0, degree);
    return power;
  }
}
