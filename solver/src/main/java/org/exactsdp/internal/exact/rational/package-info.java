/**
 * Small rational programs as dense lists of coefficients, which is how the algebraic routes take
 * them.
 */
@NullMarked
package org.exactsdp.internal.exact.rational;

import org.jspecify.annotations.NullMarked;
