package org.exactsdp.internal.sos;

import java.util.List;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;

/**
 * A polynomial over Q, and the set on which its sign is in question.
 *
 * @param variables the names, in the order of a monomial's exponents
 * @param f the polynomial
 * @param inequalities each g with g >= 0 on the set
 * @param equations each h with h = 0 on the set
 */
public record PolynomialProblem(
    List<String> variables,
    Polynomial f,
    List<Polynomial> inequalities,
    List<Polynomial> equations) {
  public boolean isConstrained() {
    return !inequalities.isEmpty() || !equations.isEmpty();
  }

  /** Returns the least D for which no polynomial has a degree above 2D. */
  public int leastOrder() {
    int degree = f.degree();
    for (List<Polynomial> constraints : List.of(inequalities, equations)) {
      for (Polynomial constraint : constraints) {
        degree = Math.max(degree, constraint.degree());
      }
    }
    return (degree + 1) / 2;
  }

  Polynomial constant(Scalar value) {
    return Polynomial.constant(value, variables.size());
  }

  /** Returns what a sum of squares may be multiplied by: 1, then each g. */
  List<Polynomial> factors() {
    return Stream.concat(Stream.of(constant(Scalar.ONE)), inequalities.stream()).toList();
  }

  /** Tells whether a point is in the set. */
  boolean admits(List<Scalar> x, Run run) {
    return inequalities.stream().allMatch(g -> g.at(x, run).signum() >= 0)
        && equations.stream().allMatch(h -> h.at(x, run).isZero());
  }

  boolean isNegativeAt(List<Scalar> x, Run run) {
    return admits(x, run) && f.at(x, run).signum() < 0;
  }

  boolean attains(AlgebraicNumber value, List<Scalar> x, Run run) {
    return admits(x, run) && Fields.isEqual(f.at(x, run), value);
  }
}
