/**
 * Long convolutions of short integers by Fourier transforms in doubles. Their rounding errors are
 * kept small by estimate and not by proof, so what they compute is a candidate for an exact check.
 */
@NullMarked
package org.exactsdp.internal.floating.fourier;

import org.jspecify.annotations.NullMarked;
