package org.exactsdp.internal.modular.identities;

import java.util.List;

/**
 * A computation without division. It must take the same steps in every ring, and may be applied on
 * several threads at once.
 */
public interface Formula {
  <T> List<T> apply(Ring<T> ring, List<T> inputs);
}
