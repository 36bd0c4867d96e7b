package org.exactsdp.internal.exact.integer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BigIntegersTest {
  /** Random integers of either sign, and the patterns that carry furthest. */
  private static BigInteger draw(Random random, int bits) {
    BigInteger value =
        switch (random.nextInt(8)) {
          case 0 -> BigInteger.ONE.shiftLeft(bits);
          case 1 -> BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
          case 2 ->
              BigInteger.TEN.pow(bits * 3 / 10).subtract(BigInteger.valueOf(random.nextInt(2)));
          default -> new BigInteger(bits, random);
        };
    return random.nextBoolean() ? value : value.negate();
  }

  @Test
  void limbsJoinToTheIntegerThatWasSplit() {
    for (int seed = 0; seed < 3000; seed++) {
      Random random = new Random(seed);
      BigInteger value = draw(random, random.nextInt(200));
      int width = 8 + random.nextInt(23);
      long[] limbs = Arrays.stream(Limbs.split(value, width)).mapToLong(x -> (long) x).toArray();
      assertEquals(value, Limbs.join(limbs, width), "seed " + seed);
      assertTrue(
          Arrays.stream(limbs).allMatch(x -> Math.abs(x) <= 1L << (width - 1)), "seed " + seed);
    }
  }

  @Test
  void productsAgreeWithBigInteger() {
    for (int seed = 0; seed < 15; seed++) {
      Random random = new Random(seed);
      BigInteger a = draw(random, 90_000 + random.nextInt(400_000));
      BigInteger b = seed % 5 == 0 ? a : draw(random, 90_000 + random.nextInt(200_000));
      assertEquals(a.multiply(b), BigIntegers.multiply(a, b), "seed " + seed);
    }
  }

  @Test
  void theLargestLimbsDoNotOverflowAFullTransform() {
    long[] limbs = new long[8185];
    Arrays.fill(limbs, (1 << 21) - 1);
    BigInteger a = Limbs.join(limbs, 22);
    assertEquals(a.multiply(a), BigIntegers.multiply(a, a));
    assertEquals(a.multiply(a).negate(), BigIntegers.multiply(a, a.negate()));
  }

  @Test
  void gcdsAgreeWithBigInteger() {
    for (int seed = 0; seed < 80; seed++) {
      Random random = new Random(seed);
      BigInteger common = draw(random, random.nextInt(4000));
      BigInteger a = common.multiply(draw(random, random.nextInt(9000)));
      BigInteger b = seed % 20 == 0 ? a : common.multiply(draw(random, random.nextInt(9000)));
      assertEquals(a.gcd(b), BigIntegers.gcd(a, b), "seed " + seed);
    }
  }

  @Test
  void gcdsOfAFewWordsAgreeWithBigInteger() {
    Random random = new Random(1);
    for (int round = 0; round < 20_000; round++) {
      BigInteger common = draw(random, random.nextInt(100));
      BigInteger a = common.multiply(draw(random, random.nextInt(200)));
      BigInteger b = common.multiply(draw(random, random.nextInt(200)));
      assertEquals(a.gcd(b), BigIntegers.gcd(a, b), a + " and " + b);
    }
  }

  @Test
  void theGcdOfLongCoprimePowersIsTheirPlantedFactor() {
    BigInteger common = new BigInteger(90_000, new Random(1));
    BigInteger a = BigInteger.valueOf(3).pow(200_000).multiply(common);
    BigInteger b = BigInteger.valueOf(7).pow(110_000).multiply(common);
    assertEquals(common, BigIntegers.gcd(a, b));
  }

  @Test
  void decimalsAgreeWithBigIntegerBothWays() {
    for (int seed = 0; seed < 80; seed++) {
      Random random = new Random(seed);
      BigInteger value = draw(random, random.nextInt(seed % 20 == 0 ? 300_000 : 30_000));
      String text = value.toString();
      assertEquals(text, BigIntegers.toDecimal(value), "seed " + seed);
      assertEquals(value, BigIntegers.parseDecimal(text), "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3070, 3071, 6141, 785_000, 800_000})
  void aPowerOfTenLessOneIsAllNines(int digits) {
    BigInteger value = BigInteger.TEN.pow(digits).subtract(BigInteger.ONE);
    assertEquals("9".repeat(digits), BigIntegers.toDecimal(value));
  }

  @Test
  void onlyASignAndDigitsParse() {
    for (String text : List.of("", "-", "1.0", "--1", "1".repeat(700) + "-" + "1".repeat(511))) {
      assertThrows(NumberFormatException.class, () -> BigIntegers.parseDecimal(text));
    }
  }
}
