/**
 * The steps of rounding by kernels: the spans that an estimate's matrices show, the exact faces
 * that those stand for, and a short point inside each face.
 */
@NullMarked
package org.exactsdp.internal.rounding.faces;

import org.jspecify.annotations.NullMarked;
