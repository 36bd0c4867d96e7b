/** What the names of a text stand for as it is evaluated, and which of them look like mistakes. */
@NullMarked
package org.exactsdp.format.internal.scope;

import org.jspecify.annotations.NullMarked;
