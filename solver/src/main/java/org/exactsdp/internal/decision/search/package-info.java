/**
 * Finds the points, directions and multipliers that the procedure asks for: by inspection, by
 * digits, by the critical equations, and at last by the homotopy.
 */
@NullMarked
package org.exactsdp.internal.decision.search;

import org.jspecify.annotations.NullMarked;
