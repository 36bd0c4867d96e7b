package org.exactsdp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.exactsdp.InequalityResult.Fails;
import org.exactsdp.InequalityResult.Holds;
import org.exactsdp.Verification.Outcome;
import org.exactsdp.format.SquaresJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A question is written as its relation and its constraints, with semicolons between. */
class InequalityTest {
  private static final SolverOptions OPTIONS = SolverOptions.defaults().withThreads(1);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 > 0",
        "x^1000 + y^998 >= 0",
        "x^2*y^2 + y^2*z^2 + z^2*x^2 + w^4 >= 4*x*y*z*w",
        "(1 - x*y)^2 + x^2 > 0",
        "(x - 30)^8 + (3*y + 7)^8 >= 0",
        "x*y*z >= (x + y - z)*(y + z - x)*(z + x - y); x, y, z >= 0",
        "a + b + c >= 3; a, b, c > 0; a*b*c == 1",
        "x^3 > 0; x > 0",
        "1 - x^2 >= 0; (1 - x^2)^3 >= 0",
        "x == y; x^3 == y^3",
        "x^2 + y^2 != 0; x + y == 1",
        "x^2 < 0; x > 1; x < 0",
        "x <= 1; x <= 1",
        "x < 1; x >= 1; x < 1",
        "x + 2*y <= sqrt(5); x^2 + y^2 <= 1",
        "x^3 >= 2; x >= 2^(1/3)",
        "x^2 + 1 >= x; x <= sqrt(3)"
      })
  void aTrueRelationHolds(String text) {
    assertInstanceOf(Holds.class, verified(question(text), OPTIONS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x^2 > 0 | 0",
        "x <= -2; x^2*(x + 2) <= 0 | 0",
        "(3*x - 1)^2*(x^2 + 1) > 0 | 0.3333",
        "x > 0; x^2 == 3 | -1.732",
        "x + 2*y < sqrt(5); x^2 + y^2 <= 1 | 0.4472 0.8944",
        "(x^3 - 2)^2 + (y - x^2)^2 > 0 | 1.260 1.587",
        "(x^2 - 3)^2 >= 1e-40; x >= 0 | 1.732",
        "x + y <= 1.41421356; x^2 + y^2 == 1 | 0.707 0.707",
        "27*x*y*z < 1; x, y, z >= 0; x + y + z == 1 | 0.3333 0.3333 0.3333"
      })
  void aFalseRelationFailsWhereItMust(String text, String place) {
    List<String> found =
        assertInstanceOf(Fails.class, verified(question(text), OPTIONS)).point().decimals(9);
    List<String> known = List.of(place.split(" "));
    for (int i = 0; i < known.size(); i++) {
      assertEquals(Double.parseDouble(known.get(i)), Double.parseDouble(found.get(i)), 1e-3);
    }
  }

  @Test
  void aPlantedZeroPartsTheWeakRelationFromTheStrictOne() {
    long seed = 23;
    Random random = new Random(seed);
    for (int round = 0; round < 3; round++) {
      String x = "(3*x - " + random.nextInt(9) + ")";
      String y = "(y + " + random.nextInt(5) + ")";
      String f =
          "(%s*%s + %d*%s)^2 + %s*%s^2 + %s*(%s + 1)"
              .formatted(x, y, 1 + random.nextInt(4), x, x, y, y, x);
      String set = "; " + x + " >= 0; " + y + " >= 0";
      String context = "seed " + seed + ": " + f;
      assertInstanceOf(Holds.class, verified(question(f + " >= 0" + set), OPTIONS), context);
      assertInstanceOf(Fails.class, verified(question(f + " > 0" + set), OPTIONS), context);
      assertInstanceOf(Fails.class, verified(question(f + " >= 1e-30" + set), OPTIONS), context);
    }
  }

  @Test
  void theHomotopyAloneDecidesToo() {
    SolverOptions exact = OPTIONS.withMethod(SolverOptions.Method.HOMOTOPY);
    assertInstanceOf(Holds.class, verified(question("x^2 < 4; 0 <= x < 2"), exact));
    assertInstanceOf(Fails.class, verified(question("(x^2 - 2)^2 > 0"), exact));
  }

  @Test
  void whenTheOrdersRunOutThereIsNoVerdict() {
    SumOfSquares needsDenominator = SumOfSquares.of("x^4*y^2 + x^2*y^4 + z^6 >= 3*x^2*y^2*z^2");
    assertThrows(LimitException.class, () -> needsDenominator.withOrder(3).decide(OPTIONS));
    assertEquals(2, ((Holds) needsDenominator.withOrder(4).decide(OPTIONS)).identities().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '#',
      value = {
        "x >= 1; x^3 >= x^2 | [{weight: '1', square: 'x'}] | [{weight: '1', square: '1', factors: ['x^3 - x^2']}] | [] | leave room",
        "x^2 > 0 | [{weight: '1', square: '1'}] | [{weight: '1', square: 'x'}] | [] | leave room",
        "x > 0; x >= 0 | [{weight: '1', square: '1'}] | [{weight: '1', square: '1', factors: ['x']}] | [] | leave room",
        "x >= 0 | [] | [] | [] | leave room",
        "x >= 0 | [{weight: '0', square: '1'}] | [] | [] | not positive",
        "x^2 <= 0 | [{weight: '1', square: '1'}] | [{weight: '-1', square: 'x'}] | [] | not positive",
        "x >= 0 | [{weight: '1', square: '1'}] | [{weight: '1', square: '1', factors: ['x']}] | [] | no constraint",
        "x >= 0 | [{weight: '1', square: '1'}] | [] | [{multiplier: '1', factor: 'x'}] | not known",
        "x >= 0 | [{weight: '1', square: '1'}] | [] | [{multiplier: 'x', factor: '1'}] | not known",
        "x >= 0 | [{weight: '1', square: '1'}] | [{weight: '1', square: 'x'}] | [] | sides differ",
        "x^2 | [{weight: '1', square: '1'}] | [{weight: '1', square: 'x'}] | [] | not a polynomial"
      })
  void aFalseProofIsRejected(
      String text, String denominator, String terms, String multiples, String cause) {
    String json =
        ("{status: 'holds', proof: 'certified', variables: ['x'], identities: [{denominator: "
                + (denominator + ", terms: " + terms + ", multiples: " + multiples + "}]}"))
            .replaceAll("(\\w+):", "'$1':")
            .replace('\'', '"');
    Verification verdict = verify(question(text), json);
    assertEquals(Outcome.REJECTED, verdict.outcome());
    assertTrue(verdict.findings().toString().contains(cause), verdict.findings().toString());
  }

  private static SumOfSquares question(String text) {
    List<String> parts = List.of(text.split("; "));
    return new SumOfSquares(parts.get(0), parts.subList(1, parts.size()), OptionalInt.empty());
  }

  private static InequalityResult verified(SumOfSquares question, SolverOptions options) {
    InequalityResult result = question.decide(options);
    Verification verdict = verify(question, SquaresJson.write(result, 10, options));
    assertEquals(Outcome.PROVED, verdict.outcome(), verdict.findings().toString());
    return result;
  }

  private static Verification verify(SumOfSquares question, String json) {
    return SquaresJson.verify(
        question, new ByteArrayInputStream(json.getBytes(UTF_8)), "result", OPTIONS);
  }
}
