/** The degrees of a homotopy curve, measured modulo primes on its Lagrange system. */
@NullMarked
package org.exactsdp.bench.degrees;

import org.jspecify.annotations.NullMarked;
