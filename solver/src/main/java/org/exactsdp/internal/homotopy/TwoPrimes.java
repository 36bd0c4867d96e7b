package org.exactsdp.internal.homotopy;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.exactsdp.CheckFailedException;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.run.Run;

/** A fact about a generic prime is believed when two random primes give it. */
public final class TwoPrimes {
  private static final int MOST_PRIMES = 8;

  private TwoPrimes() {}

  /** Returns the first measurement that an earlier prime also gave. */
  public static <T> T agreeOn(String what, Run run, Function<PrimeField, T> measurement) {
    return agreeOn(what, run, measurement, value -> value);
  }

  /** As above, for measurements of which only a part is the same at all primes. */
  public static <T> T agreeOn(
      String what, Run run, Function<PrimeField, T> measurement, Function<T, ?> invariant) {
    Primes primes = new Primes(run.random());
    Set<Object> seen = new HashSet<>();
    String lastCoincidence = "all differed";
    for (int attempt = 0; attempt < MOST_PRIMES; attempt++) {
      try {
        T value = measurement.apply(primes.next());
        if (!seen.add(invariant.apply(value))) {
          return value;
        }
      } catch (UnluckyException coincidence) {
        lastCoincidence = String.valueOf(coincidence.getMessage());
      }
    }
    throw new CheckFailedException("no two primes agreed on " + what + ": " + lastCoincidence);
  }
}
