/**
 * The algebraic degree of a program, and from it a forecast of what its critical equations cost.
 */
@NullMarked
package org.exactsdp.internal.homotopy.cost;

import org.jspecify.annotations.NullMarked;
