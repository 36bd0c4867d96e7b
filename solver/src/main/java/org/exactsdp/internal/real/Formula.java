package org.exactsdp.internal.real;

import java.util.List;

/** Expressions without division. */
interface Formula {
  <T> List<T> apply(Ring<T> ring, List<T> inputs);
}
