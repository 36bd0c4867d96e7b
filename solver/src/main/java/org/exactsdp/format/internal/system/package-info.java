/** The critical equations of a program, for general solvers of polynomial systems. */
@NullMarked
package org.exactsdp.format.internal.system;

import org.jspecify.annotations.NullMarked;
