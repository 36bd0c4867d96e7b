/**
 * Real roots, and exact signs and semidefiniteness tests at an algebraic point. Ball arithmetic at
 * rising precision settles whatever is not zero; that something is zero is always proved exactly.
 */
@NullMarked
package org.exactsdp.internal.exact.real;

import org.jspecify.annotations.NullMarked;
