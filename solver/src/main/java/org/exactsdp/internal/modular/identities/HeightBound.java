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
record HeightBound(int degree, BigInteger norm) {
  /** The norm of a sum or a product is at most the sum or product of the norms. */
  static final Ring<HeightBound> RING =
      new Ring<>() {
        @Override
        public HeightBound constant(BigInteger value) {
          return new HeightBound(0, value.abs());
        }

        @Override
        public HeightBound add(HeightBound a, HeightBound b) {
          return new HeightBound(Math.max(a.degree, b.degree), a.norm.add(b.norm));
        }

        @Override
        public HeightBound subtract(HeightBound a, HeightBound b) {
          return add(a, b);
        }

        @Override
        public HeightBound multiply(HeightBound a, HeightBound b) {
          BigInteger norm = BigIntegers.multiply(a.norm, b.norm);
          return new HeightBound(norm.signum() == 0 ? 0 : Math.addExact(a.degree, b.degree), norm);
        }
      };

  static HeightBound of(List<BigInteger> polynomial) {
    BigInteger norm = BigInteger.ZERO;
    for (BigInteger coefficient : polynomial) {
      norm = norm.add(coefficient.abs());
    }
    return new HeightBound(Math.max(0, polynomial.size() - 1), norm);
  }

  HeightBound max(HeightBound other) {
    return new HeightBound(Math.max(degree, other.degree), norm.max(other.norm));
  }
}
