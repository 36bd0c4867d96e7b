package org.exactsdp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

  @Test
  void aBoundOnASetShowsItsOrderItsMinimiserAndTheMultiples() {
    String out = Invocation.of("sos", "x", "--on", "x^2 == 4", "--lower-bound").out();
    assertTrue(out.contains("identity of order 1\nvalue   -2\n"), out);
    assertTrue(out.contains("        x = -2\n"), out);
    assertTrue(out.contains("f - t = 1/4*(x + 2)^2\n      + (-1/4)*(x^2 - 4)\n"), out);
  }

  @Test
  void verifyChecksASavedAnswerAgainstItsQuestion() {
    String saved = Invocation.of("sos", "-x + 2", "--on", "x^2 <= 1", "--json").out();
    assertEquals(0, verify(saved, "--sos", "-x + 2", "--on", "x^2 <= 1", "-"));
    assertEquals(1, verify(saved, "--sos", "-x + 2", "--on", "x^2 <= 9", "-"));
    assertEquals(1, verify(saved, "--sos", "-x + 2", "-"));
    assertEquals(2, verify(saved, "--on", "x^2 <= 1", "-x", "-"));
    assertEquals(2, verify(saved, "-"));
  }

  @Test
  void aRelationHoldsOrFailsAndVerifyChecksEither() {
    String holds = Invocation.of("sos", "x*y > 0", "--on", "x, y > 0", "--json").out();
    assertEquals(0, verify(holds, "--sos", "x*y > 0", "--on", "x, y > 0", "-"));
    assertEquals(1, verify(holds, "--sos", "x*y > 0", "--on", "x, y >= 0", "-"));
    Invocation fails = Invocation.of("sos", "x*y > 0", "--on", "x, y >= 0", "--json");
    assertEquals("fails", json(fails).get("status").getAsString());
    assertEquals(0, verify(fails.out(), "--sos", "x*y > 0", "--on", "x, y >= 0", "-"));
    assertEquals(1, verify(fails.out(), "--sos", "x*y >= 0", "--on", "x, y >= 0", "-"));
    assertEquals(2, Invocation.of("sos", "x^2 >= 0", "--lower-bound").status());
  }

  @Test
  void anAnswerGoesToAFileInAnotherSyntax(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("answer.m");
    Invocation run =
        Invocation.of(
            "sos", "E_1^2 + v1^2 >= 0", "--format", "mathematica", "--out", file.toString());
    assertEquals("", run.out(), run.err());
    assertEquals(
        """
        verdict = "holds";
        certainty = "certified";
        renamed = {"E_1" -> v2, v1 -> v1};
        denominator1 = (1);
        squares1 = (v2^2
          + v1^2);
        """,
        Files.readString(file));
  }

  private static int verify(String input, String... arguments) {
    String[] all = Stream.concat(Stream.of("verify"), Stream.of(arguments)).toArray(String[]::new);
    return Invocation.withInput(input, all).status();
  }

  @ParameterizedTest
  @CsvSource({
    "1/x, 2, divides by a variable",
    "--jsno, 2, unknown option",
    "x^400 + x + 1, 3, --force"
  })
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

  @Test
  void theManualShowsWhatIsPrinted() throws IOException {
    ManualPage.at("docs/sos.md").assertCommandsPrintWhatIsShown();
  }
}
