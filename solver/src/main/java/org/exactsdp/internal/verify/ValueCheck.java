package org.exactsdp.internal.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.BigIntegers;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.real.Numerators;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.exact.real.ZeroTest;
import org.exactsdp.internal.modular.identities.HornerProof;
import org.exactsdp.internal.run.Run;

/** Decides whether an affine function of an algebraic point equals a given number. */
final class ValueCheck {
  private ValueCheck() {}

  static boolean equal(RealPoint x, SparseVector affine, AlgebraicNumber value, Run run) {
    return x.point().degree() % value.degree() == 0
        && x.sign(minus(affine, value.interval().low())) >= 0
        && x.sign(minus(affine, value.interval().high())) <= 0
        && isRoot(Reals.map(x.point(), List.of(affine)), value.minpoly(), run);
  }

  private static boolean isRoot(AlgebraicPoint y, List<BigInteger> minpoly, Run run) {
    if (minpoly.size() == 2) {
      SparseVector linear = SparseVector.of(minpoly.stream().map(Scalar::of).toList());
      return ZeroTest.vanish(y.q(), Numerators.of(y, List.of(linear)), run);
    }
    // Usually y = scale t + shift, and its minimal polynomial is an image of q.
    Optional<List<Rational>> line = minpoly.size() == y.q().size() ? line(y) : Optional.empty();
    if (line.isPresent() && liesOn(y, line.get(), run)) {
      AlgebraicNumber t = new AlgebraicNumber(y.q(), y.interval());
      return Reals.affineImage(t, line.get().get(1), line.get().get(0)).minpoly().equals(minpoly);
    }
    return HornerProof.isRoot(
        y.q(), y.coordinates().get(0), y.q0(), minpoly, run.options().certify(), run);
  }

  private static boolean liesOn(AlgebraicPoint y, List<Rational> line, Run run) {
    List<List<BigInteger>> yAndT = List.of(y.coordinates().get(0), timesT(y.q0()));
    AlgebraicPoint both = new AlgebraicPoint(y.q(), y.q0(), yAndT, y.interval());
    SparseVector gap = SparseVector.ofRationals(List.of(line.get(0), Rational.of(-1), line.get(1)));
    return ZeroTest.vanish(y.q(), Numerators.of(both, List.of(gap)), run);
  }

  /**
   * Proposes a shift and a scale, from two coefficients of numerator = shift q0 + scale t q0 modulo
   * q, by Cramer's rule. Nothing rests on the proposal.
   */
  private static Optional<List<Rational>> line(AlgebraicPoint y) {
    List<List<BigInteger>> columns = List.of(y.q0(), timesT(y.q0()), y.coordinates().get(0));
    BigInteger[] first = reducedRow(columns, y.q(), y.q0().size() - 1);
    for (int k = 0; k < y.degree(); k++) {
      BigInteger[] second = reducedRow(columns, y.q(), k);
      BigInteger determinant = minor(first, second, 0, 1);
      if (determinant.signum() != 0) {
        return Optional.of(
            List.of(
                fraction(minor(first, second, 2, 1), determinant),
                fraction(minor(first, second, 0, 2), determinant)));
      }
    }
    return Optional.empty();
  }

  /** Returns coefficient k of each polynomial after one step of pseudo-division by q. */
  private static BigInteger[] reducedRow(
      List<List<BigInteger>> columns, List<BigInteger> q, int k) {
    int top = q.size() - 1;
    BigInteger[] row = new BigInteger[columns.size()];
    for (int i = 0; i < row.length; i++) {
      List<BigInteger> p = columns.get(i);
      row[i] = cross(at(p, k), q.get(top), at(p, top), at(q, k));
    }
    return row;
  }

  private static BigInteger minor(BigInteger[] first, BigInteger[] second, int i, int j) {
    return cross(first[i], second[j], first[j], second[i]);
  }

  private static BigInteger cross(BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
    return BigIntegers.multiply(a, b).subtract(BigIntegers.multiply(c, d));
  }

  private static Rational fraction(BigInteger top, BigInteger bottom) {
    BigInteger common = BigIntegers.gcd(top, bottom);
    return new Rational(top.divide(common), bottom.divide(common));
  }

  private static BigInteger at(List<BigInteger> p, int k) {
    return k < p.size() ? p.get(k) : BigInteger.ZERO;
  }

  private static List<BigInteger> timesT(List<BigInteger> p) {
    List<BigInteger> shifted = new ArrayList<>(p);
    shifted.add(0, BigInteger.ZERO);
    return shifted;
  }

  private static SparseVector minus(SparseVector affine, Rational constant) {
    return affine.plus(Scalar.of(constant.negate()));
  }
}
