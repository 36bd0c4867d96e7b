/** What one solve shares: its options, random choices, threads, clock and checkpoint. */
@NullMarked
package org.exactsdp.internal.run;

import org.jspecify.annotations.NullMarked;
