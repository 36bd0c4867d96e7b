package org.exactsdp.bench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SosCommandTest {
  @Test
  void aRationalIdentityHasTermsAndNoField() {
    JsonObject answer = json(Invocation.withInput("x^2 - x*y + y^2\n", "sos", "-", "--json"));
    assertEquals("sos", answer.get("status").getAsString());
    assertFalse(answer.has("field"));
    assertEquals(
        JsonParser.parseString(
            "[{weight: '1/4', square: '2*x - y'}, {weight: '3/4', square: 'y'}]"),
        answer.get("terms"));
  }

  @Test
  void thePlainAnswerShowsTheIdentity() {
    String out = Invocation.of("sos", "x^2 + 2*x + 3").out();
    assertTrue(out.contains("f     = (x + 1)^2\n      + 2\n"), out);
  }

  @Test
  void aPolynomialMayStartWithAMinusSign() {
    JsonObject answer = json(Invocation.of("sos", "-x^2 + 1", "--json"));
    assertEquals("not-sos", answer.get("status").getAsString());
    assertEquals("certified", answer.get("proof").getAsString());
  }

  @Test
  void aPolynomialOfOddDegreeHasNoLowerBound() {
    JsonObject answer = json(Invocation.of("sos", "x^3", "--lower-bound", "--json"));
    assertEquals("infeasible", answer.get("status").getAsString());
  }

  @ParameterizedTest
  @CsvSource({"2x, 2, write *", "--jsno, 2, unknown option", "x^400 + x + 1, 3, --force"})
  void aRefusalIsOneLineAndAStatus(String argument, int status, String message) {
    Invocation refused = Invocation.of("sos", argument);
    assertEquals(status, refused.status());
    assertEquals("", refused.out());
    assertTrue(
        refused.err().contains(message) && refused.err().lines().count() == 1, refused.err());
  }

  private static JsonObject json(Invocation invocation) {
    assertEquals(0, invocation.status(), invocation.err());
    return JsonParser.parseString(invocation.out()).getAsJsonObject();
  }
}
