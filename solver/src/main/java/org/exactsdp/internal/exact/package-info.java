/** Real number fields, and vectors, matrices and sparse programs over them. */
@NullMarked
package org.exactsdp.internal.exact;

import org.jspecify.annotations.NullMarked;
