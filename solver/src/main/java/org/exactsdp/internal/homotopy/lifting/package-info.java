/**
 * The paper's own route: the Lagrange system in each chart, ODP by Newton's iteration, UNION and
 * CUT. The curve that it bounds is built from these too.
 */
@NullMarked
package org.exactsdp.internal.homotopy.lifting;

import org.jspecify.annotations.NullMarked;
