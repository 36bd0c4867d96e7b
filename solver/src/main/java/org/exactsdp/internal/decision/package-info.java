/** Presolve, the short cuts, the four verdicts and their certificates. */
@NullMarked
package org.exactsdp.internal.decision;

import org.jspecify.annotations.NullMarked;
