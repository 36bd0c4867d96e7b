/**
 * From the matrix of multiplication by t to the sequences that it generates, and their recurrence.
 */
@NullMarked
package org.exactsdp.internal.zerodim.sequences;

import org.jspecify.annotations.NullMarked;
