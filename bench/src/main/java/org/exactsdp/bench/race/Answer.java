package org.exactsdp.bench.race;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a contender found. A peer gives only the polynomial.
 *
 * @param polynomial has the optimal value among its roots
 * @param decimal the value
 * @param ranks the ranks at the optimum
 * @param stages seconds by stage
 */
record Answer(
    UnivariatePolynomial<BigInteger> polynomial,
    Optional<String> decimal,
    List<Integer> ranks,
    Map<String, Double> stages) {
  static Answer eliminant(UnivariatePolynomial<BigInteger> polynomial) {
    return new Answer(polynomial, Optional.empty(), List.of(), Map.of());
  }

  /** Takes decimal coefficients, the constant first. */
  static UnivariatePolynomial<BigInteger> polynomial(Stream<String> coefficients) {
    return UnivariatePolynomial.create(
        Rings.Z, coefficients.map(c -> new BigInteger(c.strip())).toArray(BigInteger[]::new));
  }

  /** Tells whether our minimal polynomial divides this one, and any decimal is the same. */
  boolean confirms(Answer ours) {
    return !polynomial.isZero()
        && UnivariateDivision.divideOrNull(polynomial, ours.polynomial, true) != null
        && (decimal.isEmpty() || decimal.equals(ours.decimal));
  }
}
