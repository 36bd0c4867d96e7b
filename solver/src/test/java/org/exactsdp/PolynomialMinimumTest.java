package org.exactsdp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.exactsdp.Verification.Outcome;
import org.exactsdp.format.SquaresJson;
import org.junit.jupiter.api.Test;

class PolynomialMinimumTest {
  private static final SolverOptions OPTIONS = SolverOptions.defaults().withThreads(1);

  @Test
  void aLoneMinimiserOfHighDegreeComesFromTheGradient() {
    SumOfSquares question = SumOfSquares.of("x^6 + y^4 + x^2*y - 3*x*y + y^3 - x^3 + 2*x + 5*y");
    List<Supplier<Enclosure>> offered = new ArrayList<>();
    SquaresResult result = question.lowerBound(OPTIONS.withEnclosures(offered::add));
    assertEquals(15, result.value().orElseThrow().degree());
    assertEquals("-11.9617945595", result.value().orElseThrow().decimal(12));
    assertEquals(List.of("-1.0317681", "-1.6212361"), result.point().orElseThrow().decimals(8));
    assertEquals(Outcome.PROVED, verify(question, SquaresJson.write(result, 10, OPTIONS)));
    assertTrue(offered.isEmpty(), "the bounds of an inner program are none on the polynomial");
  }

  @Test
  void aFlatMinimumFarFromTheOriginIsExact() {
    SquaresResult result = SumOfSquares.of("(x - 11)^8 + (2*y + 9)^6 + 5/3").lowerBound(OPTIONS);
    assertEquals(AlgebraicNumber.of(Rational.of(5, 3)), result.value().orElseThrow());
    assertEquals(List.of("11.0", "-4.50"), result.point().orElseThrow().decimals(3));
  }

  @Test
  void oneOfTwoMirroredMinimisersIsGiven() {
    // The least of t^14 + t^2 - t is at the positive root of 14 t^13 + 2 t - 1.
    SquaresResult result = SumOfSquares.of("x^28 + x^4 - x^2").lowerBound(OPTIONS);
    double t = Math.pow(Double.parseDouble(result.point().orElseThrow().decimals(17).get(0)), 2);
    assertEquals(0, 14 * Math.pow(t, 13) + 2 * t - 1, 1e-13);
  }

  @Test
  void boundsThatAreOfferedOnTheWayCanBeSavedAndChecked() {
    SumOfSquares question = SumOfSquares.of("x^4 + y^4 - x*y - x");
    List<Supplier<Enclosure>> offered = new ArrayList<>();
    question.lowerBound(OPTIONS.withEnclosures(offered::add));
    assertFalse(offered.isEmpty());
    String json = SquaresJson.writeBounds(question, offered.get(offered.size() - 1).get(), OPTIONS);
    assertEquals(Outcome.PROVED, verify(question, json));
    assertEquals(
        Outcome.REJECTED, verify(question, json.replaceFirst("\"lower\": \"-", "\"lower\": \"")));
    assertEquals(Outcome.REJECTED, verify(SumOfSquares.of("x^4 + y^4 - x*y - 2*x"), json));
  }

  private static Outcome verify(SumOfSquares question, String json) {
    return SquaresJson.verify(
            question, new ByteArrayInputStream(json.getBytes(UTF_8)), "result", OPTIONS)
        .outcome();
  }
}
