/**
 * Dense matrices of floating-point numbers of any length, with fast products and Cholesky factors.
 * They steer searches and decide nothing. Results depend neither on the threads nor on the kernels.
 */
@NullMarked
package org.exactsdp.internal.floating;

import org.jspecify.annotations.NullMarked;
