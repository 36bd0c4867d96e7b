/**
 * From limit points modulo primes to real points over Q, and the choice of the feasible minimiser
 * among them.
 */
@NullMarked
package org.exactsdp.internal.homotopy.limits;

import org.jspecify.annotations.NullMarked;
