package org.exactsdp.internal.decision.presolve;

import java.util.List;
import java.util.Optional;
import org.exactsdp.internal.exact.field.Scalar;

/** The positive factor that some coefficients share, which may be irrational. */
final class CommonFactor {
  /** An inverse is longer by a factor of the degree, so a longer irrational factor stays in. */
  private static final int MOST_BITS = 4096;

  private CommonFactor() {}

  /** Returns a factor that leaves coprime integer coefficients, and rational numbers if one can. */
  static Scalar of(List<Scalar> numbers) {
    Scalar content = Scalar.content(numbers);
    return irrational(numbers).map(content::multiply).orElse(content);
  }

  /** Returns the positive irrational number of which all of these are rational multiples. */
  static Optional<Scalar> irrational(List<Scalar> numbers) {
    if (numbers.isEmpty()
        || numbers.stream().anyMatch(Scalar::isRational)
        || numbers.get(0).height() * numbers.get(0).field().degree() > MOST_BITS) {
      return Optional.empty();
    }
    return Optional.of(direction(numbers.get(0)))
        .filter(unit -> numbers.stream().map(CommonFactor::direction).allMatch(unit::equals));
  }

  private static Scalar direction(Scalar number) {
    return Scalar.primitive(List.of(number.signum() < 0 ? number.negate() : number)).get(0);
  }
}
