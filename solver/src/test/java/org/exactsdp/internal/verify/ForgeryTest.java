package org.exactsdp.internal.verify;

import static org.exactsdp.internal.verify.Claims.assertRejected;
import static org.exactsdp.internal.verify.Claims.vector;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Approach;
import org.exactsdp.Constraint;
import org.exactsdp.DualCertificate;
import org.exactsdp.Enclosure;
import org.exactsdp.Interval;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Ray;
import org.exactsdp.Solution;
import org.exactsdp.SolverOptions;
import org.exactsdp.Unattainment;
import org.exactsdp.Verification;
import org.exactsdp.Verifier;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.program.SecondOrderCone;
import org.junit.jupiter.api.Test;

/** False verdicts whose witnesses break just one condition each. */
class ForgeryTest {
  private static final DualCertificate NOTHING = new DualCertificate(List.of(), vector(0, 0, 0));

  private static Solution unbounded(AlgebraicPoint interior, AlgebraicPoint... directions) {
    return new Solution.Unbounded(
        Optional.empty(), 1, Optional.of(new Approach(interior, List.of(directions))));
  }

  private static Solution unattained(
      long value, Approach approach, AlgebraicPoint limit, DualCertificate exclusion) {
    return new Solution.Unattained(
        AlgebraicNumber.of(Rational.of(value)),
        1,
        Optional.of(new Unattainment(approach, limit, exclusion)));
  }

  @Test
  void directionsMayNotLeaveTheFaceOfTheInteriorPoint() {
    // Only x = 0 is feasible, though x is free on the kernel of the first direction.
    assertRejected(
        "leaves the face",
        "minimize x; [[0, x], [x, y]] >= 0",
        unbounded(vector(0, 1), vector(0, 1), vector(-1, 0)));
  }

  @Test
  void onlyTheLastDirectionMayChangeTheObjective() {
    assertRejected(
        "changes the objective",
        "minimize x + y; [[1, x], [x, y]] >= 0",
        unbounded(vector(0, 1), vector(0, 1), vector(-1, 0)));
  }

  @Test
  void aChainMustEndWithAGain() {
    String parabola = "minimize x; [[1, x], [x, y]] >= 0";
    assertRejected("no direction", parabola, unbounded(vector(0, 1)));
    assertRejected("does not improve", parabola, unbounded(vector(0, 1), vector(0, 1)));
    assertRejected("not semidefinite", parabola, unbounded(vector(0, 1), vector(-1, 0)));
    assertRejected(
        "equality", parabola + "; y == 1", unbounded(vector(0, 1), vector(0, 1), vector(-1, 0)));
    assertRejected(
        "breaks constraint", parabola, unbounded(vector(2, 1), vector(0, 1), vector(-1, 0)));
  }

  @Test
  void aValueBelowTheInfimumIsExcludedButNotApproached() {
    Approach approach = new Approach(vector(2, 2), List.of(vector(0, 1)));
    DualCertificate exclusion = new DualCertificate(List.of(), vector(1, 0, 0));
    assertRejected(
        "limit is not semidefinite",
        "minimize x; [[x, 1], [1, y]] >= 0",
        unattained(-1, approach, vector(-1, 0), exclusion));
  }

  @Test
  void aValueThatIsReachedIsApproachedButNotExcluded() {
    Approach approach = new Approach(vector(2, 2), List.of(vector(0, 1)));
    assertRejected(
        "not negative",
        "minimize x; [[x, 1], [1, y]] >= 0",
        unattained(1, approach, vector(1, 0), NOTHING));
  }

  @Test
  void anUnattainedSupremumIsNoInfimum() {
    Approach approach = new Approach(vector(-2, 2), List.of(vector(0, 1)));
    DualCertificate exclusion =
        new DualCertificate(
            List.of(List.of(Rational.ONE, Rational.ZERO, Rational.ZERO)), vector(0, 0, 0));
    assertRejected(
        "not worse",
        "minimize x; [[-x, 1], [1, y]] >= 0",
        unattained(0, approach, vector(0, 0), exclusion));
  }

  @Test
  void aLimitMustKeepTheEqualities() {
    assertRejected(
        "limit breaks an equality",
        "minimize x; [[x, 1], [1, y]] >= 0; z == 1",
        unattained(
            0, new Approach(vector(2, 2, 1), List.of(vector(0, 1, 0))), vector(0, 0, 0), NOTHING));
  }

  @Test
  void aStartAtTheValueItselfIsNoApproach() {
    assertRejected(
        "not worse",
        "minimize x; [[x, 0], [0, 1]] >= 0",
        unattained(0, new Approach(vector(0), List.of()), vector(0), NOTHING));
  }

  @Test
  void aMultiplierThatMissesTheStrictConeProvesNothing() {
    assertRejected(
        "not negative",
        "x > -1; x >= 0; x <= 0",
        new Solution.Infeasible(Optional.of(Claims.dual(vector(0, 1, 1))), 1));
  }

  @Test
  void constraintsAreCountedPastEqualities() {
    Solution ray =
        new Solution.Unbounded(Optional.of(new Ray(vector(0, 1, 1), vector(-1, 0, 0))), 1);
    assertRejected("ray breaks constraint 4", "minimize x; x <= 1; y == 1; z == 1; x >= -5", ray);
    assertRejected("origin breaks constraint 3", "minimize x; x <= 1; y == 1; z == 2", ray);
  }

  /** Maximises x where a product is at least 17 x². A factor is a variable, 1 at 0, or 0 at -1. */
  private static Program rotatedCone(int a, int b) {
    SparseVector x = SparseVector.unit(3);
    Block cone =
        SecondOrderCone.of(
            SparseVector.unit(a),
            Collections.nCopies(17, x),
            b < 0 ? SparseVector.ZERO : SparseVector.unit(b),
            Collections.nCopies(17, Scalar.ONE));
    return Programs.program(
        List.of("a", "b", "x"),
        Program.Sense.MAXIMIZE,
        x,
        List.of(Programs.constraint(Constraint.Kind.SECOND_ORDER_CONE, cone, 3, false, false)),
        NumberField.RATIONALS);
  }

  @Test
  void aChainInALongConeKeepsToItsFaces() {
    AlgebraicPoint start = vector(1, 1, 0);
    AlgebraicPoint gain = vector(0, 0, 1);
    Claims.assertEnds(
        Verification.Outcome.PROVED,
        "without bound",
        Verifier.verify(rotatedCone(1, 0), unbounded(start, vector(1, 0, 0), gain)));
    Claims.assertEnds(
        Verification.Outcome.REJECTED,
        "direction 1 is not semidefinite",
        Verifier.verify(rotatedCone(1, 0), unbounded(start, gain)));
    Claims.assertEnds(
        Verification.Outcome.REJECTED,
        "direction 3 is not semidefinite",
        Verifier.verify(
            rotatedCone(1, 2),
            unbounded(start, vector(1, 0, 0), vector(1, 0, 0), vector(0, -1, 1))));
    Claims.assertEnds(
        Verification.Outcome.REJECTED,
        "leaves the face",
        Verifier.verify(rotatedCone(1, -1), unbounded(start, vector(1, 0, 0), gain)));
  }

  @Test
  void aFieldWithAReducibleGeneratorIsRefused() {
    AlgebraicNumber notMinimal =
        new AlgebraicNumber(
            Stream.of(-1, 0, 1).map(BigInteger::valueOf).toList(),
            new Interval(Rational.ZERO, Rational.of(2)));
    Program program =
        new Program(
            List.of(),
            Program.Sense.MINIMIZE,
            List.of(Rational.ZERO),
            List.of(),
            Optional.of(new Program.Field(notMinimal, List.of())));
    assertThrows(
        IllegalArgumentException.class,
        () -> Verifier.verify(program, new Solution.Infeasible(Optional.empty(), 1)));
    assertThrows(
        IllegalArgumentException.class,
        () -> Verifier.verify(program, Enclosure.unknown(1), SolverOptions.defaults()));
  }
}
