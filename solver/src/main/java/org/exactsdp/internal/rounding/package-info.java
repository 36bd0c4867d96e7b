/** From the digits of the central path to exact points and multipliers, each checked exactly. */
@NullMarked
package org.exactsdp.internal.rounding;

import org.jspecify.annotations.NullMarked;
