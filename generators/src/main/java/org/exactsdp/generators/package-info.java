/**
 * Seeded families of programs with known answers: random, degenerate and sums of squares. Start at
 * {@link org.exactsdp.generators.Family}. The same parameters give the same program on every JDK.
 */
@NullMarked
package org.exactsdp.generators;

import org.jspecify.annotations.NullMarked;
