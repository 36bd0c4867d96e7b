/**
 * Proofs that a matrix is definite or is not, proposed in floating point and checked in integers.
 */
@NullMarked
package org.exactsdp.internal.exact.definite;

import org.jspecify.annotations.NullMarked;
