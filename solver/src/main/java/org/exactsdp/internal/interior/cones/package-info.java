/**
 * A program in floating point: its scaling, the pattern of each block, and the algebra of that
 * block's matrices, with its share of the Schur matrix.
 */
@NullMarked
package org.exactsdp.internal.interior.cones;

import org.jspecify.annotations.NullMarked;
