package org.exactsdp.internal.verify;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.exact.real.RealRoots;
import org.exactsdp.internal.exact.real.ZeroTest;
import org.exactsdp.internal.modular.polynomials.Factoring;
import org.exactsdp.internal.run.Run;

/** Checks that algebraic numbers and points are what their types promise. */
public final class WellFormedness {
  private final boolean trustRoots;
  private final Run run;
  private final Set<List<BigInteger>> irreducible = new HashSet<>();
  private final Set<AlgebraicNumber> isolated = new HashSet<>();

  /** With {@code trustRoots}, polynomials are taken to be minimal and intervals to isolate. */
  public WellFormedness(boolean trustRoots, Run run) {
    this.trustRoots = trustRoots;
    this.run = run;
  }

  public AlgebraicPoint point(AlgebraicPoint point, int size, String name) {
    int count = point.coordinates().size();
    Rejection.unless(count == size, name + " has " + count + " coordinates, not " + size);
    number(new AlgebraicNumber(point.q(), point.interval()), name);
    Rejection.unless(
        !ZeroTest.vanish(point.q(), List.of(point.q0()), run), name + " has the denominator 0");
    return point;
  }

  public void number(AlgebraicNumber number, String name) {
    if (trustRoots || !isolated.add(number)) {
      return;
    }
    List<BigInteger> q = number.minpoly();
    if (irreducible.add(q)) {
      String subject = "the polynomial of " + name;
      Rejection.unless(q.size() > 1, subject + " is constant");
      Rejection.unless(
          q.get(q.size() - 1).signum() > 0, subject + " has no positive leading coefficient");
      Rejection.unless(
          IntegerPolynomials.content(q).equals(BigInteger.ONE), subject + " is not primitive");
      Rejection.unless(q.size() == 2 || Factoring.isIrreducible(q, run), subject + " is reducible");
    }
    int roots = RealRoots.isolate(q, number.interval(), run).size();
    Rejection.unless(roots == 1, "the interval of " + name + " holds " + roots + " roots, not 1");
  }
}
