/**
 * The degrees of a generic homotopy curve, from the power series of one branch. No system is
 * solved: a point of the curve is planted modulo a prime, and ranks of products of the series give
 * the curve's Hilbert function.
 */
@NullMarked
package org.exactsdp.bench.degrees.branch;

import org.jspecify.annotations.NullMarked;
