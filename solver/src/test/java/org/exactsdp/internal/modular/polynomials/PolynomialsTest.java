package org.exactsdp.internal.modular.polynomials;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.UnluckyException;
import org.junit.jupiter.api.Test;

class PolynomialsTest {
  private static double[] random(PrimeField field, int degree, Random random) {
    return IntStream.rangeClosed(0, degree).mapToDouble(i -> field.randomUnit(random)).toArray();
  }

  private static UnivariatePolynomialZp64 rings(PrimeField field, double[] a) {
    return UnivariatePolynomialZp64.create(
        field.prime(),
        Arrays.stream(Arrays.copyOf(a, a.length + 1)).mapToLong(c -> (long) c).toArray());
  }

  @Test
  void productsRemaindersAndGcdsAgreeWithRings() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      PrimeField field = new Primes(random).next();
      double[] common = random(field, random.nextInt(40), random);
      double[] a = Polynomials.multiply(field, common, random(field, random.nextInt(300), random));
      double[] b =
          Polynomials.multiply(field, common, random(field, 1 + random.nextInt(200), random));
      String message = "seed " + seed;
      UnivariatePolynomialZp64 product = rings(field, a).multiply(rings(field, b));
      assertEquals(product, rings(field, Polynomials.multiply(field, a, b)), message);
      UnivariatePolynomialZp64[] division =
          UnivariateDivision.divideAndRemainder(rings(field, a), rings(field, b), true);
      assertEquals(division[0], rings(field, Polynomials.quotient(field, a, b)), message);
      assertEquals(division[1], rings(field, Polynomials.remainder(field, a, b)), message);
      assertEquals(
          division[1],
          rings(field, new QuotientRing(field, Polynomials.monic(field, b)).reduce(a)),
          message);
      assertEquals(
          UnivariateGCD.PolynomialGCD(rings(field, a), rings(field, b)).monic(),
          rings(field, Polynomials.gcd(field, a, b)),
          message);
    }
  }

  @Test
  void padeRecoversAFractionFromItsSeries() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      PrimeField field = new Primes(random).next();
      double[] top = random(field, random.nextInt(50), random);
      double[] bottom = Polynomials.monic(field, random(field, random.nextInt(50), random));
      int precision = top.length + bottom.length;
      double[] series =
          Polynomials.multiplyRange(
              field, top, Polynomials.inverseSeries(field, bottom, precision), 0, precision);
      double[] modulus = new double[precision + 1];
      modulus[precision] = 1;
      double[] found = Polynomials.fraction(field, series, modulus, top.length - 1).denominator();
      assertTrue(Polynomials.equal(bottom, Polynomials.monic(field, found)), "seed " + seed);
    }
  }

  @Test
  void aZeroDivisorHasNoInverse() {
    QuotientRing ring = new QuotientRing(new PrimeField(101), new double[] {-1, 0, 1});
    assertThrows(UnluckyException.class, () -> ring.inverse(new double[] {1, 1}));
    assertArrayEquals(new double[] {0, 1}, ring.inverse(new double[] {0, 1}), 0.1);
  }

  @Test
  void primesAreDistinctPrimesInTheirRange() {
    Primes primes = new Primes(new Random(1));
    Set<Integer> seen = new HashSet<>();
    for (int i = 0; i < 3000; i++) {
      int prime = primes.next().prime();
      assertTrue(
          seen.add(prime) && BigInteger.valueOf(prime).isProbablePrime(40) && prime > 1 << 22,
          "not a new prime: " + prime);
    }
  }
}
