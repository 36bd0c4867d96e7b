package org.exactsdp.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.sos.Monomial;

/** The linear maps on polynomials. Each acts on a matrix entry by entry. */
public final class PolynomialCalculus {
  private final AlgebraicArithmetic numbers;
  private final Polynomials polynomials;
  private final Products products;

  PolynomialCalculus(AlgebraicArithmetic numbers, Polynomials polynomials, Products products) {
    this.numbers = numbers;
    this.polynomials = polynomials;
    this.products = products;
  }

  public AffineMatrix derivative(AffineMatrix matrix, AffineMatrix indeterminate) {
    int x = only(indeterminate);
    return matrix.map(entry -> derivative(entry, x), numbers);
  }

  private Affine derivative(Affine polynomial, int x) {
    return termByTerm(
        polynomial,
        (u, c) ->
            u.get(x) == 0
                ? Affine.ZERO
                : polynomials.of(u.over(monomial(x)), c.times(Scalar.of(u.get(x)), numbers)));
  }

  /** Returns a row for each entry of a vector, and a column for each indeterminate. */
  public AffineMatrix jacobian(AffineMatrix vector, AffineMatrix indeterminates) {
    if (!vector.isVector()) {
      throw new IllegalArgumentException(
          "a Jacobian is taken of a vector, not of a matrix that is "
              + vector.size()
              + "; diff takes the derivative of each entry");
    }
    List<Integer> xs = polynomials.indeterminatesIn(indeterminates);
    AffineMatrix.Builder jacobian =
        new AffineMatrix.Builder((long) vector.rows() * vector.columns(), xs.size(), numbers);
    vector.forEach(
        (row, column, entry) -> {
          for (int k = 0; k < xs.size(); k++) {
            jacobian.add(row + column, k, derivative(entry, xs.get(k)));
          }
        });
    return jacobian.build();
  }

  /** Replaces some indeterminates all at once. */
  public AffineMatrix substitute(
      AffineMatrix matrix, AffineMatrix indeterminates, AffineMatrix values) {
    List<Integer> xs = polynomials.indeterminatesIn(indeterminates);
    if ((long) values.rows() * values.columns() != xs.size()) {
      throw MatrixArithmetic.misfit(indeterminates, values, "each indeterminate needs one value");
    }
    List<List<Affine>> powers = new ArrayList<>();
    values.entries().forEach(value -> powers.add(new ArrayList<>(List.of(Affine.ONE, value))));
    return matrix.map(entry -> termByTerm(entry, (u, c) -> substitute(u, c, xs, powers)), numbers);
  }

  private Affine substitute(
      Monomial monomial, Affine coefficient, List<Integer> xs, List<List<Affine>> powers) {
    List<Integer> rest = new ArrayList<>(monomial.exponents());
    Affine value = Affine.ONE;
    for (int k = 0; k < xs.size(); k++) {
      int exponent = rest.set(xs.get(k), 0);
      List<Affine> own = powers.get(k);
      while (own.size() <= exponent) {
        own.add(products.times(own.get(own.size() - 1), own.get(1)));
      }
      value = products.times(value, own.get(exponent));
    }
    return products.times(value, polynomials.of(new Monomial(rest), coefficient));
  }

  public AffineMatrix integral(
      AffineMatrix matrix, AffineMatrix indeterminate, AffineMatrix from, AffineMatrix to) {
    int x = only(indeterminate);
    AffineMatrix primitive =
        matrix.map(
            entry ->
                termByTerm(
                    entry,
                    (u, c) ->
                        polynomials.of(
                            u.times(monomial(x)),
                            c.times(Scalar.of(u.get(x) + 1L).inverse(), numbers))),
            numbers);
    AffineMatrix.Builder difference =
        new AffineMatrix.Builder(matrix.rows(), matrix.columns(), numbers);
    substitute(primitive, indeterminate, to).forEach(difference::add);
    substitute(primitive, indeterminate, from)
        .forEach((row, column, entry) -> difference.add(row, column, entry.negate()));
    return difference.build();
  }

  /** Takes one monomial's coefficient in each entry, or several monomials' in one polynomial. */
  public AffineMatrix coefficient(AffineMatrix matrix, AffineMatrix monomials) {
    if (!matrix.isScalar() && !monomials.isScalar()) {
      throw MatrixArithmetic.misfit(matrix, monomials, "take one polynomial, or one monomial");
    }
    List<Monomial> wanted =
        polynomials.monomialsIn(
            monomials, "a coefficient is that of a monomial in indeterminates, such as x^2*y or 1");
    Map<Affine, Map<Monomial, Affine>> expanded = new HashMap<>();
    List<Affine> found = new ArrayList<>();
    for (Affine entry : matrix.entries()) {
      Map<Monomial, Affine> all = expanded.computeIfAbsent(entry, polynomials::coefficients);
      wanted.forEach(u -> found.add(all.getOrDefault(u, Affine.ZERO)));
    }
    AffineMatrix shape = matrix.isScalar() ? monomials : matrix;
    return AffineMatrix.column(found, numbers).reshape(shape.rows(), shape.columns());
  }

  private Affine termByTerm(Affine polynomial, BiFunction<Monomial, Affine, Affine> image) {
    List<Affine> sum = new ArrayList<>();
    polynomials.coefficients(polynomial).forEach((u, c) -> sum.add(image.apply(u, c)));
    return Affine.sum(sum, numbers);
  }

  private Monomial monomial(int x) {
    return Monomial.variable(x, polynomials.names().size());
  }

  private int only(AffineMatrix indeterminate) {
    if (!indeterminate.isScalar()) {
      throw new IllegalArgumentException(
          "one indeterminate is needed here; jacobian takes several");
    }
    return polynomials.indeterminatesIn(indeterminate).get(0);
  }
}
