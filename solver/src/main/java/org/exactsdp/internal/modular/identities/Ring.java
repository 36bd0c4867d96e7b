package org.exactsdp.internal.modular.identities;

import java.math.BigInteger;

/**
 * The operations that a {@link Formula} may use.
 *
 * @param <T> the elements, which are never changed
 */
public interface Ring<T> {
  T constant(BigInteger value);

  T add(T a, T b);

  T subtract(T a, T b);

  T multiply(T a, T b);
}
