package org.exactsdp.internal.homotopy;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.run.Run;

/** Tells a generic prime from an unlucky one, by asking for a second opinion. */
public final class Agreement {
  private static final int MOST_PRIMES = 5;

  private Agreement() {}

  /**
   * Returns a result whose shape two random primes share.
   *
   * @throws UnluckyException if few primes give any, which blames a choice other than the prime
   */
  public static <T> T of(Run run, Function<PrimeField, T> compute, Function<T, Object> shape) {
    Primes primes = new Primes(run.random());
    Set<Object> seen = new HashSet<>();
    int failures = 0;
    for (int i = 0; i < MOST_PRIMES; i++) {
      try {
        T result = compute.apply(primes.next());
        if (!seen.add(shape.apply(result))) {
          return result;
        }
      } catch (UnluckyException coincidence) {
        if (++failures > seen.size() + 1) {
          throw coincidence;
        }
      }
    }
    throw new UnluckyException("no two primes agree");
  }
}
