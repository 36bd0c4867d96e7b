package org.exactsdp.internal.sos;

import static org.exactsdp.internal.real.Examples.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.linear.Ldl;
import org.exactsdp.internal.linear.Pencils;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SumOfSquaresTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "3/7",
        "x^1000 + 2*y^998*z^2 + 1",
        "(a - 2*b + 1)^2 + b^2",
        "x^6 + y^6 - x^3*y + x*y^2 - x + 3",
        "(x^2 - 3)^2 + (x*y - 2)^2",
        "(x^3 - x - 1)^2",
        "(x^3 - 2*x - 5)^2*(x^2 - x + 3)",
        "(x^2 + x*y - 3*y + 1)^2 + (y^2 - 2*x + x*y - 1)^2",
        "(x^2 - x - 1)^2 + 1/10^50"
      })
  void theRationalSquaresAddUp(String text) {
    assertRationalIdentity(text, run());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"x^4 + x + 1", "(x^2 - x - 1)^2 + 1/10^50", "(x^2 - 5)^2", "x^6 - x^2 + 2"})
  void theHomotopyAloneAlsoGivesRationalSquares(String text) {
    assertRationalIdentity(
        text, new Run(SolverOptions.defaults().withMethod(SolverOptions.Method.HOMOTOPY)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1",
        "x^5 + x^2",
        "x^2 + y",
        "x^4*y^2 + x^2*y^4 + z^6 - 3*x^2*y^2*z^2",
        "(x^2 - x - 1)^2 - 1/10^20",
        "x^60 + x^7 + x + 1"
      })
  void whatIsNoSumOfSquaresIsProvedNotToBe(String text) {
    SumOfSquares.Answer answer = SumOfSquares.decompose(Polynomial.parse(text), run());
    assertTrue(assertInstanceOf(SumOfSquares.None.class, answer).certified());
  }

  @ParameterizedTest
  @CsvSource({"7, 7.000000000", "x^2 + x*y + y^2 - 3*x, -3.000000000", "x^4 - 2*x, -1.190550789"})
  void theLowerBoundIsTheMinimumWhereHilbertSaysSo(String text, String minimum) {
    SumOfSquares.Bound bound =
        assertInstanceOf(
            SumOfSquares.Bound.class, SumOfSquares.lowerBound(Polynomial.parse(text), run()));
    assertEquals(minimum, bound.value().decimal(10));
    assertTrue(bound.certified() && bound.identity().isPresent());
  }

  @ParameterizedTest
  @ValueSource(strings = {"x^3", "x*y", "x^2 - y^2"})
  void aPolynomialWithNoMinimumHasNoLowerBound(String text) {
    assertInstanceOf(
        SumOfSquares.None.class, SumOfSquares.lowerBound(Polynomial.parse(text), run()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(x^2 - x - 1)^2 + 1/10^50", "(x^3 - 2)^2", "x^4 + x + 1"})
  void theLeastEigenvalueLeadsToARationalGramMatrix(String text) {
    Sdp sdp = GramPencil.of(Polynomial.parse(text), run()).orElseThrow().sdp();
    List<Rational> x = RationalGram.exactly(sdp, run()).orElseThrow();
    assertTrue(Ldl.isSemidefinite(Pencils.at(sdp.blocks().get(0), x)));
  }

  @Test
  void scheiderersQuarticNeedsANumberField() {
    Polynomial f =
        Polynomial.parse(
            "a^4 + b^4 + c^4 + a*b^3 + a*c^3 + b*c^3 + 2*a^2*c^2 - 3*a^2*b*c - 4*a*b^2*c");
    SumOfSquares.Answer answer = SumOfSquares.decompose(f, run());
    assertTrue(assertInstanceOf(SumOfSquares.Found.class, answer).identity().field().isPresent());
  }

  private static void assertRationalIdentity(String text, Run run) {
    SumOfSquares.Answer answer = SumOfSquares.decompose(Polynomial.parse(text), run);
    Identity identity = assertInstanceOf(SumOfSquares.Found.class, answer).identity();
    assertEquals(Optional.empty(), identity.field());
    StringBuilder difference = new StringBuilder(text);
    for (Identity.Term term : identity.terms()) {
      assertEquals(1, Rational.parse(term.weight().toString()).signum());
      difference
          .append(" - ")
          .append(term.weight())
          .append("*(")
          .append(term.square())
          .append(")^2");
    }
    assertEquals("0", Polynomial.parse(difference.toString()).toString());
  }
}
