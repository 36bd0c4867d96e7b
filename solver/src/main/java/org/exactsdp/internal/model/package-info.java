/**
 * What a {@link org.exactsdp.Model} computes with: exact numbers, sparse matrices of complex affine
 * functions, and their assembly into a real program over the least field.
 */
@NullMarked
package org.exactsdp.internal.model;

import org.jspecify.annotations.NullMarked;
