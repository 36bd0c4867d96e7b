package org.exactsdp.internal.homotopy.sampling;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.run.Run;

/** Tells a generic prime from an unlucky one, by asking other primes. */
public final class PrimeConsensus {

  private PrimeConsensus() {}

  /**
   * Returns a result whose shape a {@link Run#quorum} of random primes share.
   *
   * @throws UnluckyException if few primes give any, which blames a choice other than the prime
   */
  public static <T> T of(Run run, Function<PrimeField, T> compute, Function<T, Object> shape) {
    Primes primes = new Primes(run.random());
    Map<Object, Integer> votes = new HashMap<>();
    int failures = 0;
    for (int i = 0; i <= 2 * run.quorum(); i++) {
      run.checkAlive();
      try {
        T result = compute.apply(primes.next());
        if (votes.merge(shape.apply(result), 1, Integer::sum) == run.quorum()) {
          return result;
        }
      } catch (UnluckyException coincidence) {
        if (++failures >= votes.size() + run.quorum()) {
          throw coincidence;
        }
      }
    }
    throw new UnluckyException("too few primes agree");
  }
}
