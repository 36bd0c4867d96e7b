package org.exactsdp.internal.verify;

import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Solution;

/** The parts that only some verdicts have. */
public final class Verdicts {
  private Verdicts() {}

  public static Optional<AlgebraicNumber> value(Solution solution) {
    if (solution instanceof Solution.Unattained unattained) {
      return Optional.of(unattained.value());
    }
    return solution instanceof Solution.Optimal optimal
        ? Optional.of(optimal.value())
        : Optional.empty();
  }

  public static Optional<AlgebraicPoint> point(Solution solution) {
    return solution instanceof Solution.Optimal optimal
        ? Optional.of(optimal.point())
        : Optional.empty();
  }
}
