/**
 * DegenerateSDP: the critical points of the perturbed program, their limits as ε goes to 0 (CUT),
 * and the choice of the feasible minimiser. Start at {@link
 * org.exactsdp.internal.homotopy.DegenerateSdp}.
 */
@NullMarked
package org.exactsdp.internal.homotopy;

import org.jspecify.annotations.NullMarked;
