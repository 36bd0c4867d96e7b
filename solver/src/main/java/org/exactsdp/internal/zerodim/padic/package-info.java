/**
 * The simple solutions of a square quadratic system over Q, from their parametrization modulo one
 * prime p. It is lifted to the p-adic integers a digit at a time, by Hensel's lemma, in a time
 * nearly linear in the size of the result.
 */
@NullMarked
package org.exactsdp.internal.zerodim.padic;

import org.jspecify.annotations.NullMarked;
