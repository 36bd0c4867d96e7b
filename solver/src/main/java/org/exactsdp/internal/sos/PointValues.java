package org.exactsdp.internal.sos;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.exact.real.ZeroTest;
import org.exactsdp.internal.modular.identities.Formula;
import org.exactsdp.internal.modular.identities.Ring;
import org.exactsdp.internal.run.Run;

/** Exact tests of a question at a point of any field. */
final class PointValues {
  private final PolynomialProblem question;
  private final List<Scalar> x;
  private final Run run;

  private PointValues(PolynomialProblem asked, AlgebraicPoint point, Run run) {
    Fields.Adjoined both = Fields.adjoin(asked.field(), point, run);
    question = asked.over(both.extension());
    x = both.values();
    this.run = run;
  }

  static boolean isInSet(PolynomialProblem question, AlgebraicPoint point, Run run) {
    return !question.isConstrained() || new PointValues(question, point, run).isInSet();
  }

  /** Tells whether f is negative, or 0 though claimed positive, at a point of the set. */
  static boolean isCounterexample(PolynomialProblem question, AlgebraicPoint point, Run run) {
    PointValues at = new PointValues(question, point, run);
    int least = question.claim() == PolynomialProblem.Claim.POSITIVE ? 1 : 0;
    return at.isInSet() && at.value(at.question.f()).signum() < least;
  }

  /** Tells whether f has a value at a point of the set. */
  static boolean attains(
      PolynomialProblem question, AlgebraicNumber value, AlgebraicPoint point, Run run) {
    if (needsNoDivision(question, value, point)) {
      List<List<BigInteger>> inputs = new ArrayList<>(point.coordinates());
      inputs.add(point.q0());
      inputs.add(List.of(BigInteger.ZERO, BigInteger.ONE));
      return ZeroTest.vanish(point.q(), inputs, new ClearedGap(question.f()), true, run);
    }
    PointValues at = new PointValues(question, point, run);
    return at.isInSet() && Fields.isEqual(at.value(at.question.f()), value);
  }

  /**
   * Tells whether the value is the point's own parameter, so that one identity modulo q decides.
   * Dividing by q0 makes numbers longer by a factor of the degree.
   */
  static boolean needsNoDivision(
      PolynomialProblem question, AlgebraicNumber value, AlgebraicPoint point) {
    return !question.isConstrained()
        && question.field().isRationals()
        && point.degree() > 1
        && point.q().equals(value.minpoly())
        && Reals.compare(new AlgebraicNumber(point.q(), point.interval()), value) == 0;
  }

  private boolean isInSet() {
    return question.inequalities().stream()
            .allMatch(g -> value(g).signum() >= (question.strict().contains(g) ? 1 : 0))
        && question.equations().stream().allMatch(h -> value(h).isZero());
  }

  private Scalar value(Polynomial p) {
    return p.at(x, run);
  }

  /** An integer multiple of (f - t) q0^degree, from the numerators, q0 and t. */
  private record ClearedGap(Polynomial f) implements Formula {
    @Override
    public <T> List<T> apply(Ring<T> ring, List<T> inputs) {
      int n = inputs.size() - 2;
      BigInteger common = Scalar.commonDenominator(f.terms().values());
      Map<Monomial, T> powers =
          new HashMap<>(Map.of(Monomial.one(n), ring.constant(BigInteger.ONE)));
      T sum = ring.multiply(ring.constant(common.negate()), inputs.get(n + 1));
      for (int degree = 0; degree <= f.degree(); degree++) {
        sum = degree == 0 ? sum : ring.multiply(sum, inputs.get(n));
        for (Map.Entry<Monomial, Scalar> term : f.terms().entrySet()) {
          if (term.getKey().degree() == degree) {
            T coefficient = ring.constant(term.getValue().cleared(common));
            sum =
                ring.add(
                    sum, ring.multiply(coefficient, power(term.getKey(), ring, inputs, powers)));
          }
        }
      }
      return List.of(sum);
    }

    private static <T> T power(Monomial u, Ring<T> ring, List<T> inputs, Map<Monomial, T> known) {
      T power = known.get(u);
      if (power == null) {
        int i = u.firstVariable();
        Monomial lower = u.over(Monomial.variable(i, u.exponents().size()));
        power = ring.multiply(power(lower, ring, inputs, known), inputs.get(i));
        known.put(u, power);
      }
      return power;
    }
  }
}
