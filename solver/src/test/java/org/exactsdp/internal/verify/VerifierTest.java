package org.exactsdp.internal.verify;

import static org.exactsdp.internal.exact.real.Literals.interval;
import static org.exactsdp.internal.exact.real.Literals.polynomial;
import static org.exactsdp.internal.exact.real.Literals.rationals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Constraint;
import org.exactsdp.DualCertificate;
import org.exactsdp.Interval;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Ray;
import org.exactsdp.Solution;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.Verification;
import org.exactsdp.Verification.Outcome;
import org.exactsdp.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifierTest {
  private static final List<BigInteger> TWO = polynomial(-2, 0, 1);
  private static final Interval POSITIVE = interval("1", "2");

  /** Maximise x + y with x^2 <= 2, y = 1 and x >= 0. */
  private static final Program PROGRAM =
      program(
          Program.Sense.MAXIMIZE,
          rationals(0, 1, 1),
          matrix(rationals(1, 0, 0), rationals(0, 1, 0), rationals(2, 0, 0)),
          linear(Constraint.Kind.EQUALITY, -1, 0, 1),
          linear(Constraint.Kind.INEQUALITY, 0, 1, 0));

  private static final AlgebraicNumber VALUE =
      new AlgebraicNumber(polynomial(-1, -2, 1), interval("2", "3"));
  private static final AlgebraicPoint X =
      point(TWO, POSITIVE, polynomial(0, 2), polynomial(4), polynomial(0, 2));
  private static final AlgebraicPoint Z =
      point(
          TWO,
          POSITIVE,
          polynomial(4),
          polynomial(0, 2),
          polynomial(-2),
          polynomial(0, 1),
          polynomial());

  /** The same multiplier, written in t = -sqrt(8). */
  private static final AlgebraicPoint FOREIGN_Z =
      point(
          polynomial(-8, 0, 1),
          interval("-3", "-2"),
          polynomial(8),
          polynomial(0, -2),
          polynomial(-4),
          polynomial(0, -1),
          polynomial(0));

  @Test
  void aCertifiedOptimumIsProvedInOneFieldOrTwo() {
    assertOutcome(Outcome.PROVED, PROGRAM, optimal(VALUE, X, Z, 1));
    assertOutcome(Outcome.PROVED, PROGRAM, optimal(VALUE, X, FOREIGN_Z, 1));
  }

  @Test
  void anUncertifiedOptimumIsCheckedAndLeftUnproved() {
    assertOutcome(Outcome.UNPROVED, PROGRAM, uncertified(VALUE, X, 1));
    assertRejected("ranks", PROGRAM, uncertified(VALUE, X, 2));
    assertRejected("not the value", PROGRAM, uncertified(number(2), X, 1));
    assertRejected("constraint 1", PROGRAM, uncertified(number(3), rational(2, 1), 1));
    assertRejected("constraint 2", PROGRAM, uncertified(number(3), rational(1, 2), 2));
    assertRejected("constraint 3", PROGRAM, uncertified(number(0), rational(-1, 1), 2));
  }

  @Test
  void otherVerdictsWithoutAWitnessAreUnproved() {
    assertOutcome(Outcome.UNPROVED, PROGRAM, new Solution.Unattained(VALUE, 1));
    assertOutcome(Outcome.UNPROVED, PROGRAM, new Solution.Unbounded(Optional.empty(), 1));
    assertOutcome(Outcome.UNPROVED, PROGRAM, new Solution.Infeasible(Optional.empty(), 1));
    AlgebraicNumber none = new AlgebraicNumber(TWO, interval("2", "3"));
    assertRejected("0 roots", PROGRAM, new Solution.Unattained(none, 1));
  }

  @Test
  void aChangeToAnyCoefficientIsRejected() {
    for (AlgebraicPoint z : List.of(Z, FOREIGN_Z)) {
      for (AlgebraicPoint changed : changes(X)) {
        assertOutcome(Outcome.REJECTED, PROGRAM, optimal(VALUE, changed, z, 1));
      }
      for (AlgebraicPoint changed : changes(z)) {
        assertOutcome(Outcome.REJECTED, PROGRAM, optimal(VALUE, X, changed, 1));
      }
      for (List<BigInteger> minpoly : changes(VALUE.minpoly())) {
        AlgebraicNumber changed = new AlgebraicNumber(minpoly, VALUE.interval());
        assertOutcome(Outcome.REJECTED, PROGRAM, optimal(changed, X, z, 1));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', 1, 2, constant",
    "'5', 1, 2, constant",
    "'2 0 -1', 1, 2, leading",
    "'-2 0 1 0', 1, 2, leading",
    "'-4 0 2', 1, 2, primitive",
    "'0 -2 0 1', 1, 2, reducible",
    "'4 0 -4 0 1', 1, 2, reducible",
    "'-2 0 1', -2, 2, 2 roots",
    "'-2 0 1', 3/2, 2, 0 roots",
    "'-2 0 1', 1, 1, 0 roots",
    "'-1 1', 2, 3, 0 roots"
  })
  void aMalformedRootIsRejectedWhereverItStands(String text, String low, String high, String why) {
    List<BigInteger> q =
        Arrays.stream(text.split(" ")).filter(s -> !s.isEmpty()).map(BigInteger::new).toList();
    Interval interval = interval(low, high);
    AlgebraicPoint x = new AlgebraicPoint(q, X.q0(), X.coordinates(), interval);
    AlgebraicPoint z = new AlgebraicPoint(q, Z.q0(), Z.coordinates(), interval);
    assertRejected(why, PROGRAM, optimal(new AlgebraicNumber(q, interval), X, Z, 1));
    assertRejected(why, PROGRAM, optimal(VALUE, x, Z, 1));
    assertRejected(why, PROGRAM, optimal(VALUE, X, z, 1));
  }

  @Test
  void wrongSizesRanksAndDenominatorsAreRejected() {
    assertRejected("coordinates", PROGRAM, optimal(VALUE, Z, Z, 1));
    assertRejected("coordinates", PROGRAM, optimal(VALUE, X, X, 1));
    assertRejected("ranks", PROGRAM, optimal(VALUE, X, Z, 0));
    assertRejected("ranks", PROGRAM, optimal(VALUE, X, Z));
    assertRejected("ranks", PROGRAM, optimal(VALUE, X, Z, 1, 1));
    for (List<BigInteger> q0 : List.of(polynomial(), polynomial(0), polynomial(0, -2, 0, 1))) {
      AlgebraicPoint x = new AlgebraicPoint(TWO, q0, X.coordinates(), POSITIVE);
      assertRejected("denominator", PROGRAM, optimal(VALUE, x, Z, 1));
    }
  }

  @Test
  void theConjugatePairIsNotAMaximumButIsAMinimum() {
    Interval negative = interval("-2", "-1");
    AlgebraicNumber value = new AlgebraicNumber(VALUE.minpoly(), interval("-1", "0"));
    AlgebraicPoint x = new AlgebraicPoint(TWO, X.q0(), X.coordinates(), negative);
    List<List<BigInteger>> entries = Z.coordinates().subList(0, 3);
    List<Constraint> constraints = PROGRAM.constraints().subList(0, 2);
    Program most =
        new Program(PROGRAM.variables(), PROGRAM.sense(), PROGRAM.objective(), constraints);
    Program least =
        new Program(PROGRAM.variables(), Program.Sense.MINIMIZE, PROGRAM.objective(), constraints);
    AlgebraicPoint z = new AlgebraicPoint(TWO, polynomial(4), entries, negative);
    AlgebraicPoint opposite = new AlgebraicPoint(TWO, polynomial(-4), entries, negative);
    assertRejected("not positive semidefinite", most, optimal(value, x, z, 1));
    assertRejected("dual equations", most, optimal(value, x, opposite, 1));
    assertOutcome(Outcome.PROVED, least, optimal(value, x, opposite, 1));
    assertRejected("not the value", least, optimal(VALUE, x, opposite, 1));
  }

  @Test
  void aFeasiblePointThatIsNotOptimalIsRejected() {
    assertRejected("bound", PROGRAM, optimal(number(2), rational(1, 1), Z, 2));
    AlgebraicPoint half = point(TWO, POSITIVE, polynomial(2), polynomial(0, 1), polynomial(2));
    AlgebraicNumber value = new AlgebraicNumber(polynomial(1, -4, 2), POSITIVE);
    assertRejected("bound", PROGRAM, optimal(value, half, Z, 2));
  }

  @Test
  void aValueThatIsNotLinearInTheParameterIsChecked() {
    Program program =
        program(Program.Sense.MINIMIZE, rationals(0, 1), linear(Constraint.Kind.INEQUALITY, 0, 1));
    AlgebraicPoint x = point(polynomial(-2, 0, 0, 1), POSITIVE, polynomial(1), polynomial(0, 0, 1));
    AlgebraicNumber square = new AlgebraicNumber(polynomial(-4, 0, 0, 1), POSITIVE);
    assertOutcome(Outcome.UNPROVED, program, uncertified(square, x));
    assertRejected("not the value", program, uncertified(new AlgebraicNumber(x.q(), POSITIVE), x));
  }

  @Test
  void aChainOfReductionsProvesWeakInfeasibilityOnlyIfEveryStepHolds() {
    Program program =
        program(
            Program.Sense.MINIMIZE,
            rationals(0, 0),
            matrix(rationals(0, 0), rationals(1, 0), rationals(0, 1)));
    AlgebraicPoint zero = rational(0, 0, 0);
    assertOutcome(Outcome.PROVED, program, infeasible(List.of(rationals(1, 0, 0)), zero));
    assertRejected("not negative", program, infeasible(List.of(), zero));
    assertRejected("semidefinite", program, infeasible(List.of(rationals(-1, 0, 0)), zero));
    assertRejected("orthogonal", program, infeasible(List.of(rationals(1, 0, 1)), zero));
    assertRejected("2 coordinates", program, infeasible(List.of(rationals(1, 0)), zero));
    assertRejected("semidefinite", program, infeasible(List.of(), rational(9, -1, 0)));
    assertRejected("dual equations", program, infeasible(List.of(), rational(1, -1, 1)));
  }

  @Test
  void aReductionProvesAnOptimumThatHasNoPlainMultiplier() {
    Program program =
        program(
            Program.Sense.MINIMIZE,
            rationals(3, 1),
            matrix(rationals(0, 0), rationals(0, 1), rationals(1, 0)));
    DualCertificate chain = new DualCertificate(List.of(rationals(1, 0, 0)), rational(0, 0, 0));
    assertOutcome(
        Outcome.PROVED,
        program,
        new Solution.Optimal(number(3), rational(0), List.of(1), Optional.of(chain), 1));
    assertRejected(
        "dual equations", program, optimal(number(3), rational(0), rational(0, 0, 0), 1));
  }

  @Test
  void aPlainMultiplierProvesInfeasibility() {
    Program program =
        program(
            Program.Sense.MAXIMIZE,
            rationals(0, 5),
            linear(Constraint.Kind.INEQUALITY, -2, 1),
            linear(Constraint.Kind.EQUALITY, -1, 1));
    assertOutcome(Outcome.PROVED, program, infeasible(List.of(), rational(1)));
    assertRejected("not negative", program, infeasible(List.of(), rational(-1)));
  }

  @Test
  void aRayMustStartFeasibleStaySoAndImprove() {
    Program program =
        program(
            Program.Sense.MAXIMIZE,
            rationals(-9, 1, 0),
            matrix(rationals(0, 1, 0), rationals(1, 0, 0), rationals(0, 0, 1)),
            linear(Constraint.Kind.EQUALITY, -1, 0, 1));
    assertOutcome(Outcome.PROVED, program, ray(X, rational(1, 0)));
    assertRejected("origin breaks", program, ray(rational(0, 1), rational(1, 0)));
    assertRejected("ray breaks constraint 1", program, ray(X, rational(-1, 0)));
    assertRejected("ray breaks constraint 2", program, ray(X, rational(1, 1)));
    assertRejected("improve", program, ray(X, rational(0, 0)));
    assertRejected("coordinates", program, ray(X, rational(1)));
    Program least =
        new Program(
            program.variables(),
            Program.Sense.MINIMIZE,
            program.objective(),
            program.constraints());
    assertRejected("improve", least, ray(X, rational(1, 0)));
  }

  private static List<AlgebraicPoint> changes(AlgebraicPoint point) {
    List<AlgebraicPoint> changed = new ArrayList<>();
    for (List<BigInteger> q : changes(point.q())) {
      changed.add(new AlgebraicPoint(q, point.q0(), point.coordinates(), point.interval()));
    }
    for (List<BigInteger> q0 : changes(point.q0())) {
      changed.add(new AlgebraicPoint(point.q(), q0, point.coordinates(), point.interval()));
    }
    for (int i = 0; i < point.coordinates().size(); i++) {
      for (List<BigInteger> coordinate : changes(point.coordinates().get(i))) {
        List<List<BigInteger>> coordinates = new ArrayList<>(point.coordinates());
        coordinates.set(i, coordinate);
        changed.add(new AlgebraicPoint(point.q(), point.q0(), coordinates, point.interval()));
      }
    }
    return changed;
  }

  /** Adds 1 or -1 to each coefficient in turn, and to one beyond the last. */
  private static List<List<BigInteger>> changes(List<BigInteger> p) {
    List<List<BigInteger>> changed = new ArrayList<>();
    for (int k = 0; k <= p.size(); k++) {
      for (BigInteger step : polynomial(1, -1)) {
        List<BigInteger> copy = new ArrayList<>(p);
        if (k == p.size()) {
          copy.add(step);
        } else {
          copy.set(k, p.get(k).add(step));
        }
        changed.add(copy);
      }
    }
    return changed;
  }

  private static void assertOutcome(Outcome expected, Program program, Solution solution) {
    Verification verification = Verifier.verify(program, solution);
    assertEquals(expected, verification.outcome(), verification + " for " + solution);
  }

  private static void assertRejected(String reason, Program program, Solution solution) {
    Verification verification = Verifier.verify(program, solution);
    List<String> findings = verification.findings();
    assertEquals(Outcome.REJECTED, verification.outcome(), findings.toString());
    assertTrue(findings.get(findings.size() - 1).contains(reason), findings.toString());
  }

  private static Program program(
      Program.Sense sense, List<Rational> objective, Constraint... constraints) {
    List<String> names = List.of("x", "y").subList(0, objective.size() - 1);
    return new Program(names, sense, objective, List.of(constraints));
  }

  private static Constraint matrix(List<Rational> a, List<Rational> b, List<Rational> c) {
    return Constraint.semidefinite(
        new Pencil(
            IntStream.range(0, a.size())
                .mapToObj(i -> new SymmetricMatrix(2, List.of(a.get(i), b.get(i), c.get(i))))
                .toList()));
  }

  private static Constraint linear(Constraint.Kind kind, long... affine) {
    return new Constraint(kind, Pencil.scalar(rationals(affine)));
  }

  @SafeVarargs
  private static AlgebraicPoint point(
      List<BigInteger> q, Interval interval, List<BigInteger> q0, List<BigInteger>... coordinates) {
    return new AlgebraicPoint(q, q0, List.of(coordinates), interval);
  }

  private static AlgebraicPoint rational(long... values) {
    return AlgebraicPoint.of(rationals(values));
  }

  private static AlgebraicNumber number(long value) {
    return AlgebraicNumber.of(Rational.of(value));
  }

  private static Solution optimal(
      AlgebraicNumber value, AlgebraicPoint x, AlgebraicPoint z, Integer... ranks) {
    DualCertificate certificate = new DualCertificate(List.of(), z);
    return new Solution.Optimal(value, x, List.of(ranks), Optional.of(certificate), 1);
  }

  private static Solution uncertified(AlgebraicNumber value, AlgebraicPoint x, Integer... ranks) {
    return new Solution.Optimal(value, x, List.of(ranks), Optional.empty(), 1);
  }

  private static Solution infeasible(List<List<Rational>> reductions, AlgebraicPoint z) {
    return new Solution.Infeasible(Optional.of(new DualCertificate(reductions, z)), 1);
  }

  private static Solution ray(AlgebraicPoint origin, AlgebraicPoint direction) {
    return new Solution.Unbounded(Optional.of(new Ray(origin, direction)), 1);
  }
}
