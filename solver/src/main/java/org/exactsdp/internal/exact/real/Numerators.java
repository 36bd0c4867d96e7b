package org.exactsdp.internal.exact.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.internal.exact.matrix.SparseVector;

/** Affine functions of an algebraic point, exactly, as polynomials in its parameter t. */
public final class Numerators {
  private Numerators() {}

  /** Returns q0(t) times each function, all times the least integer that clears their fractions. */
  public static List<List<BigInteger>> of(AlgebraicPoint point, List<SparseVector> affines) {
    BigInteger common = SparseVector.commonDenominator(affines);
    List<List<BigInteger>> numerators = new ArrayList<>();
    for (SparseVector affine : affines) {
      List<BigInteger> sum = new ArrayList<>(List.of(BigInteger.ZERO));
      for (int k = 0; k < affine.count(); k++) {
        int i = affine.place(k);
        addMultiple(
            sum,
            affine.value(k).cleared(common),
            i == 0 ? point.q0() : point.coordinates().get(i - 1));
      }
      while (sum.size() > 1 && sum.get(sum.size() - 1).signum() == 0) {
        sum.remove(sum.size() - 1);
      }
      numerators.add(sum);
    }
    return numerators;
  }

  /** Returns q1^degree p(t) at the root t of a linear q; degree is at least that of p. */
  static BigInteger atRationalRoot(List<BigInteger> p, List<BigInteger> q, int degree) {
    BigInteger value = BigInteger.ZERO;
    BigInteger power = BigInteger.ONE;
    for (int i = degree; i >= 0; i--) {
      value = value.multiply(q.get(0).negate());
      value = i < p.size() ? value.add(p.get(i).multiply(power)) : value;
      power = i > 0 ? power.multiply(q.get(1)) : power;
    }
    return value;
  }

  private static void addMultiple(List<BigInteger> sum, BigInteger weight, List<BigInteger> p) {
    while (sum.size() < p.size()) {
      sum.add(BigInteger.ZERO);
    }
    for (int k = 0; k < p.size(); k++) {
      sum.set(k, sum.get(k).add(weight.multiply(p.get(k))));
    }
  }
}
