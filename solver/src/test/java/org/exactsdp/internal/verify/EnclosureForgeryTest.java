package org.exactsdp.internal.verify;

import static org.exactsdp.internal.verify.Claims.assertEnds;
import static org.exactsdp.internal.verify.Claims.number;
import static org.exactsdp.internal.verify.Claims.optimal;
import static org.exactsdp.internal.verify.Claims.vector;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Enclosure;
import org.exactsdp.Enclosure.Status;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.SolverOptions;
import org.exactsdp.Verification;
import org.exactsdp.Verification.Outcome;
import org.exactsdp.Verifier;
import org.exactsdp.format.ProgramReader;
import org.junit.jupiter.api.Test;

/** Enclosures that break just one condition each. */
class EnclosureForgeryTest {
  private static final String RAY = "minimize x; x >= 1";
  private static final Optional<AlgebraicPoint> NO_POINT = Optional.empty();

  /** The bounds are written as "lower upper", with a dash for one that is missing. */
  private static Verification check(
      String text,
      Status status,
      String bounds,
      Optional<AlgebraicPoint> x,
      Optional<AlgebraicPoint> z,
      Solution... exact) {
    List<Optional<Rational>> ends =
        Stream.of(bounds.split(" ", -1))
            .map(end -> Optional.of(end).filter(e -> !e.equals("-")).map(Rational::parse))
            .toList();
    return Verifier.verify(
        ProgramReader.parse(text),
        new Enclosure(
            status,
            ends.get(0),
            ends.get(1),
            x,
            z.map(Claims::dual),
            Stream.of(exact).findFirst(),
            1),
        SolverOptions.defaults());
  }

  private static Optional<AlgebraicPoint> at(long... entries) {
    return Optional.of(vector(entries));
  }

  @Test
  void eachBoundNeedsItsWitness() {
    assertEnds(
        Outcome.PROVED,
        "lower bound, and that the value is attained",
        check(RAY, Status.OPTIMAL, "1 1", at(1), at(1)));
    assertEnds(
        Outcome.PROVED,
        "proves the upper bound",
        check(RAY, Status.UNKNOWN, "- 2", at(2), NO_POINT));
    assertEnds(
        Outcome.UNPROVED,
        "of one of its bounds",
        check(RAY, Status.FINITE, "1 2", at(2), NO_POINT));
    assertEnds(
        Outcome.UNPROVED, "of its verdict", check(RAY, Status.UNKNOWN, "- -", NO_POINT, NO_POINT));
    assertEnds(
        Outcome.REJECTED,
        "do not support the status",
        check(RAY, Status.FINITE, "- 2", at(2), NO_POINT));
    assertEnds(
        Outcome.REJECTED,
        "do not support the status",
        check(RAY, Status.UNATTAINED, "1 2", at(2), at(1)));
    assertEnds(
        Outcome.REJECTED, "must come together", check(RAY, Status.FINITE, "1 2", NO_POINT, at(1)));
    assertEnds(
        Outcome.REJECTED, "without the bound", check(RAY, Status.UNKNOWN, "- 2", at(2), at(1)));
    assertEnds(
        Outcome.REJECTED,
        "does not give the lower",
        check(RAY, Status.FINITE, "2 3", at(2), at(1)));
  }

  @Test
  void aSingularMultiplierNeedNotShowAttainment() {
    String hyperbola = "minimize x; [[x, 1], [1, y]] >= 0";
    assertEnds(
        Outcome.PROVED,
        "lower bound",
        check(hyperbola, Status.FINITE, "0 1", at(1, 1), at(1, 0, 0)));
    assertEnds(
        Outcome.REJECTED,
        "attained",
        check(hyperbola, Status.OPTIMAL, "0 1", at(1, 1), at(1, 0, 0)));
  }

  @Test
  void boundsAroundAnExactVerdictMustAgreeWithIt() {
    Solution exact = optimal(number(1), vector(1), vector(1));
    assertEnds(
        Outcome.PROVED,
        "upper bound holds",
        check(RAY, Status.OPTIMAL, "1 1", at(1), NO_POINT, exact));
    assertEnds(
        Outcome.REJECTED, "status", check(RAY, Status.UNATTAINED, "1 1", at(1), NO_POINT, exact));
    assertEnds(
        Outcome.REJECTED, "point", check(RAY, Status.OPTIMAL, "1 1", at(2), NO_POINT, exact));
    assertEnds(
        Outcome.REJECTED,
        "lower bound is false",
        check(RAY, Status.OPTIMAL, "2 2", at(1), NO_POINT, exact));
    assertEnds(
        Outcome.REJECTED,
        "upper bound is false",
        check(RAY, Status.OPTIMAL, "0 0", at(1), NO_POINT, exact));
  }
}
