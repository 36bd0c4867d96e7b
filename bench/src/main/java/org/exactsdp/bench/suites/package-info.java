/**
 * The JMH suites, from single kernels to whole solves. {@link org.exactsdp.bench.suites.Suite}
 * groups them, and the {@code bench} command runs them.
 */
@NullMarked
package org.exactsdp.bench.suites;

import org.jspecify.annotations.NullMarked;
