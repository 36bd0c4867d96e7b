/** The one evaluation of a tree, which builds a model. */
@NullMarked
package org.exactsdp.format.internal.lmi;

import org.jspecify.annotations.NullMarked;
