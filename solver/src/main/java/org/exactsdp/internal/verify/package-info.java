/**
 * Checks verdicts, enclosures and their witnesses in exact arithmetic. Nothing here searches for an
 * answer.
 */
@NullMarked
package org.exactsdp.internal.verify;

import org.jspecify.annotations.NullMarked;
