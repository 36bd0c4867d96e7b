/** The proof that a matrix is positive definite, for the price of one exact product. */
@NullMarked
package org.exactsdp.internal.exact.dominance;

import org.jspecify.annotations.NullMarked;
