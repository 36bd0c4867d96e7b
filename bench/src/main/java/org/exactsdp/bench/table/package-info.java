/** Tables of results: their columns, and their forms as CSV, text and LaTeX. */
@NullMarked
package org.exactsdp.bench.table;

import org.jspecify.annotations.NullMarked;
