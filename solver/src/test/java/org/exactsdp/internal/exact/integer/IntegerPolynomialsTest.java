package org.exactsdp.internal.exact.integer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IntegerPolynomialsTest {
  private static List<BigInteger> draw(Random random) {
    int bits = 1 + random.nextInt(300);
    return Stream.generate(
            () -> new BigInteger(bits + 1, random).subtract(BigInteger.ONE.shiftLeft(bits)))
        .limit(1 + random.nextInt(70))
        .toList();
  }

  private static UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger> rings(
      List<BigInteger> f) {
    return UnivariatePolynomial.create(
        Rings.Z,
        f.stream()
            .map(cc.redberry.rings.bigint.BigInteger::new)
            .toArray(cc.redberry.rings.bigint.BigInteger[]::new));
  }

  @Test
  void arithmeticAgreesWithRings() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      List<BigInteger> f = draw(random);
      List<BigInteger> g = draw(random);
      List<BigInteger> product = IntegerPolynomials.multiply(f, g);
      assertEquals(rings(f).multiply(rings(g)), rings(product), "seed " + seed);
      assertEquals(
          rings(f).subtract(rings(g)), rings(IntegerPolynomials.subtract(f, g)), "seed " + seed);
      assertEquals(
          rings(f).primitivePart(),
          rings(
              IntegerPolynomials.primitivePart(
                  IntegerPolynomials.scale(f, BigInteger.valueOf(-6)))),
          "seed " + seed);
      if (f.size() > 1) {
        assertEquals(
            rings(f).derivative(), rings(IntegerPolynomials.derivative(f)), "seed " + seed);
        assertEquals(
            Optional.of(IntegerPolynomials.trim(g)),
            IntegerPolynomials.exactQuotient(product, f),
            "seed " + seed);
        List<BigInteger> spoiled = IntegerPolynomials.add(product, List.of(BigInteger.ONE));
        assertEquals(
            Optional.empty(), IntegerPolynomials.exactQuotient(spoiled, f), "seed " + seed);
      }
    }
  }
}
