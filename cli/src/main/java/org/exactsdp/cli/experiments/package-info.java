/** The commands that generate, measure, tabulate and plot. */
@NullMarked
package org.exactsdp.cli.experiments;

import org.jspecify.annotations.NullMarked;
