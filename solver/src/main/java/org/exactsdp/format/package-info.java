/** Readers and writers of programs and of results. Every number passes through exactly. */
@NullMarked
package org.exactsdp.format;

import org.jspecify.annotations.NullMarked;
