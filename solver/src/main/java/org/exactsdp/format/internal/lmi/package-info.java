/** What the statements of a program mean: runs them against a {@link org.exactsdp.Model}. */
@NullMarked
package org.exactsdp.format.internal.lmi;

import org.jspecify.annotations.NullMarked;
