/**
 * Explains a verdict in terms of the constraints as they were stated: a multiplier for each, or a
 * set of them that clash.
 */
@NullMarked
package org.exactsdp.internal.explanation;

import org.jspecify.annotations.NullMarked;
