package org.exactsdp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.exactsdp.format.ProgramReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnclosureTest {
  private static final SolverOptions OPTIONS = SolverOptions.defaults();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "OPTIMAL | 6 | 200 | maximize x + y; [[2 + x, y], [y, 1 - x/2]] >= 0",
        "OPTIMAL | 2 | 5 | maximize x; [[1, x], [x, 2]] >= 0",
        "OPTIMAL | 2e40 | 30 | maximize 1e20*x; [[1, x], [x, 2]] >= 0",
        "OPTIMAL | 18 | 40 | maximize x + y; [[1, x], [x, 2]] >= 0; [[1, y], [y, 8]] >= 0",
        "FINITE | 3 | 60 | maximize x; [[1, x, 7], [x, 3, 50], [7, 50, y]] >= 0",
        "FINITE | 2 | 30 | minimize x; [[r, 2], [2, 2*r]] >= 0; [[2, r], [r, 1]] >= 0; [[x - r, 1], [1, y]] >= 0",
      })
  void theBoundsHoldASquareRootAndAgreeToTheDigitsAsked(
      Enclosure.Status status, BigDecimal square, int digits, String text) {
    Program program = ProgramReader.parse(text);
    Enclosure enclosure = Solver.enclose(program, OPTIONS.withDigits(digits));
    assertEquals(status, enclosure.status());
    assertHolds(program, enclosure, Rational.of(square));
    Rational lower = enclosure.lower().orElseThrow();
    Rational width = enclosure.upper().orElseThrow().subtract(lower);
    assertTrue(width.multiply(Rational.of(BigInteger.TEN.pow(digits))).compareTo(lower) <= 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "INFEASIBLE | minimize x; [[x, 1], [1, 0]] >= 0",
        "UNBOUNDED | minimize x; [[1, x], [x, y]] >= 0",
      })
  void anInfiniteValueHasAWitnessAndNoBounds(Enclosure.Status status, String text) {
    Program program = ProgramReader.parse(text);
    Enclosure enclosure = Solver.enclose(program, OPTIONS);
    assertEquals(status, enclosure.status());
    assertEquals(Optional.empty(), enclosure.lower().or(enclosure::upper));
    assertEquals(
        Verification.Outcome.PROVED, Verifier.verify(program, enclosure, OPTIONS).outcome());
  }

  @Test
  void aSolveOffersBoundsThatHoldAndAskingForThemChangesNothing() {
    Program program = ProgramReader.parse("maximize x + y; [[2 + x, y], [y, 1 - x/2]] >= 0");
    List<Enclosure> offered = new ArrayList<>();
    assertEquals(
        Solver.solve(program),
        Solver.solve(program, OPTIONS.withEnclosures(best -> offered.add(best.get()))));
    assertEquals(Enclosure.Status.UNKNOWN, offered.get(0).status());
    assertEquals(Optional.empty(), offered.get(0).upper());
    assertEquals(
        Verification.Outcome.PROVED, Verifier.verify(program, offered.get(0), OPTIONS).outcome());
    assertHolds(program, offered.get(offered.size() - 1), Rational.of(6));
  }

  @Test
  void theHomotopyEnclosesItsExactValue() {
    Program program = ProgramReader.parse("maximize x; [[1, x], [x, 2]] >= 0");
    assertHolds(
        program,
        Solver.enclose(program, OPTIONS.withMethod(SolverOptions.Method.HOMOTOPY)),
        Rational.of(2));
  }

  private static void assertHolds(Program program, Enclosure enclosure, Rational square) {
    Rational lower = enclosure.lower().orElseThrow();
    Rational upper = enclosure.upper().orElseThrow();
    assertTrue(
        lower.multiply(lower).compareTo(square) < 0
            && upper.multiply(upper).compareTo(square) > 0
            && upper.signum() > 0);
    assertEquals(
        Verification.Outcome.PROVED, Verifier.verify(program, enclosure, OPTIONS).outcome());
  }

  @Test
  void boundsAreAtHandWhileAttainmentIsDecided() {
    Program program =
        ProgramReader.parse("minimize x + z; [[1, x], [x, 2]] >= 0; [[z, 1], [1, y]] >= 0");
    List<Supplier<Enclosure>> offers = new ArrayList<>();
    Solver.solve(program, SolverOptions.defaults().withEnclosures(offers::add));
    Enclosure last = offers.get(offers.size() - 1).get();
    assertEquals(Enclosure.Status.FINITE, last.status());
    assertEquals(
        Verification.Outcome.PROVED,
        Verifier.verify(program, last, SolverOptions.defaults()).outcome());
    assertEquals(Optional.of("-1.414213562"), last.decimal(10));
  }
}
