package org.exactsdp.internal.decision;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.internal.decision.presolve.PrimalOrDual;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.program.PrimalDualPair;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.AlgebraicPair;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.verify.HighDegreeOptimumCheck;

/**
 * An optimal pair, as numerators over one denominator. At a high degree, dividing would make the
 * numbers longer by a factor of that degree.
 *
 * @param pair the numerators
 * @param denominator 1 unless the pair is long
 * @param value of a long pair, whose objective is too dear to work out again
 */
record OptimalPair(PrimalDualPair pair, Scalar denominator, Optional<AlgebraicNumber> value) {

  static OptimalPair of(PrimalDualPair pair) {
    return new OptimalPair(pair, Scalar.ONE, Optional.empty());
  }

  static OptimalPair of(AlgebraicPair found, SparseSdp sdp, Run run) {
    AlgebraicPoint x = found.x();
    if (!HighDegreeOptimumCheck.isLong(x) || !found.field().isRationals()) {
      return of(found.exact(run));
    }
    NumberField field = NumberField.of(new AlgebraicNumber(x.q(), x.interval()));
    PrimalDualPair pair =
        new PrimalDualPair(
            Extension.ofRationals(field),
            numerators(x, field),
            sdp.multiplier(numerators(found.z(), field)));
    return new OptimalPair(pair, field.element(x.q0(), BigInteger.ONE), Optional.of(found.value()));
  }

  static List<Scalar> numerators(AlgebraicPoint point, NumberField field) {
    return point.coordinates().stream().map(c -> field.element(c, BigInteger.ONE)).toList();
  }

  OptimalPair backFrom(PrimalOrDual side) {
    return new OptimalPair(
        side.back(pair, denominator, denominator), denominator, value.map(side::value));
  }

  boolean isLong() {
    return value.isPresent();
  }

  /** Returns the pair itself. */
  PrimalDualPair divided() {
    return times(pair, denominator.inverse());
  }

  static PrimalDualPair times(PrimalDualPair pair, Scalar factor) {
    return factor.equals(Scalar.ONE)
        ? pair
        : new PrimalDualPair(
            pair.extension(),
            pair.x().stream().map(factor::multiply).toList(),
            pair.z().stream().map(z -> z.scale(factor)).toList());
  }
}
