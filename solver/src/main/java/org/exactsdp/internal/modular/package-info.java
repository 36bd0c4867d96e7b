/**
 * Arithmetic modulo word-size primes on flat arrays of doubles, and the way back to Z. Here are the
 * primes and their fields. On them stand {@code kernels}, then {@code residues} and {@code
 * polynomials}, then {@code reconstruction} and {@code identities}.
 */
@NullMarked
package org.exactsdp.internal.modular;

import org.jspecify.annotations.NullMarked;
