/**
 * What BigInteger lacks: fast products, gcds and decimals of long integers, and polynomials over Z.
 */
@NullMarked
package org.exactsdp.internal.exact.integer;

import org.jspecify.annotations.NullMarked;
