/**
 * Dense linear algebra over a number field without fractions: elimination modulo one prime, Dixon's
 * lifting, and products of cleared vectors. The prime only proposes; every vector that leaves this
 * package has been checked against its equations.
 */
@NullMarked
package org.exactsdp.internal.exact.lifting;

import org.jspecify.annotations.NullMarked;
