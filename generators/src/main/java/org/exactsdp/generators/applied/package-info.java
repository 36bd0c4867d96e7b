/**
 * Large structured programs from applications, most with a value known in closed form. Start at
 * {@link org.exactsdp.generators.applied.AppliedFamily}.
 */
@NullMarked
package org.exactsdp.generators.applied;

import org.jspecify.annotations.NullMarked;
