/**
 * Floating point that proposes: an interior-point method, and the ranks, faces and rational numbers
 * that its path suggests. Nothing here decides an answer.
 */
@NullMarked
package org.exactsdp.internal.numeric;

import org.jspecify.annotations.NullMarked;
