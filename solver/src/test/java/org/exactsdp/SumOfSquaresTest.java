package org.exactsdp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.exactsdp.SquaresResult.Status;
import org.exactsdp.format.InputException;
import org.exactsdp.format.SquaresJson;
import org.exactsdp.format.internal.lmi.QuestionReader;
import org.exactsdp.internal.exact.field.NumberField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SumOfSquaresTest {
  private static final SolverOptions OPTIONS = SolverOptions.defaults().withThreads(1);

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
        "(x^3 + x*y - 3*y^2 + x - 1)^2 + (y^3 - 2*x^2*y + x*y - y - 2)^2",
        "(x^4 + x*y^2 - 3*y^3 + x - 1)^2 + (y^4 - 2*x^2*y + x*y - y - 2)^2",
        "(x - 1000)^6 + (y - 1e-3)^4",
        "(x^7 - 3*x^2 + x - 1)^2*(x^2 + x + 1)",
        "(x^2 + y^2 + 1)*(x^4*y^2 + x^2*y^4 - 3*x^2*y^2 + 1)",
        "(x^2 - x - 1)^2 + 1/10^50"
      })
  void theRationalSquaresAddUp(String text) {
    assertRationalIdentity(SumOfSquares.of(text), OPTIONS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"x^4 + x + 1", "(x^2 - x - 1)^2 + 1/10^50", "(x^2 - 5)^2", "x^6 - x^2 + 2"})
  void theHomotopyAloneAlsoGivesRationalSquares(String text) {
    assertRationalIdentity(
        SumOfSquares.of(text), OPTIONS.withMethod(SolverOptions.Method.HOMOTOPY));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 - x | -1 <= x <= 1 | 1",
        "x*(1 - x) | 0 <= x <= 1 | 2",
        "x^3 + 8 | x >= -2 | 2",
        "x^2 + y^2 - 2 | x*y == 1 | 1",
        "x*y + y*z + z*x + 1 | x^2 == 1, y^2 == 1, z^2 == 1 | 2",
        "-1 | x^2 + 1 == 0 | 1"
      })
  void onASetTheLeastOrderWithAnIdentityIsFound(String f, String set, int order) {
    SquaresResult result = assertRationalIdentity(SumOfSquares.of(f).on(set), OPTIONS);
    assertEquals(OptionalInt.of(order), result.order());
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
    assertEquals(Status.NOT_SOS, decomposed(SumOfSquares.of(text), OPTIONS).status());
  }

  @Test
  void notSosNamesItsOrderUnlessItHasANegativePoint() {
    // On the quadrant xy is not negative, but it needs the product of the two constraints.
    SumOfSquares product = SumOfSquares.of("x*y").on("x >= 0").on("y >= 0");
    assertEquals(OptionalInt.of(1), decomposed(product.withOrder(1), OPTIONS).order());
    SquaresResult third = decomposed(product, OPTIONS);
    assertEquals(Status.NOT_SOS, third.status());
    assertEquals(OptionalInt.of(3), third.order());

    SquaresResult negative = decomposed(SumOfSquares.of("3 - x*y").on("x^2 + y^2 <= 7"), OPTIONS);
    assertEquals(OptionalInt.empty(), negative.order());
    double[] x = coordinates(negative);
    assertTrue(x[0] * x[1] > 3 && x[0] * x[0] + x[1] * x[1] <= 7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "7 | | 7.000000000 | ",
        "x^2 + x*y + y^2 - 3*x | | -3.000000000 | 2 1",
        "x^4 - 2*x | | -1.190550789 | 0.7937005",
        "x^4 + y^4 - 4*x*y | | -2.000000000 | 1 1",
        "4*x^2 - 2.1*x^4 + x^6/3 + x*y - 4*y^2 + 4*y^4 | | -1.031628453 | 0.0898420 0.7126564",
        "(x - 1)^4 + (y - 2)^4 | | 0 | 1 2",
        "(x^2 + y^2 - 2)^2 | | 0 | 1.4142136 0",
        "(x*y - 1)^2 | | 0 | 1 1",
        "(1 + (x + y + 1)^2*(19 - 14*x + 3*x^2 - 14*y + 6*x*y + 3*y^2))"
            + "*(30 + (2*x - 3*y)^2*(18 - 32*x + 12*x^2 + 48*y - 36*x*y + 27*y^2)) | | 3.000000000 | 0 1",
        "x + 2*y | x^2 + y^2 <= 1 | -2.236067977 | 0.4472136 0.8944272",
        "x*y | x^2 + 3*y^2 == 1 | -0.2886751346 | 0.7071068 0.4082483",
        "x^3 - x | 0 <= x <= 2 | -0.3849001795 | 0.5773503",
        "x^2 + y^2 | x + y == 3 | 4.500000000 | 1.5 1.5"
      })
  void theLowerBoundIsTheMinimumAndComesWithItsPoint(
      String f, String set, String minimum, String sizes) {
    SquaresResult result = bounded(set == null ? SumOfSquares.of(f) : SumOfSquares.of(f).on(set));
    assertEquals(minimum, result.value().orElseThrow().decimal(10));
    assertTrue(result.hasMinimiser());
    double[] x = coordinates(result);
    for (int i = 0; i < x.length; i++) {
      assertEquals(Double.parseDouble(sizes.split(" ", -1)[i]), Math.abs(x[i]), 1e-6);
    }
  }

  @Test
  void aLoneMinimiserIsGivenWhereTheIdentityWouldBeTooLong() {
    SquaresResult result = bounded(SumOfSquares.of("x^14 - 7*x^2 - 14*x"));
    assertEquals(13, result.value().orElseThrow().degree());
    assertEquals(Optional.empty(), result.identity());
    double x = coordinates(result)[0];
    assertEquals(x + 1, Math.pow(x, 13), 1e-12);
  }

  @Test
  void aBoundBelowTheMinimumHasNoPointUntilTheOrderRises() {
    SumOfSquares triangle = SumOfSquares.of("x*y + y*z + z*x").on("x^2 == 1, y^2 == 1, z^2 == 1");
    SquaresResult first = bounded(triangle);
    assertEquals("-1.5", first.value().orElseThrow().decimal(2));
    assertEquals(Optional.empty(), first.point());
    SquaresResult second = bounded(triangle.withOrder(2));
    assertEquals("-1.0", second.value().orElseThrow().decimal(2));
    assertEquals(1, Math.abs(Arrays.stream(coordinates(second)).sum()));
  }

  @ParameterizedTest
  @CsvSource({
    "x^3, , INFEASIBLE",
    "x*y, , INFEASIBLE",
    "x^2 - y^2, , INFEASIBLE",
    "-x, x >= 0, INFEASIBLE",
    "x, x^2 <= -1, UNBOUNDED",
  })
  void thereMayBeNoLargestBound(String f, String set, Status status) {
    assertEquals(
        status, bounded(set == null ? SumOfSquares.of(f) : SumOfSquares.of(f).on(set)).status());
  }

  @Test
  void scheiderersQuarticNeedsANumberField() {
    SumOfSquares f =
        SumOfSquares.of(
            "a^4 + b^4 + c^4 + a*b^3 + a*c^3 + b*c^3 + 2*a^2*c^2 - 3*a^2*b*c - 4*a*b^2*c");
    assertTrue(decomposed(f, OPTIONS).identity().orElseThrow().field().isPresent());
  }

  @Test
  void anOrderThatDoesNotFitOrIsTooLargeIsRefused() {
    SumOfSquares question = SumOfSquares.of("x^3 + y + z").on("x >= 0");
    assertThrows(InputException.class, () -> question.withOrder(1).decompose(OPTIONS));
    assertThrows(LimitException.class, () -> question.withOrder(900).lowerBound(OPTIONS));
  }

  private static double[] coordinates(SquaresResult result) {
    return result.point().orElseThrow().decimals(17).stream()
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static SquaresResult decomposed(SumOfSquares question, SolverOptions options) {
    return verified(question, question.decompose(options));
  }

  private static SquaresResult bounded(SumOfSquares question) {
    return verified(question, question.lowerBound(OPTIONS));
  }

  private static SquaresResult verified(SumOfSquares question, SquaresResult result) {
    assertTrue(result.certified());
    byte[] json = SquaresJson.write(result, 30, OPTIONS).getBytes(StandardCharsets.UTF_8);
    Verification check =
        SquaresJson.verify(question, new ByteArrayInputStream(json), "result", OPTIONS);
    assertEquals(Verification.Outcome.PROVED, check.outcome(), check.findings().toString());
    return result;
  }

  /** Expands the identity's text by the reader, which shares no arithmetic with the check. */
  private static SquaresResult assertRationalIdentity(
      SumOfSquares question, SolverOptions options) {
    SquaresResult result = decomposed(question, options);
    SquaresResult.Identity identity = result.identity().orElseThrow();
    assertEquals(Optional.empty(), identity.field());
    StringBuilder difference = new StringBuilder(question.polynomial());
    for (SquaresResult.Term term : identity.terms()) {
      assertEquals(1, Rational.parse(term.weight()).signum());
      difference.append(" - %s*(%s)^2*(%s)".formatted(term.weight(), term.square(), term.factor()));
    }
    for (SquaresResult.Multiple multiple : identity.multiples()) {
      difference.append(" - (%s)*(%s)".formatted(multiple.multiplier(), multiple.factor()));
    }
    assertEquals(
        Map.of(),
        QuestionReader.overField(
                difference.toString(), result.variables(), "", NumberField.RATIONALS)
            .terms());
    return result;
  }
}
