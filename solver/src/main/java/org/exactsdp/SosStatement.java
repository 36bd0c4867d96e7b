package org.exactsdp;

/** A constraint that a polynomial, or a symmetric matrix of them, is a sum of squares on a set. */
public interface SosStatement {
  /**
   * Returns its place in {@link Model#statedConstraints}. It stands there as one equation for each
   * monomial, whose multiplier is that monomial's moment.
   */
  int constraint();

  /**
   * Returns the terms that add up to the polynomial at a feasible point of the program. For a
   * matrix, what is squared is a row h such as {@code [x, 1]}, and its square is h'h.
   */
  SquaresResult.Identity identity(AlgebraicPoint point);
}
