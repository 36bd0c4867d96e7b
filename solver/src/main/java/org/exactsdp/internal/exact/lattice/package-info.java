/**
 * Guesses exact numbers from their digits: fractions, minimal polynomials, the elements of a number
 * field, and the integer vectors that a form annuls. That rests on lattice reduction in doubles,
 * and none of it is proof. A real number x is held as an integer near x times 2^bits. {@code
 * Lattice} reduces small integer forms exactly.
 */
@NullMarked
package org.exactsdp.internal.exact.lattice;

import org.jspecify.annotations.NullMarked;
