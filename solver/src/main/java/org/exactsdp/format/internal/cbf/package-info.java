/** The Conic Benchmark Format. */
@NullMarked
package org.exactsdp.format.internal.cbf;

import org.jspecify.annotations.NullMarked;
