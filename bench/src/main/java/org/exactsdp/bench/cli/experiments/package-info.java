/** The commands that generate, measure, tabulate and plot. */
@NullMarked
package org.exactsdp.bench.cli.experiments;

import org.jspecify.annotations.NullMarked;
