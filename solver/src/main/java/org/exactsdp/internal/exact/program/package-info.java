/** Sparse programs over a number field, and the way to and from the public form. */
@NullMarked
package org.exactsdp.internal.exact.program;

import org.jspecify.annotations.NullMarked;
