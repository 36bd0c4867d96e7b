/**
 * Polynomials and sums of squares. {@link org.exactsdp.internal.sos.GramForm} turns the demand for
 * an identity into matrices and equations, for models and for the questions of {@link
 * org.exactsdp.internal.sos.Squares} and {@link org.exactsdp.internal.sos.Inequalities}. Searches
 * only propose: every identity is expanded, and every point evaluated, exactly.
 */
@NullMarked
package org.exactsdp.internal.sos;

import org.jspecify.annotations.NullMarked;
