/** Figures from the experiments' tables, drawn with XChart so that they read in grey too. */
@NullMarked
package org.exactsdp.bench.plot;

import org.jspecify.annotations.NullMarked;
