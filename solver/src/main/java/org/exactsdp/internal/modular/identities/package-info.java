/**
 * Proofs that a formula vanishes modulo a polynomial over Z, by enough primes for a bound on its
 * height.
 */
@NullMarked
package org.exactsdp.internal.modular.identities;

import org.jspecify.annotations.NullMarked;
