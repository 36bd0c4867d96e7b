/** What the names of a text stand for as it is read, and which of them look like slips. */
@NullMarked
package org.exactsdp.format.internal.scope;

import org.jspecify.annotations.NullMarked;
