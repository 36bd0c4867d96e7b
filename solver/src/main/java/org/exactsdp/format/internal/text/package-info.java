/** What the readers share: decoding, exact numbers, limits on input, and messages with a line. */
@NullMarked
package org.exactsdp.format.internal.text;

import org.jspecify.annotations.NullMarked;
