/**
 * Finds a program's symmetry from its data, with no group given, and restricts the program to what
 * that symmetry fixes. The method is Permenter and Parrilo's, from "Dimension reduction for
 * semidefinite programs via Jordan algebras".
 */
@NullMarked
package org.exactsdp.internal.decision.symmetry;

import org.jspecify.annotations.NullMarked;
