/**
 * Arithmetic modulo word-size primes on flat arrays of doubles, and the way back to Z. A profile of
 * a large solve should land in {@link org.exactsdp.internal.modular.Kernels}.
 */
@NullMarked
package org.exactsdp.internal.modular;

import org.jspecify.annotations.NullMarked;
