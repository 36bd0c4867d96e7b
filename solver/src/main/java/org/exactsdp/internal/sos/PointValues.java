package org.exactsdp.internal.sos;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.run.Run;

/**
 * A question's polynomials at a point, exactly. The point keeps its common denominator where it
 * can, since dividing by that makes numbers longer by a factor of the field's degree.
 */
final class PointValues {
  private final PolynomialProblem question;
  private final List<Scalar> numerators;
  private final Scalar denominator;
  private final Map<Monomial, Scalar> products = new HashMap<>();
  private final Run run;

  PointValues(PolynomialProblem asked, AlgebraicPoint point, Run run) {
    this.run = run;
    if (point.degree() > 1 && asked.field().isRationals()) {
      NumberField field = NumberField.of(new AlgebraicNumber(point.q(), point.interval()));
      question = asked;
      numerators = point.coordinates().stream().map(c -> field.element(c, BigInteger.ONE)).toList();
      denominator = field.element(point.q0(), BigInteger.ONE);
    } else {
      Fields.Adjoined x = Fields.adjoin(asked.field(), point, run);
      question = asked.over(x.extension());
      numerators = x.values();
      denominator = Scalar.ONE;
    }
  }

  boolean isInSet() {
    return question.inequalities().stream()
            .allMatch(g -> sign(g) >= (question.strict().contains(g) ? 1 : 0))
        && question.equations().stream().allMatch(h -> sign(h) == 0);
  }

  /** Tells whether f is negative, or 0 though claimed positive, at a point of the set. */
  boolean isCounterexample() {
    return isInSet()
        && sign(question.f()) < (question.claim() == PolynomialProblem.Claim.POSITIVE ? 1 : 0);
  }

  boolean attains(AlgebraicNumber value) {
    if (!isInSet()) {
      return false;
    }
    Scalar top = cleared(question.f());
    Scalar bottom = Scalar.ONE;
    for (int k = 0; k < question.f().degree(); k++) {
      bottom = bottom.multiply(denominator);
    }
    NumberField field = top.field().with(bottom.field());
    boolean generates = !field.isRationals() && top.equals(field.generator().multiply(bottom));
    return generates
        ? Reals.compare(field.root(), value) == 0
        : Fields.isEqual(top.divide(bottom), value);
  }

  private int sign(Polynomial p) {
    return cleared(p).signum() * (p.degree() % 2 == 0 ? 1 : denominator.signum());
  }

  /** Returns the value times the denominator to the polynomial's degree, by Horner's rule. */
  private Scalar cleared(Polynomial p) {
    Scalar[] byDegree = new Scalar[p.degree() + 1];
    Arrays.fill(byDegree, Scalar.ZERO);
    p.terms()
        .forEach((u, c) -> byDegree[u.degree()] = byDegree[u.degree()].add(product(u).multiply(c)));
    return Stream.of(byDegree)
        .reduce(Scalar.ZERO, (sum, next) -> sum.multiply(denominator).add(next));
  }

  private Scalar product(Monomial u) {
    Scalar known = u.degree() == 0 ? Scalar.ONE : products.get(u);
    if (known == null) {
      run.checkAlive();
      int i = u.firstVariable();
      known = product(u.over(Monomial.variable(i, numerators.size()))).multiply(numerators.get(i));
      products.put(u, known);
    }
    return known;
  }
}
