/** Experiments that end in a table: the paper's bounds and sweeps of measured degrees. */
@NullMarked
package org.exactsdp.bench.experiment;

import org.jspecify.annotations.NullMarked;
