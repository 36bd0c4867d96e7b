package org.exactsdp.internal.homotopy;

import org.exactsdp.internal.zerodim.Parametrization;

/** Finite sets modulo one prime that depend algebraically on a parameter. Thread-safe. */
@FunctionalInterface
public interface Family {
  /**
   * Returns the set at one value, always with the same linear form as its t.
   *
   * @throws UnluckyException at a special value
   */
  Parametrization at(double parameter);
}
