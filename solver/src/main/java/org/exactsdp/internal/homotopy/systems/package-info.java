/**
 * The critical equations as a module for the modular solver: over Q or a number field, with what is
 * known of ranks, cones and optimal faces.
 */
@NullMarked
package org.exactsdp.internal.homotopy.systems;

import org.jspecify.annotations.NullMarked;
