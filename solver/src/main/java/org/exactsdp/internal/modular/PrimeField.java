package org.exactsdp.internal.modular;

import java.math.BigInteger;
import java.util.Random;

/**
 * The integers modulo a prime p below 2^23. A residue is a double that holds an integer of absolute
 * value below p/2, so equal residues are {@code ==}.
 */
public final class PrimeField {
  public static final int PRIME_BOUND = 1 << 23;

  /**
   * How many products of residues, plus a residue, {@link #reduce} accepts. The sum x is then below
   * 31 p^2 < 2^51, hence exact. The computed x/p is off by less than 31 p 2^-52 < 1/(2p), and the
   * true one is at least 1/(2p) from a half integer, so both round to the same quotient.
   */
  public static final int MAX_TERMS = 120;

  /**
   * Adding and then subtracting this rounds to the nearest integer, and is cheap before
   * compilation.
   */
  public static final double ROUNDER = 0x1.8p52;

  private final int prime;
  private final double modulus;
  private final double reciprocal;

  public PrimeField(int prime) {
    if (prime < 3 || prime >= PRIME_BOUND) {
      throw new IllegalArgumentException(prime + " is not an odd prime below 2^23");
    }
    this.prime = prime;
    this.modulus = prime;
    this.reciprocal = 1.0 / prime;
  }

  public int prime() {
    return prime;
  }

  public double reciprocal() {
    return reciprocal;
  }

  public double reduce(double x) {
    return x - modulus * ((x * reciprocal + ROUNDER) - ROUNDER);
  }

  public double of(long value) {
    return reduce((double) (value % prime));
  }

  public double of(BigInteger value) {
    return of(
        value.bitLength() < Long.SIZE
            ? value.longValue()
            : value.remainder(BigInteger.valueOf(prime)).longValue());
  }

  public double add(double a, double b) {
    return reduce(a + b);
  }

  public double subtract(double a, double b) {
    return reduce(a - b);
  }

  public double multiply(double a, double b) {
    return reduce(a * b);
  }

  public double divide(double a, double b) {
    return reduce(a * inverse(b));
  }

  /** Throws {@link UnluckyException} for 0. */
  public double inverse(double a) {
    if (a == 0) {
      throw new UnluckyException("division by 0 modulo a prime");
    }
    int previous = prime;
    int current = a < 0 ? (int) a + prime : (int) a;
    int previousFactor = 0;
    int factor = 1;
    while (current != 1) {
      int quotient = previous / current;
      int next = previous - quotient * current;
      int nextFactor = previousFactor - quotient * factor;
      previous = current;
      current = next;
      previousFactor = factor;
      factor = nextFactor;
    }
    return reduce(factor);
  }

  public double power(double base, long exponent) {
    double result = 1;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      if ((rest & 1) != 0) {
        result = multiply(result, base);
      }
      base = multiply(base, base);
    }
    return result;
  }

  /** Returns a random residue other than 0. */
  public double randomUnit(Random random) {
    return reduce(1 + random.nextInt(prime - 1));
  }
}
