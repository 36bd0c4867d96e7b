package org.exactsdp;

import java.util.List;

/**
 * Where the coefficients of an unknown polynomial, or of a matrix of them, are in a point.
 *
 * @param name also that of the {@link VariableGroup} of its coefficients
 * @param monomials such as {@code x^2*y} and {@code 1}, the highest degree first
 * @param places by row, column and monomial: a coordinate of the point, from 0
 */
public record UnknownPolynomial(
    String name, List<String> monomials, List<List<List<Integer>>> places) {
  /** Copies the lists. */
  public UnknownPolynomial {
    monomials = List.copyOf(monomials);
    places =
        places.stream().map(row -> row.stream().<List<Integer>>map(List::copyOf).toList()).toList();
  }
}
