package org.exactsdp.internal.verify;

import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.DualCertificate;
import org.exactsdp.Enclosure;
import org.exactsdp.Solution;
import org.exactsdp.Unattainment;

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

  public static Optional<DualCertificate> certificate(Solution solution) {
    if (solution instanceof Solution.Unattained unattained) {
      return unattained.certificate().map(Unattainment::exclusion);
    }
    if (solution instanceof Solution.Infeasible infeasible) {
      return infeasible.certificate();
    }
    return solution instanceof Solution.Optimal optimal ? optimal.certificate() : Optional.empty();
  }

  public static Optional<DualCertificate> certificate(Enclosure enclosure) {
    return enclosure.solution().flatMap(Verdicts::certificate).or(enclosure::certificate);
  }

  public static Optional<AlgebraicPoint> point(Solution solution) {
    return solution instanceof Solution.Optimal optimal
        ? Optional.of(optimal.point())
        : Optional.empty();
  }
}
