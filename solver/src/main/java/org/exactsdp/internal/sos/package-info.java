/** Exact sums of squares: from a polynomial's text to its Gram pencil, and back to an identity. */
@NullMarked
package org.exactsdp.internal.sos;

import org.jspecify.annotations.NullMarked;
