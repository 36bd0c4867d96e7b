/**
 * What a {@link org.exactsdp.Model} computes with: exact numbers, sparse matrices of complex affine
 * functions, products and polynomials as further terms of those, the cones of convex functions and
 * of sums of squares, and their assembly into a real program over the least field. {@link
 * org.exactsdp.internal.model.ModelParts} lists the parts from the bottom up.
 */
@NullMarked
package org.exactsdp.internal.model;

import org.jspecify.annotations.NullMarked;
