/** The SDPA formats, sparse and dense. */
@NullMarked
package org.exactsdp.format.internal.sdpa;

import org.jspecify.annotations.NullMarked;
