package org.exactsdp.internal.modular;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.util.List;
import org.exactsdp.internal.integer.IntegerPolynomials;

/** Full factorization by Rings, in a class of its own so that Rings is loaded only for this. */
final class RingsFactoring {
  private RingsFactoring() {}

  static List<List<java.math.BigInteger>> factors(List<java.math.BigInteger> q) {
    BigInteger[] coefficients = q.stream().map(BigInteger::new).toArray(BigInteger[]::new);
    return UnivariateFactorization.FactorInZ(UnivariatePolynomial.create(Rings.Z, coefficients))
        .factors
        .stream()
        .filter(factor -> factor.degree() > 0)
        .map(factor -> factor.stream().map(c -> new java.math.BigInteger(c.toByteArray())).toList())
        .map(IntegerPolynomials::primitivePart)
        .toList();
  }
}
