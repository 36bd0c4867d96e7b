package org.exactsdp.internal.sos;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.exactsdp.LimitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolynomialTest {
  @ParameterizedTest
  @CsvSource({
    "(x - y)^2, x^2 - 2*x*y + y^2",
    "-x^2 + 2^3^2 - -1, -x^2 + 513",
    "x**2/4 - 1/2*x + 0.1 + 1e-2, 1/4*x^2 - 1/2*x + 11/100",
    "10^-2*(b\u00a0\u2212 a), -1/100*a + 1/100*b",
    "(x + 1)*(x - 1) - x^2 + x^0, 0"
  })
  void textExpandsAndPrintsInAFormThatReadsBack(String text, String expanded) {
    assertEquals(expanded, Polynomial.parse(text).toString());
    assertEquals(expanded, Polynomial.parse(expanded).toString());
  }

  @ParameterizedTest
  @CsvSource({
    "'', character 1: expected a number",
    "x^2 +, character 6: expected a number",
    "2x, write * to multiply",
    "(x + 1, expected ')'",
    "x + 1), found ')'",
    "sqrt(2)*x^2, 'sqrt' is used as a function",
    "1/x, divides by a variable",
    "x^-2, divides by a variable",
    "x/(1 - 1), division by zero",
    "x^(1/2), must be an integer",
    "2^x, must be an integer",
    "x >= 0, found '>'"
  })
  void badTextGetsItsPlaceAndCause(String text, String message) {
    String said =
        assertThrows(IllegalArgumentException.class, () -> Polynomial.parse(text)).getMessage();
    assertTrue(said.contains(message), said);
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
      assertThrows(LimitException.class, () -> Polynomial.parse(text));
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
        String printed = Polynomial.parse(text.toString()).toString();
        assertTrue(printed.matches("[-+*/^ \\w]+"), "seed " + seed);
      } catch (IllegalArgumentException | LimitException refusal) {
        assertTrue(refusal.getMessage().startsWith("the polynomial"), "seed " + seed);
      }
    }
  }
}
