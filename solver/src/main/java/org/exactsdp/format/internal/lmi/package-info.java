/** Programs as people write them, or paste them from another system. */
@NullMarked
package org.exactsdp.format.internal.lmi;

import org.jspecify.annotations.NullMarked;
