/** Exact simplifications of a program, each with the way to carry an answer back. */
@NullMarked
package org.exactsdp.internal.decision.presolve;

import org.jspecify.annotations.NullMarked;
