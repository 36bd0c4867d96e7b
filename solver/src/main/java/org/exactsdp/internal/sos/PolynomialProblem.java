package org.exactsdp.internal.sos;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;

/**
 * A polynomial, and the set on which its sign is in question. All coefficients are in one field.
 *
 * @param variables the names, in the order of a monomial's exponents
 * @param f the polynomial; of a relation, the larger side less the smaller
 * @param claim what is said of f
 * @param inequalities each g with g >= 0 on the set, the strict ones included
 * @param strict each g with g > 0 on the set
 * @param equations each h with h = 0 on the set
 */
public record PolynomialProblem(
    List<String> variables,
    Polynomial f,
    Claim claim,
    List<Polynomial> inequalities,
    Set<Polynomial> strict,
    List<Polynomial> equations) {
  /** A bare polynomial claims nothing. A relation claims a sign on the whole set. */
  public enum Claim {
    NONE,
    NONNEGATIVE,
    POSITIVE
  }

  /** Takes a bare polynomial on a closed set. */
  public PolynomialProblem(
      List<String> variables,
      Polynomial f,
      List<Polynomial> inequalities,
      List<Polynomial> equations) {
    this(variables, f, Claim.NONE, inequalities, Set.of(), equations);
  }

  public boolean isConstrained() {
    return !inequalities.isEmpty() || !equations.isEmpty();
  }

  /** Returns the least D for which no polynomial has a degree above 2D. */
  public int leastOrder() {
    return (polynomials().mapToInt(Polynomial::degree).max().orElse(0) + 1) / 2;
  }

  public NumberField field() {
    return polynomials().map(Polynomial::field).reduce(NumberField.RATIONALS, NumberField::with);
  }

  Stream<Polynomial> polynomials() {
    return Stream.of(List.of(f), inequalities, equations).flatMap(List::stream);
  }

  PolynomialProblem over(Extension extension) {
    return new PolynomialProblem(
        variables,
        f.over(extension),
        claim,
        Polynomial.over(extension, inequalities),
        strict.stream().map(g -> g.over(extension)).collect(Collectors.toSet()),
        Polynomial.over(extension, equations));
  }

  Polynomial constant(Scalar value) {
    return Polynomial.constant(value, variables.size());
  }
}
