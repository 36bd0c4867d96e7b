package org.exactsdp.internal.exact.real;

import static org.exactsdp.internal.exact.real.Literals.interval;
import static org.exactsdp.internal.exact.real.Literals.polynomial;
import static org.exactsdp.internal.exact.real.Literals.product;
import static org.exactsdp.internal.exact.real.Literals.rationals;
import static org.exactsdp.internal.exact.real.Literals.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.junit.jupiter.api.Test;

class RealPointTest {
  /** The point (t, t^2) with t^3 = 2, over the denominator -t. */
  private static final AlgebraicPoint CUBE_ROOT =
      new AlgebraicPoint(
          polynomial(-2, 0, 0, 1),
          polynomial(0, -1),
          List.of(polynomial(0, 0, -1), polynomial(0, 0, 0, -1)),
          interval("1/3", "7/5"));

  @Test
  void aPlantedSignatureGivesTheRankOrARefusal() {
    Rational hair = new Rational(BigInteger.ONE, BigInteger.TEN.pow(150));
    for (int seed = 0; seed < 120; seed++) {
      Random random = new Random(seed);
      int size = 1 + random.nextInt(5);
      Rational[] weights = new Rational[size];
      Rational[] choices = {Rational.ZERO, Rational.ZERO, Rational.ONE, hair, hair.negate()};
      Arrays.setAll(weights, k -> choices[random.nextInt(choices.length)]);
      int rank = (int) Arrays.stream(weights).filter(w -> w.signum() > 0).count();
      boolean negative = Arrays.stream(weights).anyMatch(w -> w.signum() < 0);
      Block pencil = congruent(weights, random);
      RealPoint point = new RealPoint(CUBE_ROOT, run());
      assertTrue(negative || !point.surelyNotSemidefinite(pencil), "seed " + seed);
      assertEquals(
          negative ? OptionalInt.empty() : OptionalInt.of(rank),
          point.semidefiniteRank(pencil),
          "seed " + seed);
    }
  }

  /** Returns L diag(weights) L' for a unit triangular L over Z[t], with its rows shuffled. */
  private static Block congruent(Rational[] weights, Random random) {
    int size = weights.length;
    List<long[][]> rows = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      long[][] row = new long[size][2];
      row[i][0] = 1;
      for (int k = 0; k < i; k++) {
        row[k] = new long[] {random.nextInt(7) - 3, random.nextInt(7) - 3};
      }
      rows.add(row);
    }
    Collections.shuffle(rows, random);
    List<SparseVector> entries = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        SparseVector entry = SparseVector.ZERO;
        for (int k = 0; k < size; k++) {
          long[] a = rows.get(i)[k];
          long[] b = rows.get(j)[k];
          SparseVector term = affine(a[0] * b[0], a[0] * b[1] + a[1] * b[0], a[1] * b[1]);
          entry = entry.plus(Scalar.of(weights[k]), term);
        }
        entries.add(entry);
      }
    }
    return block(size, entries);
  }

  @Test
  void aZeroDiagonalBesideAnEntryIsNotSemidefinite() {
    Block pencil = block(2, List.of(SparseVector.ZERO, affine(0, 1, 0), SparseVector.ZERO));
    assertTrue(new RealPoint(CUBE_ROOT, run()).surelyNotSemidefinite(pencil));
  }

  @Test
  void aHiddenZeroHasSignZero() {
    AlgebraicPoint point =
        new AlgebraicPoint(
            polynomial(-2, 0, 1),
            polynomial(1),
            List.of(polynomial(0, 0, 0, 1), polynomial(0, 1)),
            interval("-2", "0"));
    RealPoint real = new RealPoint(point, run());
    assertEquals(0, real.sign(affine(0, 1, -2)));
    assertEquals(1, real.sign(affine(0, 1, -3)));
    assertEquals(-1, real.sign(affine(1, 0, 1)));
  }

  @Test
  void aRationalRootOnAnEndGivesRationalAnswers() {
    AlgebraicPoint point =
        new AlgebraicPoint(
            polynomial(-1, 3), polynomial(0, -1), List.of(polynomial(-2)), interval("1/3", "5"));
    RealPoint real = new RealPoint(point, run());
    assertEquals(interval("7", "7"), real.enclose(affine(1, 1), 10));
    Block pencil = block(2, List.of(affine(4, 0), affine(0, 1), affine(9, 0)));
    assertEquals(OptionalInt.of(1), real.semidefiniteRank(pencil));
  }

  @Test
  void aValueGetsTheRightRootOfItsPolynomial() {
    RealPoint point = new RealPoint(CUBE_ROOT, run());
    assertEquals("1.587401052", point.value(affine(0, 0, 1), polynomial(-4, 0, 0, 1)).decimal(10));
    assertArrayEquals(new double[] {Math.cbrt(2), Math.cbrt(4)}, point.approximate(), 1e-15);
    Interval around = point.enclose(affine(0, 0, 1), 300);
    assertTrue(around.high().subtract(around.low()).doubleValue() <= Math.scalb(1.0, -300));
    assertTrue(cube(around.low()).compareTo(Rational.of(4)) < 0);
    assertTrue(cube(around.high()).compareTo(Rational.of(4)) > 0);
  }

  @Test
  void onlyTheFactorWithTheRootIsRecognised() {
    List<BigInteger> q = product(polynomial(-2, 0, 1), polynomial(-3, 2));
    RealPoint point =
        new RealPoint(new AlgebraicPoint(q, polynomial(1), List.of(), interval("3/2", "2")), run());
    assertTrue(point.isRootOf(polynomial(-3, 2)));
    assertFalse(point.isRootOf(polynomial(-2, 0, 1)));
  }

  private static Rational cube(Rational x) {
    return x.multiply(x).multiply(x);
  }

  private static SparseVector affine(long... coefficients) {
    return SparseVector.ofRationals(rationals(coefficients));
  }

  private static Block block(int size, List<SparseVector> triangle) {
    return Block.split(new int[] {size}, triangle).get(0);
  }
}
