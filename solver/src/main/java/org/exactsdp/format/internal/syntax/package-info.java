/**
 * The one expression language of programs and polynomials, from text to a tree. It takes the
 * spellings of other systems, and refuses by name those that it would read differently.
 */
@NullMarked
package org.exactsdp.format.internal.syntax;

import org.jspecify.annotations.NullMarked;
