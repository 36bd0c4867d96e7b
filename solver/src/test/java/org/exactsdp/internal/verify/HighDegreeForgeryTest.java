package org.exactsdp.internal.verify;

import static org.exactsdp.internal.verify.Claims.assertEnds;
import static org.exactsdp.internal.verify.Claims.assertRejected;
import static org.exactsdp.internal.verify.Claims.check;
import static org.exactsdp.internal.verify.Claims.dual;
import static org.exactsdp.internal.verify.Claims.number;
import static org.exactsdp.internal.verify.Claims.optimal;
import static org.exactsdp.internal.verify.Claims.vector;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Approach;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.Unattainment;
import org.exactsdp.Verification;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** False claims for the check that never divides, which fractions over a seventh root reach. */
class HighDegreeForgeryTest {
  private static final String DISC = "minimize x; [[1, x], [x, 1]] >= 0; y == 3";

  private static List<BigInteger> monomial(long coefficient, int power) {
    List<BigInteger> p = new ArrayList<>(Collections.nCopies(power, BigInteger.ZERO));
    p.add(BigInteger.valueOf(coefficient));
    return p;
  }

  private static AlgebraicNumber seventhRoot(long radicand) {
    List<BigInteger> q = monomial(1, 7);
    q.set(0, BigInteger.valueOf(-radicand));
    return new AlgebraicNumber(q, new Interval(Rational.ONE, Rational.of(2)));
  }

  private static AlgebraicPoint over(long radicand, List<List<BigInteger>> numerators) {
    AlgebraicNumber t = seventhRoot(radicand);
    return new AlgebraicPoint(t.minpoly(), monomial(2, 1), numerators, t.interval());
  }

  /** Returns the halves of these integers, as k t / 2 t. */
  private static AlgebraicPoint halves(long radicand, long... entries) {
    return over(radicand, Arrays.stream(entries).mapToObj(k -> monomial(k, 1)).toList());
  }

  private static Solution uncertified(AlgebraicNumber value, AlgebraicPoint x, Integer... ranks) {
    return new Solution.Optimal(value, x, List.of(ranks), Optional.empty(), 1);
  }

  @ParameterizedTest
  @ValueSource(longs = {2, 3})
  void eachConditionOnAPairIsCheckedOverOneRootOrTwo(long other) {
    AlgebraicPoint x = halves(2, -2, 6);
    AlgebraicPoint z = halves(other, 1, 1, 1);
    assertEnds(
        Verification.Outcome.PROVED, "ranks are those", check(DISC, optimal(number(-1), x, z, 1)));
    assertRejected("ranks", DISC, optimal(number(-1), x, z, 2));
    assertRejected("not the value", DISC, optimal(number(-2), x, z, 1));
    assertRejected("constraint 2", DISC, optimal(number(-1), halves(2, -2, 4), z, 1));
    assertRejected("dual equations", DISC, optimal(number(-1), x, halves(other, 2, 2, 2), 1));
    assertRejected(
        other == 2 ? "not complementary" : "bound",
        DISC,
        optimal(number(0), halves(2, 0, 6), z, 2));
    assertRejected(
        "not positive semidefinite",
        DISC,
        optimal(number(1), halves(2, 2, 6), halves(other, -1, 1, -1), 1));
  }

  @Test
  void aShortMultiplierMustBeComplementary() {
    long[] z = new long[19];
    z[0] = 1;
    z[1] = -1;
    z[18] = 1;
    // The variables are x, y and the bound on the norm, whose first entry is 1 wherever y is 0.
    String text = "variables x, y; minimize norm([y + 1; x*ones(16, 1)]); y == 0";
    assertEnds(
        Verification.Outcome.PROVED,
        "ranks are those",
        check(text, optimal(number(1), halves(2, 0, 0, 2), halves(2, z))));
    assertRejected("not complementary", text, optimal(number(2), halves(2, 0, 0, 4), halves(2, z)));
  }

  @Test
  void aValueMustBeARootOfItsPolynomialAndNotJustLieInItsInterval() {
    String text = "minimize x; x >= 0";
    for (int power = 1; power <= 2; power++) {
      AlgebraicPoint x = over(2, List.of(monomial(2, power + 1)));
      assertEnds(
          Verification.Outcome.UNPROVED,
          "that no point is better",
          check(text, uncertified(seventhRoot(2L * power), x)));
      assertRejected("not the value", text, uncertified(seventhRoot(6 - 2L * power), x));
    }
    AlgebraicNumber one =
        new AlgebraicNumber(number(1).minpoly(), new Interval(Rational.ZERO, Rational.of(2)));
    assertRejected("not the value", text, uncertified(one, halves(2, 3)));
    assertEnds(
        Verification.Outcome.UNPROVED,
        "no witness",
        check(DISC, uncertified(one, halves(2, 2, 6), 1)));
  }

  @Test
  void aMultiplierExcludesItsBoundOnlyOnAStrictCone() {
    Function<AlgebraicPoint, Solution> claim =
        z ->
            new Solution.Unattained(
                number(0),
                1,
                Optional.of(
                    new Unattainment(new Approach(vector(1), List.of()), halves(2, 0), dual(z))));
    assertEnds(
        Verification.Outcome.PROVED,
        "every feasible point is worse",
        check("minimize x; x >= -1; x > 0", claim.apply(halves(2, 0, 2))));
    assertRejected("0 on every strict", "minimize x; x >= 0; x > -1", claim.apply(halves(2, 2, 0)));
  }
}
