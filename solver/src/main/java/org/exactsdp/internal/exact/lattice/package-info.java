/**
 * Guesses exact numbers from their digits: fractions, minimal polynomials, the elements of a number
 * field, and short integer kernels. All of it rests on one lattice reduction, and none of it is
 * proof. A real number x is held as an integer near x times 2^bits.
 */
@NullMarked
package org.exactsdp.internal.exact.lattice;

import org.jspecify.annotations.NullMarked;
