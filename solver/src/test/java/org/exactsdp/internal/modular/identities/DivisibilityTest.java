package org.exactsdp.internal.modular.identities;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.modular.TestData;
import org.exactsdp.internal.modular.residues.Moduli;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DivisibilityTest {
  /** From (a, b, c): 3 (a b - c), a times that, and 0. */
  private static final Formula DEFECT =
      new Formula() {
        @Override
        public <T> List<T> apply(Ring<T> ring, List<T> in) {
          T defect = ring.subtract(ring.multiply(in.get(0), in.get(1)), in.get(2));
          return List.of(
              ring.add(defect, ring.multiply(ring.constant(BigInteger.TWO), defect)),
              ring.multiply(in.get(0), defect),
              ring.constant(BigInteger.ZERO));
        }
      };

  private static final Formula SAME =
      new Formula() {
        @Override
        public <T> List<T> apply(Ring<T> ring, List<T> in) {
          return in;
        }
      };

  @Test
  void plantedMultiplesAreProvedAndSpoiledOnesRefused() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      int bits = 1 + random.nextInt(seed % 2 == 0 ? 20 : 900);
      List<BigInteger> q = TestData.polynomial(random, 1 + random.nextInt(40), bits);
      List<BigInteger> a = TestData.polynomial(random, random.nextInt(40), bits);
      List<BigInteger> b = TestData.polynomial(random, random.nextInt(40), bits);
      List<BigInteger> c =
          IntegerPolynomials.add(
              IntegerPolynomials.multiply(a, b),
              IntegerPolynomials.multiply(
                  q, TestData.polynomial(random, random.nextInt(9), 2 * bits)));
      List<BigInteger> spoiled = IntegerPolynomials.add(c, List.of(BigInteger.ONE));
      List<BigInteger> divisor = IntegerPolynomials.scale(q, BigInteger.valueOf(-35));
      Run run = TestData.run(seed, 1 + seed % 2);
      assertTrue(Divisibility.divides(divisor, List.of(a, b, c), DEFECT, run), "seed " + seed);
      assertTrue(
          Divisibility.probablyDivides(divisor, List.of(a, b, c), DEFECT, run), "seed " + seed);
      assertFalse(
          Divisibility.divides(divisor, List.of(a, b, spoiled), DEFECT, run), "seed " + seed);
      assertFalse(
          Divisibility.probablyDivides(divisor, List.of(a, b, spoiled), DEFECT, run),
          "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {110, 207, 450})
  void longPolynomialsAreJudgedRightly(int degree) {
    Random random = new Random(degree);
    List<BigInteger> q = TestData.polynomial(random, degree, 60);
    List<BigInteger> f =
        IntegerPolynomials.multiply(q, TestData.polynomial(random, degree - 1, 60));
    assertTrue(Divisibility.divides(q, List.of(q, f), SAME, TestData.run(1, 2)));
    List<BigInteger> spoiled = IntegerPolynomials.add(f, List.of(BigInteger.ONE));
    assertFalse(Divisibility.divides(q, List.of(q, spoiled), SAME, TestData.run(1, 2)));
  }

  @Test
  void aRemainderThatVanishesModuloTheProofsOwnPrimesIsStillFound() {
    Random random = new Random(1);
    List<BigInteger> q = TestData.polynomial(random, 30, 600);
    List<BigInteger> multiple =
        IntegerPolynomials.multiply(q, TestData.polynomial(random, 30, 600));
    for (int bits = 100; bits < 4000; bits += 300) {
      BigInteger hidden =
          Moduli.product(
              new FourierPrimes(61).take(bits).stream().map(FourierPrimes.Prime::field).toList());
      List<BigInteger> f = IntegerPolynomials.add(multiple, List.of(hidden));
      assertFalse(Divisibility.divides(q, List.of(f), SAME, TestData.run(1, 1)), bits + " bits");
    }
  }

  @Test
  void aQuotientFarTallerThanItsMultipleIsFound() {
    // (t^20 - 1)^12 has 12 bits, its quotient by (t - 1)^12 has 52, and 1 is an evaluation point.
    List<BigInteger> line = List.of(BigInteger.valueOf(-1), BigInteger.ONE);
    List<BigInteger> circle = new ArrayList<>(Collections.nCopies(21, BigInteger.ZERO));
    circle.set(0, BigInteger.valueOf(-1));
    circle.set(20, BigInteger.ONE);
    List<BigInteger> q = List.of(BigInteger.ONE);
    List<BigInteger> f = q;
    for (int i = 0; i < 12; i++) {
      q = IntegerPolynomials.multiply(q, line);
      f = IntegerPolynomials.multiply(f, circle);
    }
    Run run = TestData.run(1, 1);
    assertTrue(Divisibility.divides(q, List.of(f, List.of()), SAME, run));
    assertFalse(Divisibility.divides(IntegerPolynomials.multiply(q, line), List.of(f), SAME, run));
    assertFalse(Divisibility.divides(f, List.of(q), SAME, run));
  }
}
