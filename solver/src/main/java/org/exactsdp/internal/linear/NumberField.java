package org.exactsdp.internal.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Interval;
import org.exactsdp.Rational;

/**
 * Q[t] / q, whose elements are lists of as many coefficients as the degree, the constant first.
 *
 * @param q irreducible
 */
public record NumberField(List<BigInteger> q) {
  public int degree() {
    return q.size() - 1;
  }

  /** Returns the element that a polynomial stands for. */
  public List<Rational> reduce(List<BigInteger> polynomial) {
    List<Rational> element = Vectors.zero(degree());
    for (int k = polynomial.size() - 1; k >= 0; k--) {
      element = timesGenerator(element);
      element.set(0, element.get(0).add(Rational.of(polynomial.get(k))));
    }
    return element;
  }

  /** Returns the element times 1, t, t^2 and so on: the columns of its multiplication matrix. */
  public List<List<Rational>> multiples(List<Rational> element) {
    List<List<Rational>> multiples = new ArrayList<>(List.of(element));
    while (multiples.size() < degree()) {
      multiples.add(timesGenerator(multiples.get(multiples.size() - 1)));
    }
    return multiples;
  }

  /** Returns the point whose coordinates are the later elements, each over the first. */
  public AlgebraicPoint point(List<List<Rational>> elements, Interval interval) {
    BigInteger common = Vectors.commonDenominator(elements.stream().flatMap(List::stream).toList());
    List<List<BigInteger>> numerators = new ArrayList<>();
    for (List<Rational> element : elements) {
      int length = element.size();
      while (length > 0 && element.get(length - 1).isZero()) {
        length--;
      }
      numerators.add(List.of(Vectors.cleared(element.subList(0, length), common)));
    }
    return new AlgebraicPoint(
        q, numerators.get(0), numerators.subList(1, numerators.size()), interval);
  }

  private List<Rational> timesGenerator(List<Rational> element) {
    Rational overflow = element.get(degree() - 1).divide(Rational.of(q.get(degree())));
    List<Rational> shifted = Vectors.prepend(Rational.ZERO, element.subList(0, degree() - 1));
    return Vectors.plus(shifted, overflow.negate(), Vectors.of(q.toArray(new BigInteger[0])));
  }
}
