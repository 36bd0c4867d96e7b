package org.exactsdp.internal.modular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.exactsdp.internal.integer.IntegerPolynomials;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;

class FactoringTest {
  private static List<BigInteger> polynomial(long... coefficients) {
    return LongStream.of(coefficients).mapToObj(BigInteger::valueOf).toList();
  }

  /** Monic and irreducible by Eisenstein's criterion at 2. */
  private static List<BigInteger> eisenstein(Random random, int degree) {
    List<BigInteger> f = Samples.integers(random, degree, 40);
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
      BitSet pattern = DegreePattern.of(field, Residues.of(field, f), limit, Samples.run(seed, 1));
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
      Run run = Samples.run(seed, 2);
      assertEquals(planted, Set.copyOf(Factoring.irreducibleFactors(product, run)), "seed " + seed);
      assertEquals(planted.size() == 1, Factoring.isIrreducible(product, run), "seed " + seed);
    }
  }

  @Test
  void polynomialsThatFoolEveryPrimeAreStillJudgedRightly() {
    Run run = Samples.run(1, 1);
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
