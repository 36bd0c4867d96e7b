/** Rational vectors from their images modulo as many primes as they turn out to need. */
@NullMarked
package org.exactsdp.internal.modular.reconstruction;

import org.jspecify.annotations.NullMarked;
