/**
 * The fibres of a family modulo a prime, and their limit from samples: the paper's CUT without the
 * curve.
 */
@NullMarked
package org.exactsdp.internal.homotopy.sampling;

import org.jspecify.annotations.NullMarked;
