package org.exactsdp.internal.sos;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.SymmetricMatrix;

/**
 * The shape of the demand that a symmetric matrix P of polynomials be S0 + sum of g S + sum of h M,
 * with sums of squares S and any symmetric M. A polynomial is a matrix of one row. A larger one is
 * treated as the quadratic form y'Py, whose variables y follow the others.
 *
 * @param variables the number of a monomial's exponents
 * @param rows the size of P
 * @param support the monomials that may occur in each entry of the lower triangle, row by row
 * @param inequalities each g with g >= 0 on the set, over the same field as the equations
 * @param equations each h with h = 0 on the set
 */
public record SosConstraint(
    int variables,
    int rows,
    List<Set<Monomial>> support,
    List<Polynomial> inequalities,
    List<Polynomial> equations) {
  public boolean isConstrained() {
    return !inequalities.isEmpty() || !equations.isEmpty();
  }

  /** Returns the least D for which no polynomial has a degree above 2D. */
  public int leastOrder() {
    IntStream own = support.stream().flatMap(Set::stream).mapToInt(Monomial::degree);
    IntStream others =
        Stream.concat(inequalities.stream(), equations.stream()).mapToInt(Polynomial::degree);
    return (IntStream.concat(own, others).max().orElse(0) + 1) / 2;
  }

  Set<Monomial> support(int row, int column) {
    return support.get(SymmetricMatrix.index(row, column));
  }

  /** Returns u times the variables y of some rows. */
  Monomial inForm(Monomial u, int... ofRows) {
    if (rows == 1) {
      return u;
    }
    Monomial product = u.resized(variables + rows);
    for (int row : ofRows) {
      product = product.times(Monomial.variable(variables + row, variables + rows));
    }
    return product;
  }

  Polynomial inForm(Polynomial constraint) {
    return rows == 1 ? constraint : constraint.resized(variables + rows);
  }
}
