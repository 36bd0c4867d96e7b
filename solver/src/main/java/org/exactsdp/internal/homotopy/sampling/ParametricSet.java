package org.exactsdp.internal.homotopy.sampling;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.exactsdp.internal.zerodim.Parametrization;

/** Finite sets modulo one prime that depend algebraically on a parameter. Thread-safe. */
@FunctionalInterface
public interface ParametricSet {
  /**
   * Returns the set at one value, always with the same linear form as its t.
   *
   * @throws UnluckyException at a special value
   */
  Parametrization at(double parameter);

  /** Returns a family that computes each fibre only once. */
  default ParametricSet remembered() {
    Map<Double, Parametrization> known = new ConcurrentHashMap<>();
    return parameter -> {
      Parametrization fibre = known.get(parameter);
      if (fibre == null) {
        fibre = at(parameter);
        known.put(parameter, fibre);
      }
      return fibre;
    };
  }
}
