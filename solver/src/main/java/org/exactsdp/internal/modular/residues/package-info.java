/**
 * Integers to residues and back, as matrix products. {@link
 * org.exactsdp.internal.modular.residues.Residues} and {@link
 * org.exactsdp.internal.modular.residues.ChineseRemainder} choose the method by size.
 */
@NullMarked
package org.exactsdp.internal.modular.residues;

import org.jspecify.annotations.NullMarked;
