package org.exactsdp;

import java.util.List;
import java.util.Optional;

/**
 * What a point and a value of a {@link Model}'s program mean in the terms of its author.
 *
 * @param polynomials the unknown polynomials, in the order of their making
 * @param sumsOfSquares the constraints that ask for a sum of squares
 * @param logarithmFactor present if the objective is made of logarithms. The program's value v is
 *     then a geometric mean or its opposite, and the objective as written is this times ln |v|
 */
public record Interpretation(
    List<UnknownPolynomial> polynomials,
    List<SosStatement> sumsOfSquares,
    Optional<Rational> logarithmFactor) {
  /** That of a program which says all by itself. */
  public static final Interpretation NONE =
      new Interpretation(List.of(), List.of(), Optional.empty());

  /** Copies the lists. */
  public Interpretation {
    polynomials = List.copyOf(polynomials);
    sumsOfSquares = List.copyOf(sumsOfSquares);
  }
}
