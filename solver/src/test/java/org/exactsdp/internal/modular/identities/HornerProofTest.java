package org.exactsdp.internal.modular.identities;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.TestData;
import org.exactsdp.internal.modular.residues.Moduli;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;

class HornerProofTest {
  private static List<BigInteger> composed(List<BigInteger> outer, List<BigInteger> inner) {
    List<BigInteger> value = List.of(outer.get(outer.size() - 1));
    for (int i = outer.size() - 2; i >= 0; i--) {
      value =
          IntegerPolynomials.add(IntegerPolynomials.multiply(value, inner), List.of(outer.get(i)));
    }
    return value;
  }

  /** With q = m(g(t)), the number g(t) is a root of m, whatever fraction it is written as. */
  @Test
  void aValueOfLowerDegreeIsARootOfItsPolynomialAndOfNoNeighbour() {
    for (int seed = 0; seed < 8; seed++) {
      Random random = new Random(seed);
      List<BigInteger> m = TestData.integers(random, 3 + 5 * seed, 90);
      List<BigInteger> g = TestData.integers(random, 2 + seed % 3, 20);
      List<BigInteger> q = IntegerPolynomials.primitivePart(composed(m, g));
      List<BigInteger> bottom = TestData.integers(random, q.size() - 1, 200);
      List<BigInteger> top = IntegerPolynomials.multiply(g, bottom);
      Run run = TestData.run(seed, 2);
      assertTrue(HornerProof.isRoot(q, top, bottom, m, true, run), "seed " + seed);
      List<BigInteger> other = IntegerPolynomials.add(m, List.of(BigInteger.ONE));
      assertFalse(HornerProof.isRoot(q, top, bottom, other, false, run), "seed " + seed);
    }
  }

  @Test
  void aPolynomialThatIsRightModuloTheFirstPrimesIsRejected() {
    Primes primes = new Primes(TestData.run(1, 1).random());
    BigInteger product = Moduli.product(Stream.generate(primes::next).limit(10).toList());
    BigInteger two = BigInteger.TWO;
    List<BigInteger> q = List.of(two.negate(), BigInteger.ZERO, BigInteger.ONE);
    List<BigInteger> m = List.of(product.subtract(two), BigInteger.ZERO, BigInteger.ONE);
    List<BigInteger> t = List.of(BigInteger.ZERO, BigInteger.ONE);
    List<BigInteger> one = List.of(BigInteger.ONE);
    assertTrue(HornerProof.isRoot(q, t, one, m, false, TestData.run(1, 1)));
    assertFalse(HornerProof.isRoot(q, t, one, m, true, TestData.run(1, 1)));
  }
}
