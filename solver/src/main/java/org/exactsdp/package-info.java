/**
 * The public API: build a {@link org.exactsdp.Program}, solve it exactly, read the {@link
 * org.exactsdp.Solution}. Packages named {@code internal} may change in any release.
 */
@NullMarked
package org.exactsdp;

import org.jspecify.annotations.NullMarked;
