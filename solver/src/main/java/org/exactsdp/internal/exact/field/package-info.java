/** Real number fields, their elements, and the maps between them. */
@NullMarked
package org.exactsdp.internal.exact.field;

import org.jspecify.annotations.NullMarked;
