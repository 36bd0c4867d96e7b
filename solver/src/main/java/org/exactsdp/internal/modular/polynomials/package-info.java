/** Polynomials in one variable modulo a prime, and what they tell of factors over Z. */
@NullMarked
package org.exactsdp.internal.modular.polynomials;

import org.jspecify.annotations.NullMarked;
