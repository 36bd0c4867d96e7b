package org.exactsdp.internal.modular;

import java.util.Random;
import org.exactsdp.LimitException;

/** Distinct random primes between 2^22 and 2^23, so that no input is unlucky for ever. */
public final class Primes {
  private static final int ODD_NUMBERS = PrimeField.PRIME_BOUND / 4;

  private final int start;
  private final int step;
  private int visited;

  public Primes(Random random) {
    // An odd step visits each of the 2^21 odd numbers in the range once.
    start = random.nextInt(ODD_NUMBERS);
    step = random.nextInt(ODD_NUMBERS) | 1;
  }

  public PrimeField next() {
    while (visited < ODD_NUMBERS) {
      int place = (start + step * visited++) & (ODD_NUMBERS - 1);
      int candidate = PrimeField.PRIME_BOUND / 2 + 2 * place + 1;
      if (isPrime(candidate)) {
        return new PrimeField(candidate);
      }
    }
    throw new LimitException(
        "the answer passes the limit of about 6,000,000 bits a coefficient; use shorter numbers");
  }

  /** The strong test to the bases 2, 3 and 5 is exact below 25,326,001. */
  public static boolean isPrime(int odd) {
    PrimeField ring = new PrimeField(odd);
    return isStrongProbablePrime(ring, 2)
        && isStrongProbablePrime(ring, 3)
        && isStrongProbablePrime(ring, 5);
  }

  private static boolean isStrongProbablePrime(PrimeField ring, int base) {
    int twos = Integer.numberOfTrailingZeros(ring.prime() - 1);
    double x = ring.power(base, (ring.prime() - 1) >> twos);
    if (x == 1) {
      return true;
    }
    for (int i = 0; i < twos; i++, x = ring.multiply(x, x)) {
      if (x == -1) {
        return true;
      }
    }
    return false;
  }
}
