/**
 * Experiments that end in a table: the paper's bounds, sweeps of measured degrees, and races of
 * whole processes.
 */
@NullMarked
package org.exactsdp.bench.experiment;

import org.jspecify.annotations.NullMarked;
