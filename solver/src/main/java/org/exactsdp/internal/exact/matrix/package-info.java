/** Sparse vectors and dense matrices over a number field: linear systems and definiteness. */
@NullMarked
package org.exactsdp.internal.exact.matrix;

import org.jspecify.annotations.NullMarked;
