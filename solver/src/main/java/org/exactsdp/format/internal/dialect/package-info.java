/** Which language a text is in, and the one table of what that changes. */
@NullMarked
package org.exactsdp.format.internal.dialect;

import org.jspecify.annotations.NullMarked;
