package org.exactsdp.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Approach;
import org.exactsdp.DualCertificate;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.Unattainment;
import org.exactsdp.Verification;
import org.exactsdp.Verifier;
import org.exactsdp.format.ProgramReader;
import org.junit.jupiter.api.Test;

/** False verdicts whose witnesses break just one condition each. */
class ForgeryTest {
  private static final DualCertificate NOTHING = new DualCertificate(List.of(), vector(0, 0, 0));

  private static AlgebraicPoint vector(long... entries) {
    return AlgebraicPoint.of(Arrays.stream(entries).mapToObj(Rational::of).toList());
  }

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

  private static void assertRejected(String finding, String text, Solution solution) {
    Verification verification = Verifier.verify(ProgramReader.parse(text), solution);
    assertEquals(Verification.Outcome.REJECTED, verification.outcome());
    assertTrue(
        verification.findings().get(verification.findings().size() - 1).contains(finding),
        verification.toString());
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
}
