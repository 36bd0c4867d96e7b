package org.exactsdp.internal.real;

import java.math.BigInteger;

/** The operations that a formula may use. */
interface Ring<T> {
  T constant(BigInteger value);

  T add(T a, T b);

  T subtract(T a, T b);

  T multiply(T a, T b);
}
