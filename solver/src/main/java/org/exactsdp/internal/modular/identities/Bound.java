package org.exactsdp.internal.modular.identities;

import java.math.BigInteger;
import java.util.List;
import org.exactsdp.internal.exact.integer.BigIntegers;

/**
 * Upper bounds on a polynomial over Z.
 *
 * @param degree on its degree
 * @param norm on the sum of the absolute values of its coefficients
 */
record Bound(int degree, BigInteger norm) {
  /** The norm of a sum or a product is at most the sum or product of the norms. */
  static final Ring<Bound> RING =
      new Ring<>() {
        @Override
        public Bound constant(BigInteger value) {
          return new Bound(0, value.abs());
        }

        @Override
        public Bound add(Bound a, Bound b) {
          return new Bound(Math.max(a.degree, b.degree), a.norm.add(b.norm));
        }

        @Override
        public Bound subtract(Bound a, Bound b) {
          return add(a, b);
        }

        @Override
        public Bound multiply(Bound a, Bound b) {
          BigInteger norm = BigIntegers.multiply(a.norm, b.norm);
          return new Bound(norm.signum() == 0 ? 0 : Math.addExact(a.degree, b.degree), norm);
        }
      };

  static Bound of(List<BigInteger> polynomial) {
    BigInteger norm = BigInteger.ZERO;
    for (BigInteger coefficient : polynomial) {
      norm = norm.add(coefficient.abs());
    }
    return new Bound(Math.max(0, polynomial.size() - 1), norm);
  }

  Bound max(Bound other) {
    return new Bound(Math.max(degree, other.degree), norm.max(other.norm));
  }
}
