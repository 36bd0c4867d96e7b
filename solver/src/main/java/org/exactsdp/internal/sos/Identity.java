package org.exactsdp.internal.sos;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Rational;
import org.exactsdp.internal.integer.IntegerPolynomials;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.real.RealPoint;
import org.exactsdp.internal.real.ZeroTest;
import org.exactsdp.internal.run.Run;

/**
 * The identity f - bound = sum of weight square^2, with positive weights. Every polynomial here has
 * the root of the field as its first variable, and then those of f.
 *
 * @param field the root; empty if everything is rational
 * @param root its name: alpha, unless f has a variable of that name
 * @param bound 0, unless a lower bound was asked for
 */
public record Identity(
    Optional<AlgebraicNumber> field, String root, Polynomial bound, List<Term> terms) {
  /** One term, weight square^2. */
  public record Term(Polynomial weight, Polynomial square) {}

  /** Expands the squares, and returns the identity only if it holds exactly. */
  static Identity checked(
      Polynomial f, FieldElement bound, List<Square> squares, AlgebraicNumber root, Run run) {
    Monomial one = Monomial.one(f.variables().size());
    List<FieldElement> weights = new ArrayList<>();
    squares.forEach(square -> weights.add(square.weight()));
    requirePositive(weights, root, run);

    List<Rational> fractions = new ArrayList<>(f.terms().values());
    fractions.add(new Rational(BigInteger.ONE, bound.denominator()));
    weights.forEach(weight -> fractions.add(new Rational(BigInteger.ONE, weight.denominator())));
    BigInteger common = Vectors.commonDenominator(fractions);
    Map<Monomial, List<BigInteger>> excess = new HashMap<>();
    f.terms()
        .forEach((u, c) -> excess.put(u, List.of(Vectors.cleared(List.of(c.negate()), common))));
    excess.merge(one, cleared(bound, common), IntegerPolynomials::add);
    for (Square square : squares) {
      run.checkAlive();
      List<BigInteger> weight = cleared(square.weight(), common);
      expand(square)
          .forEach(
              (u, c) ->
                  excess.merge(u, IntegerPolynomials.multiply(weight, c), IntegerPolynomials::add));
    }
    if (!ZeroTest.vanish(root.minpoly(), List.copyOf(excess.values()), run)) {
      throw new CheckFailedException("the squares do not add up to the polynomial");
    }

    List<String> names = new ArrayList<>(f.variables());
    String name = "alpha";
    for (int k = 1; names.contains(name); k++) {
      name = "alpha" + k;
    }
    names.add(0, name);
    List<Term> terms = new ArrayList<>();
    for (Square square : squares) {
      Map<Monomial, List<Rational>> coefficients = new HashMap<>();
      square
          .coefficients()
          .forEach((u, c) -> coefficients.put(u, Vectors.of(c.toArray(new BigInteger[0]))));
      Polynomial weight = inRoot(Map.of(one, square.weight().coefficients()), names);
      terms.add(new Term(weight, inRoot(coefficients, names)));
    }
    return new Identity(
        root.degree() == 1 ? Optional.empty() : Optional.of(root),
        name,
        inRoot(Map.of(one, bound.coefficients()), names),
        terms);
  }

  private static void requirePositive(List<FieldElement> weights, AlgebraicNumber root, Run run) {
    List<List<BigInteger>> numerators = new ArrayList<>();
    weights.forEach(weight -> numerators.add(weight.numerator()));
    RealPoint point =
        new RealPoint(
            new AlgebraicPoint(
                root.minpoly(), List.of(BigInteger.ONE), numerators, root.interval()),
            run);
    for (int k = 0; k < weights.size(); k++) {
      if (point.sign(Vectors.unit(weights.size() + 1, k + 1))
          != weights.get(k).denominator().signum()) {
        throw new CheckFailedException("the weight of a square is not positive");
      }
    }
  }

  private static Map<Monomial, List<BigInteger>> expand(Square square) {
    Map<Monomial, List<BigInteger>> product = new HashMap<>();
    for (Map.Entry<Monomial, List<BigInteger>> a : square.coefficients().entrySet()) {
      for (Map.Entry<Monomial, List<BigInteger>> b : square.coefficients().entrySet()) {
        List<BigInteger> term = IntegerPolynomials.multiply(a.getValue(), b.getValue());
        product.merge(a.getKey().times(b.getKey()), term, IntegerPolynomials::add);
      }
    }
    return product;
  }

  private static List<BigInteger> cleared(FieldElement element, BigInteger multiple) {
    return IntegerPolynomials.scale(element.numerator(), multiple.divide(element.denominator()));
  }

  private static Polynomial inRoot(Map<Monomial, List<Rational>> coefficients, List<String> names) {
    Map<Monomial, Rational> terms = new HashMap<>();
    coefficients.forEach(
        (u, powers) -> {
          for (int k = 0; k < powers.size(); k++) {
            List<Integer> exponents = new ArrayList<>(u.exponents());
            exponents.add(0, k);
            terms.put(new Monomial(exponents), powers.get(k));
          }
        });
    return new Polynomial(names, terms);
  }
}
