/**
 * What the statements of a program mean: runs them against a {@link org.exactsdp.Model}, and looks
 * for names that are more likely slips than variables.
 */
@NullMarked
package org.exactsdp.format.internal.lmi;

import org.jspecify.annotations.NullMarked;
