/**
 * The interior-point method: in doubles as far as they go, and then in long numbers whose length
 * follows the rounding errors. It proposes points, multipliers and ranks, and decides nothing.
 */
@NullMarked
package org.exactsdp.internal.interior;

import org.jspecify.annotations.NullMarked;
