package org.exactsdp.format.internal.lmi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import org.exactsdp.LimitException;
import org.exactsdp.format.InputException;
import org.exactsdp.internal.sos.Monomial;
import org.exactsdp.internal.sos.Polynomial;
import org.exactsdp.internal.sos.PolynomialProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuestionReaderTest {
  @ParameterizedTest
  @CsvSource({
    "(x - y)^2, x^2 - 2*x*y + y^2",
    "-x^2 + 2^3^2 - -1, -x^2 + 513",
    "x**2/4 - 1/2*x + 0.1 + 1e-2, 1/4*x^2 - 1/2*x + 11/100",
    "10^-2*(b\u00a0\u2212 a), -1/100*a + 1/100*b",
    "(x + 1)*(x - 1) - x^2 + x^0, 0*x",
    "x^2\\n + 1\\n, 1 + x*x"
  })
  void textIsExpanded(String text, String expanded) {
    assertEquals(read(expanded), read(text.replace("\\n", "\n")));
  }

  @Test
  void aRelationBecomesItsLargerSideLessItsSmaller() {
    PolynomialProblem question = read("x", "0 <= x <= y^2", "y == 2*x");
    assertEquals(List.of(inXAndY("x"), inXAndY("y^2 - x")), question.inequalities());
    assertEquals(List.of(inXAndY("y - 2*x")), question.equations());
  }

  @ParameterizedTest
  @CsvSource({
    "x^2 +, character 6",
    "(x + 1, character",
    "x + 1), character 6",
    "abs(x), square both sides",
    "1/x, divides by a variable",
    "x^-2, divides by a variable",
    "x/(1 - 1), division by zero",
    "x^(1/2), integer",
    "2^x, integer",
    "x(2), for a product",
    "0 <= x <= 1, each in turn"
  })
  void badTextGetsItsPlaceOrCause(String text, String message) {
    String said = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(said.contains(message), said);
  }

  @Test
  void aListOfNamesSharesItsRelation() {
    assertEquals(read("x", "x >= 0", "y >= 0"), read("x", "x, y >= 0"));
    assertThrows(InputException.class, () -> read("x", "0 <= x, y <= 1"));
  }

  @Test
  void aClaimIsItsLargerSideLessItsSmaller() {
    PolynomialProblem question = read("x < y^2", "x > 1", "y != 0", "y <= 3");
    assertEquals(PolynomialProblem.Claim.POSITIVE, question.claim());
    assertEquals(inXAndY("y^2 - x"), question.f());
    assertEquals(Set.of(inXAndY("x - 1"), inXAndY("y^2")), question.strict());
    assertEquals(inXAndY("-(x - y)^2"), read("x == y").f());
  }

  @Test
  void algebraicNumbersShareOneField() {
    PolynomialProblem question = read("sqrt(2)*x", "sqrt(3)*x >= 0", "sqrt(6)*x >= 0");
    Monomial x = new Monomial(List.of(1));
    assertEquals(
        question.inequalities().get(1).terms().get(x),
        question.f().terms().get(x).multiply(question.inequalities().get(0).terms().get(x)));
  }

  @Test
  void whatIsTooLargeIsRefused() {
    for (String text :
        List.of(
            "x^1002",
            "x^99999999999",
            "1e999999999999",
            "(9^9999)^9999",
            "(a + b + c + d + e + f)^200",
            "(".repeat(5000) + "x",
            "-".repeat(5000) + "x")) {
      assertThrows(LimitException.class, () -> read(text), text);
    }
  }

  @Test
  void anyTextGivesAPolynomialOrAMessage() {
    String alphabet = "xy1209.e+-*/^() ";
    for (int seed = 0; seed < 3000; seed++) {
      Random random = new Random(seed * 7919L);
      StringBuilder text = new StringBuilder();
      for (int i = random.nextInt(9); i >= 0; i--) {
        text.append(alphabet.charAt(random.nextInt(alphabet.length())));
      }
      try {
        assertTrue(
            read(text.toString()).variables().stream().allMatch(text.toString()::contains),
            "seed " + seed);
      } catch (InputException | LimitException refusal) {
        assertTrue(refusal.getMessage().startsWith("the polynomial"), "seed " + seed);
      }
    }
  }

  private static Polynomial inXAndY(String text) {
    return read(text, "x >= y").f();
  }

  private static PolynomialProblem read(String f, String... constraints) {
    return QuestionReader.read(f, List.of(constraints), OptionalInt.empty(), note -> {});
  }
}
