package org.exactsdp.internal.modular.polynomials;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.math.BigInteger;
import java.time.Duration;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.exactsdp.LimitException;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.TestData;
import org.exactsdp.internal.modular.residues.Residues;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;

class FactoringTest {
  private static List<BigInteger> polynomial(long... coefficients) {
    return LongStream.of(coefficients).mapToObj(BigInteger::valueOf).toList();
  }

  /** Monic and irreducible by Eisenstein's criterion at 2. */
  private static List<BigInteger> eisenstein(Random random, int degree) {
    List<BigInteger> f = TestData.integers(random, degree, 40);
    f.set(0, f.get(0).setBit(0));
    f.replaceAll(coefficient -> coefficient.shiftLeft(1));
    f.add(BigInteger.ONE);
    return f;
  }

  @Test
  void patternsAgreeWithTheFactorsThatRingsFinds() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      PrimeField field = new Primes(random).next();
      List<BigInteger> f = eisenstein(random, 2 + random.nextInt(60));
      long[] words = f.stream().mapToLong(BigInteger::longValueExact).toArray();
      BigInteger sums = BigInteger.ONE;
      for (UnivariatePolynomialZp64 factor :
          UnivariateFactorization.Factor(UnivariatePolynomialZp64.create(field.prime(), words))) {
        sums = sums.or(sums.shiftLeft(factor.degree()));
      }
      int limit = 1 + random.nextInt(f.size() / 2);
      BitSet pattern = DegreePattern.of(field, Residues.of(field, f), limit, TestData.run(seed, 1));
      for (int degree = 0; degree <= limit; degree++) {
        assertEquals(sums.testBit(degree), pattern.get(degree), "seed " + seed);
      }
    }
  }

  @Test
  void plantedIrreducibleFactorsComeBack() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      Set<List<BigInteger>> planted = new HashSet<>();
      List<BigInteger> product = polynomial(-6);
      for (int k = 0; k <= seed % 3; k++) {
        List<BigInteger> factor = eisenstein(random, 1 + random.nextInt(seed < 10 ? 2 : 15));
        planted.add(factor);
        product = IntegerPolynomials.multiply(product, factor);
      }
      Run run = TestData.run(seed, 2);
      assertEquals(planted, Set.copyOf(Factoring.irreducibleFactors(product, run)), "seed " + seed);
      assertEquals(planted.size() == 1, Factoring.isIrreducible(product, run), "seed " + seed);
    }
  }

  /**
   * The product of t ± sqrt(2) ± sqrt(3) ± ..., whose factors modulo any prime have degree 2 or 1.
   */
  private static List<BigInteger> sumOfRoots(int... squares) {
    List<BigInteger> f = polynomial(0, 1);
    for (int square : squares) {
      List<BigInteger> even = polynomial(0);
      List<BigInteger> odd = polynomial(0);
      for (int i = f.size() - 1; i >= 0; i--) {
        List<BigInteger> carried = IntegerPolynomials.scale(odd, BigInteger.valueOf(square));
        odd = IntegerPolynomials.add(IntegerPolynomials.multiply(odd, polynomial(0, 1)), even);
        even = IntegerPolynomials.add(IntegerPolynomials.multiply(even, polynomial(0, 1)), carried);
        even = IntegerPolynomials.add(even, List.of(f.get(i)));
      }
      f =
          IntegerPolynomials.subtract(
              IntegerPolynomials.multiply(even, even),
              IntegerPolynomials.scale(
                  IntegerPolynomials.multiply(odd, odd), BigInteger.valueOf(square)));
    }
    return f;
  }

  @Test
  void sumsOfSquareRootsAreToldApart() {
    List<BigInteger> first = sumOfRoots(2, 3, 5, 7);
    List<BigInteger> second = sumOfRoots(2, 3, 5, 11, 13);
    assertEquals(
        List.of(first, second),
        Factoring.irreducibleFactors(
            IntegerPolynomials.multiply(first, second), TestData.run(1, 1)));
  }

  /** The search has 2^63 products to try, so only the limit can end it. */
  @Test
  void aHopelessFactorizationEndsAtTheTimeLimit() {
    List<BigInteger> q = sumOfRoots(2, 3, 5, 7, 11, 13, 17);
    Run run = new Run(SolverOptions.defaults().withTimeLimit(Duration.ofMillis(700)));
    assertThrows(LimitException.class, () -> Zassenhaus.factors(q, run));
  }

  @Test
  void polynomialsThatFoolEveryPrimeAreStillJudgedRightly() {
    Run run = TestData.run(1, 1);
    assertTrue(Factoring.isIrreducible(polynomial(1, 0, -10, 0, 1), run));
    assertFalse(Factoring.isIrreducible(polynomial(4, 0, -4, 0, 1), run));
    assertFalse(Factoring.isIrreducible(polynomial(1, 2, 1), run));
    assertFalse(Factoring.isIrreducible(polynomial(0, 0, 1), run));
    assertFalse(Factoring.isIrreducible(polynomial(5), run));
    assertEquals(
        List.of(polynomial(-1, 2), polynomial(0, 1), polynomial(2, 3)),
        Factoring.irreducibleFactors(polynomial(0, -2, 1, 6), run));
  }
}
