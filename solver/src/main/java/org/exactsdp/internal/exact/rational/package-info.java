/** Linear algebra over Q, and the standard form that the exact engines solve. */
@NullMarked
package org.exactsdp.internal.exact.rational;

import org.jspecify.annotations.NullMarked;
