/** Races of whole processes: ours against the peers, and against each other. */
@NullMarked
package org.exactsdp.bench.race;

import org.jspecify.annotations.NullMarked;
