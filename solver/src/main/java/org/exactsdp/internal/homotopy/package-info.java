/**
 * The algebraic routes. {@link org.exactsdp.internal.homotopy.CriticalEquations} solves the
 * critical equations of one rank vector, and {@link org.exactsdp.internal.homotopy.DegenerateSdp}
 * follows those of all ranks along the paper's homotopy. Imports point from here to limits,
 * lifting, sampling, cost and systems, in that order.
 */
@NullMarked
package org.exactsdp.internal.homotopy;

import org.jspecify.annotations.NullMarked;
