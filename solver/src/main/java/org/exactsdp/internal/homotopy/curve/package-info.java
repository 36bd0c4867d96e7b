/**
 * The homotopy curve of one rank as an object of study: its degrees, and its parametrization, plane
 * equation and limit points over Q.
 */
@NullMarked
package org.exactsdp.internal.homotopy.curve;

import org.jspecify.annotations.NullMarked;
