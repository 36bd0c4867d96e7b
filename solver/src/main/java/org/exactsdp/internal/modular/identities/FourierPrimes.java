package org.exactsdp.internal.modular.identities;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.IntStream;
import org.exactsdp.LimitException;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.kernels.RowProducts;
import org.exactsdp.internal.modular.residues.Moduli;

/**
 * A fixed sequence of distinct primes, each with a root of unity whose order is at least a given
 * length. The orders with the cheapest transforms come first.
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
  private final PrimitiveIterator.OfInt orders;
  private int order;
  private int candidate;

  FourierPrimes(int length) {
    // A key holds the cost, with the work on each value, above the order.
    orders =
        IntStream.rangeClosed(length, 4 * length + 1000)
            .filter(n -> n == RowProducts.padded(n) || n <= Kernels.EXACT_TERMS)
            .mapToLong(n -> (Fourier.cost(n, Fourier.columns(n)) + 150L * n) << 24 | n)
            .sorted()
            .mapToInt(key -> (int) (key & 0xFFFFFF))
            .iterator();
  }

  /** Returns further primes whose product exceeds 2^bits. */
  List<Prime> take(double bits) {
    List<Prime> primes = new ArrayList<>();
    for (double left = bits; left >= 0; candidate -= order) {
      if (candidate < LOWEST) {
        if (!orders.hasNext()) {
          throw new LimitException("an identity is too large to check; use shorter numbers");
        }
        order = orders.nextInt();
        candidate = (PrimeField.PRIME_BOUND - 2) / order * order + 1;
      }
      if (candidate >= LOWEST
          && candidate % 2 == 1
          && Primes.isPrime(candidate)
          && used.add(candidate)) {
        primes.add(new Prime(new PrimeField(candidate), order));
        left -= Moduli.bits(primes.get(primes.size() - 1).field());
      }
    }
    return primes;
  }
}
