package org.exactsdp.generators;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;

/** Random numbers and matrices, from {@link Random} alone, whose sequence every JDK shares. */
final class RandomEntries {
  private final Random random;
  private final BigInteger bound;

  RandomEntries(long seed, int bits) {
    // Random's first draws are alike for nearby seeds unless the seed is mixed first.
    long mixed = (seed + 1) * 0xBF58476D1CE4E5B9L;
    this.random = new Random(mixed ^ mixed >>> 29);
    this.bound = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
  }

  long seed() {
    return random.nextLong();
  }

  int sign() {
    return random.nextBoolean() ? 1 : -1;
  }

  /** Returns an integer of either sign. */
  Rational entry() {
    return between(bound.negate(), bound);
  }

  Rational positive() {
    return between(BigInteger.ONE, bound);
  }

  Rational small(int limit) {
    return Rational.of(random.nextInt(2 * limit + 1) - limit);
  }

  List<Rational> entries(int count) {
    return Stream.generate(this::entry).limit(count).toList();
  }

  SymmetricMatrix symmetric(int m) {
    return SymmetricMatrix.of(m, (row, column) -> entry());
  }

  SymmetricMatrix definite(int m) {
    return definite(m, bound);
  }

  /** Returns a matrix that is positive definite because its diagonal dominates. */
  SymmetricMatrix definite(int m, BigInteger least) {
    BigInteger spread = least.divide(BigInteger.valueOf(Math.max(m, 1)));
    BigInteger most = least.add(least.shiftRight(1));
    return SymmetricMatrix.of(
        m,
        (row, column) -> row == column ? between(least, most) : between(spread.negate(), spread));
  }

  /**
   * Scales a random fraction to the range. The fraction's leading digits do not depend on the
   * range, so one seed gives nearly the same real program, with the same ranks, at every length.
   */
  private Rational between(BigInteger low, BigInteger high) {
    BigInteger count = high.subtract(low).add(BigInteger.ONE);
    Random digits = new Random(random.nextLong());
    int words = count.bitLength() / Integer.SIZE + 2;
    BigInteger fraction = BigInteger.ZERO;
    for (int i = 0; i < words; i++) {
      long word = Integer.toUnsignedLong(digits.nextInt());
      fraction = fraction.shiftLeft(Integer.SIZE).add(BigInteger.valueOf(word));
    }
    return Rational.of(low.add(fraction.multiply(count).shiftRight(words * Integer.SIZE)));
  }
}
