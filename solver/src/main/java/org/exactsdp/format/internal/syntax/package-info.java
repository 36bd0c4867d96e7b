/** Tokens to a tree, and what the tree as a whole says before anything is evaluated. */
@NullMarked
package org.exactsdp.format.internal.syntax;

import org.jspecify.annotations.NullMarked;
