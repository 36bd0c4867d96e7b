/** The inner loops, in lanes and in a scalar twin. A profile of a large solve should land here. */
@NullMarked
package org.exactsdp.internal.modular.kernels;

import org.jspecify.annotations.NullMarked;
