package org.exactsdp.internal.modular;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.exactsdp.LimitException;

/**
 * A fixed sequence of distinct primes, each with a root of unity whose order is at least a given
 * length, and hardly more.
 */
final class FourierPrimes {
  /**
   * A prime and a divisor of p - 1.
   *
   * @param field the prime
   * @param order the divisor
   */
  record Prime(PrimeField field, int order) {}

  private static final int LOWEST = PrimeField.PRIME_BOUND / 4;

  private final Set<Integer> used = new HashSet<>();
  private final int maxOrder;
  private final int step;
  private int order;
  private int candidate;

  FourierPrimes(int length) {
    step = Fourier.idealRadix(length);
    order = (length - 1) / step * step;
    maxOrder = 4 * length + 1000;
  }

  /** Returns further primes whose product exceeds 2^bits. */
  List<Prime> take(double bits) {
    List<Prime> primes = new ArrayList<>();
    for (double left = bits; left >= 0; candidate -= order) {
      if (candidate < LOWEST) {
        order += step;
        if (order > maxOrder) {
          throw new LimitException("an identity is too large to check; use shorter numbers");
        }
        candidate = (PrimeField.PRIME_BOUND - 2) / order * order + 1;
      }
      if (candidate >= LOWEST && isPrime(candidate) && used.add(candidate)) {
        primes.add(new Prime(new PrimeField(candidate), order));
        left -= Moduli.bits(primes.get(primes.size() - 1).field());
      }
    }
    return primes;
  }

  private static boolean isPrime(int number) {
    for (int divisor = 3; number % 2 != 0 && number % divisor != 0; divisor += 2) {
      if (divisor * divisor > number) {
        return true;
      }
    }
    return false;
  }
}
