/**
 * The one decision procedure: primal faces, dual faces, the core, attainment. {@code
 * DecisionProcedure} lists the steps. The paper's own route, with no floating point, starts at
 * {@code HomotopyMethod}.
 */
@NullMarked
package org.exactsdp.internal.decision;

import org.jspecify.annotations.NullMarked;
