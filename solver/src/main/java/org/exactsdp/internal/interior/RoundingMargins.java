package org.exactsdp.internal.interior;

import java.util.Optional;
import java.util.OptionalInt;
import org.exactsdp.internal.floating.Dense;
import org.exactsdp.internal.interior.cones.Cone;

/** How coarsely an iterate may be rounded and stay positive definite. */
final class RoundingMargins {
  private RoundingMargins() {}

  /** Returns the bits that x needs; empty unless A(x) is positive definite in floating point. */
  static OptionalInt primal(Iterate point) {
    int bits = Integer.MIN_VALUE / 4;
    for (int c = 0; c < point.primal.length; c++) {
      Cone cone = point.program.cones[c];
      Optional<Cone.Factor> factor = cone.factor(cone.apply(cone.constant, point.x));
      if (factor.isEmpty()) {
        return OptionalInt.empty();
      }
      int terms = 32 - Integer.numberOfLeadingZeros(cone.terms.rows());
      bits = Math.max(bits, factor.get().inverse().exponent() + terms + 2);
    }
    return OptionalInt.of(Math.max(0, bits));
  }

  /** Near the path Z^-1 is about X / μ. */
  static int dual(Iterate point) {
    int bits = 0;
    for (Dense block : point.primal) {
      int rows = 32 - Integer.numberOfLeadingZeros(block.columns());
      bits = Math.max(bits, block.exponent() - point.mu(1, 0).exponent(0) + 2 * rows + 8);
    }
    return bits;
  }
}
